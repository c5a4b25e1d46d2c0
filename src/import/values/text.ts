import { remembering } from '../../market/basics/collections';
import type { Note } from '../../text/note';
import type { Cell } from '../input/grid';

/** A cell's value, nothing for a blank, or why it cannot be read. */
export type Reading<Value> = Value | undefined | Note;

export const isFault = (reading: unknown): reading is Note => typeof reading === 'object' && reading !== null;

/** No value of any kind is longer, and a bound keeps every pattern quick. */
export const LONGEST_VALUE = 300;

/** Without the invisible characters, colour codes, odd spaces and wrappers that spreadsheets and web pages leave. */
export function tidy(cell: Cell | undefined): string {
  const text = String(cell ?? '');
  // Most cells are blank, or one plain word or figure.
  if (text === '' || /^[#-~]+$/.test(text)) return text;
  return text
    .normalize()
    .replace(/\p{Cc}\[[\d;]*m/gu, '')
    .replace(/[\u200B\u200E\u200F\u2060\uFEFF\u00AD\u202A-\u202E]|\p{Cc}(?<!\s)/gu, '')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^="(.*)"$|^"(.*)"$/, '$1$2');
}

/** Lower case, without accents, and with single spaces between the words. */
export const fold = remembering((text) =>
  text
    .slice(0, LONGEST_VALUE)
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[đĐðÐ]/g, 'd')
    .toLowerCase()
    .replace(/[^a-z0-9%]+/g, ' ')
    .trim(),
);

/** Folded and without spaces, so that "Giá đóng cửa" and "GiaDongCua" are the same. */
export const squash = remembering((text) => fold(text).replaceAll(' ', ''));

/** The ways of writing that there is no value. In capitals, NAN is a ticker. */
export const isNothing = (text: string): boolean =>
  /^([-–—−]{0,3}|#?n[/.]?a\.?|#n\/a .*|<na>|null|none)$/i.test(text) || /^(nan|NaN|NaT|nil)$/.test(text);

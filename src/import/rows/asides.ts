import { required } from '../../market/basics/collections';
import { isErrorCell, type Cell } from '../input/grid';
import { isNumeric, kindOfField } from '../layout/headers';
import type { Layout } from '../layout/layout';
import { tickerCode } from '../values/codes';
import { parseMoment } from '../values/dates';
import { parseNumber } from '../values/numbers';
import { fold, isNothing, tidy } from '../values/text';
import { wordFor } from '../values/words';

/** "Tổng công ty" is a corporation. */
const TOTAL =
  /^(tong(?! (cong ty|cty|giam))|cong(?! (ty|nghe|nghiep|doan))|(grand |sub ?)?total|sum|average|trung binh|toan thi truong)\b/;
/** What a spreadsheet's functions put under a table. */
const STATISTIC =
  /^(max(imum)?|min(imum)?|highest|lowest|mean|median|avg|std ?(dev)?|stdev|count|(cao|thap|lon|nho) nhat|binh quan|trung vi|do lech chuan)\b/;
const KEYS = ['date', 'ticker'];

/** The rows that close a list of holders, and are no holder. */
export const isRestOrTotal = (holder: string): boolean =>
  /^(tong( cong| so)?|cong|(grand |sub ?)?total|((cac )?co dong )?(khac|con lai)|others?( (share)?holders)?|public|free float)$/.test(
    fold(holder),
  );

/** Why a row is none of the table's: it is empty, the header again, a total, a heading or a footer. One with data is not. */
export function asideOf(
  cells: readonly Cell[],
  { table, columns }: Layout,
): 'blank' | 'padding' | 'headers' | 'asides' | undefined {
  const texts = cells.map(tidy);
  const words = texts.filter(Boolean);
  const [first] = words;
  if (!first) return 'blank';
  const mapped = columns.flatMap(({ field, label, position }) =>
    field ? { field, label, text: texts[position] ?? '' } : [],
  );
  const filled = mapped.filter(({ text }) => !isNothing(text));
  // A template's spare rows keep their numbers, dashes or zeros.
  const zeros = filled.every(({ text }) => /^0([.,]0+)?%?$/.test(text));
  if (zeros && !words.some((text) => !isNothing(text) && /\p{L}/u.test(text))) return 'padding';
  if (filled.length === 0) return 'asides';
  if (mapped.filter(({ label, text }) => label && fold(text) === fold(label)).length > mapped.length / 2)
    return 'headers';

  const isValue = ({ field, text }: (typeof mapped)[number]): boolean => {
    const kind = kindOfField(required(table, 'the table of a mapped sheet'), field);
    if (isErrorCell(text)) return true;
    if (field === 'ticker')
      return /^[A-Z][A-Z0-9]{2,8}$/.test(text)
        ? !/^(TOTAL|TONG|TICKER|SYMBOL|CODE)$/.test(text)
        : tickerCode(text)?.length === 3 && !/^sum$|\W$/i.test(text);
    if (typeof kind !== 'string') return !!wordFor(`${table}.${field}`, kind, text);
    return kind === 'date' ? !!parseMoment(text) : isNumeric(kind) && !!parseNumber(text);
  };
  const values = filled.filter(isValue);
  const keys = values.filter(({ field }) => KEYS.includes(field));
  if ((TOTAL.test(fold(first)) || STATISTIC.test(fold(first))) && keys.length === 0) return 'asides';
  // A day's total has the date, and the word in the place of a ticker.
  if (filled.some((cell) => cell.field === 'ticker' && TOTAL.test(fold(cell.text)) && !isValue(cell))) return 'asides';
  if (keys.length > 0) return undefined;
  if (/:$|^#(?!N\/A)/.test(first) && words.length <= 2) return 'asides';
  const lone = words.length === 1 && mapped.length > 1 && !/^\d/.test(first);
  return lone || (values.length === 0 && (words.length <= 2 || /\s/.test(first)) && !/^\d[\d/.-]+$/.test(first))
    ? 'asides'
    : undefined;
}

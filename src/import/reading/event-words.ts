import { schemaOf } from '../../market/tables';
import { spaced } from '../layout/labels';
import { phraseBook } from '../values/phrases';
import { fold } from '../values/text';
import { meaningOf, readYesNo, wordFor } from '../values/words';
import type { CleanRow } from './sheet';

export const EVENT_TYPES = schemaOf('events').columns.type as readonly string[];

/** Feeds list these among the events. None of them moves a price or a count. */
const noticeIn = phraseBook({
  plan: 'sched*, planned, proposed, dự kiến, kế hoạch',
  listing: 'listed, first trading, new listing, giao dịch đầu tiên, niêm yết mới, chuyển sàn',
  notice:
    'meeting, agm, egm, poll, họp cổ đông, =họp, đại hội, đhcđ, đhđcđ, ý kiến, giao dịch bổ sung, niêm yết thêm, niêm yết bổ sung, additional listing, kqkd, báo cáo, report, statement, giao dịch nội bộ, insider, thay đổi ngày, thay đổi thời gian, ký quỹ, margin, nhắc nhở',
});

/** Names that leave the kind of event to the other columns. */
const VAGUE = {
  dividend: /^(div(idends?)?|(chia |tra )?co tuc)$/,
  issue: /^((share |stock )?issue?|iss|phat hanh( them)?( co phieu)?)$/,
};

const directionIn = phraseBook({ fewer: 'reverse, consolidation, gộp', more: 'split, tách' });

const textsOf = (...cells: CleanRow[string][]): string[] => cells.filter((cell) => typeof cell === 'string');

/**
 * The clean type that an event row's words give: `none` for a meeting or a plan, `listing` for a first day of trading,
 * and nothing where they are not understood. The columns that name the event decide. Its description only speaks where
 * they are absent or vague, since it may mention anything.
 */
export function eventTypeOf(row: CleanRow): string | undefined {
  if (EVENT_TYPES.includes(row.type as string)) return row.type as string;
  if (row.split_factor && row.split_factor !== 1) return 'split';
  const names = textsOf(row.type, row.kind);
  const vagueness = names.map((name) => Object.entries(VAGUE).find(([, pattern]) => pattern.test(fold(name)))?.[0]);
  const vague = vagueness.find(Boolean);
  const telling = names.filter((_, at) => !vagueness[at]);
  const described = telling.length === 0 || vague ? textsOf(row.description) : [];

  const notices = (names.length > 0 ? telling : described).map((text) => noticeIn(text).word);
  const types = [...telling, ...described].flatMap(
    (text) =>
      wordFor('events.type', EVENT_TYPES, text) ??
      wordFor('events.type', EVENT_TYPES, text.replace(/[\d%.,:]+/g, '')) ??
      [],
  );
  if (notices.includes('plan') || notices.includes('notice')) return 'none';
  if (notices.includes('listing') && !types.includes('delisting')) return 'listing';
  if (types[0]) return types[0];
  if ([...telling, ...described].some((text) => meaningOf('events.type', text).denied)) return 'none';
  const cash = typeof row.cash === 'string' ? readYesNo(row.cash) : undefined;
  if (cash !== undefined) return cash ? 'cash_dividend' : 'stock_dividend';
  if (vague) return vague === 'issue' ? 'rights' : 'cash_dividend';
  const inDong = [...telling, ...described].some((text) =>
    /\b(co tuc|dividend)\b.* \d+ ?(d|dong|vnd)\b/.test(fold(text)),
  );
  return inDong || (names.length === 0 && row.amount !== undefined) ? 'cash_dividend' : undefined;
}

/** Whether a split's name says that there will be more shares or fewer. The clean word does not. */
export function directionOf(row: CleanRow): string | undefined {
  const said = textsOf(row.type, row.kind, row.description).map((text) =>
    text === 'split' ? undefined : directionIn(text).word,
  );
  return said.includes('fewer') ? 'fewer' : said.find(Boolean);
}

/** From the lowest board to the highest. */
const BOARDS = ['upcom', 'hnx', 'hose'];

/** The place among the boards of each that a row names, in the order of its words. */
export function boardsOf(row: CleanRow): number[] {
  const words = fold(
    textsOf(row.kind, row.type, row.description)
      .map(spaced)
      .join(' ')
      .replace(/UPCo M/g, 'UPCOM'),
  ).split(' ');
  return words.map((word) => BOARDS.indexOf(word === 'hsx' ? 'hose' : word)).filter((board) => board >= 0);
}

/** Whether a row with no name tells of a cash dividend beside its issue of shares. */
export const alsoPaysCash = ({ type, kind, description, split_factor, amount }: CleanRow): boolean =>
  !!(split_factor && amount) ||
  (!type &&
    !kind &&
    String(description)
      .split(/ (?:và|va|and) |[;+]/)
      .some((clause) => meaningOf('events.type', clause).word === 'cash_dividend'));

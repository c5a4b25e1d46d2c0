import { schemaOf } from '../../market/schema/tables';
import { spaced } from '../layout/labels';
import { isWithdrawn } from '../layout/qualifiers';
import { phraseBook } from '../values/phrases';
import { fold } from '../values/text';
import { meaningOf, readYesNo, wordFor } from '../values/words';
import { clausesOf, hasFigure, withoutAsides } from './event-sentences';
import type { CleanRow } from '../rows/sheet';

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

/** What is handed to holders, and so can be called off. To cancel a listing or some shares is an event itself. */
const HANDED_OUT = /dividend|rights|split|spin_off|capital_return/;
/** With their accents, since "huy động" is to raise and "hoàn trả" to repay. */
const opensOrEnds = (verbs: string, participles: string): RegExp =>
  new RegExp(`^(\\w{3}: )?(thông báo )?(về việc |v/v )?(${verbs})(?!\\p{L})|(^|[ (])(${participles})[ .)]*$`, 'iu');
const CANCELLED = opensOrEnds(
  '(hủy|huỷ|huy(?! [đd])|huy dot|cancel\\w*)(?! (niêm yết|cổ phiếu|cp))',
  'cancell?ed|withdrawn|(bị|đã) (hủy|huỷ)( bỏ)?',
);
const PUT_OFF = opensOrEnds('(tạm )?(hoãn|dừng)|tam (hoan|dung)|postpon\\w*', 'postponed|(bị|tạm) hoãn');

/** Whether a sentence opens or ends by calling its event off. A remark beside a name may be about anything, so must say only that. */
const callsOff = (text: string, isRemark: boolean): boolean =>
  isRemark ? isWithdrawn(text) : CANCELLED.test(withoutAsides(text)) || PUT_OFF.test(text);

/** Whether the event befalls something other than the stock: the first security named, or a company that it absorbs. */
function isAnothers(text: string, type: string): boolean {
  const words = fold(text);
  if (type === 'merger') return /\b(nhan sa[pt] nhap|cong ty con|subsidiar(y|ies)|acquisition of)\b/.test(words);
  const first =
    /\b(?:(trai phieu|chung quyen|bonds?|warrants?|coupon)|co phieu|cp|co tuc|shares?|stock|dividends?)\b/.exec(words);
  return type !== 'share_change' && !!first?.[1];
}

/** One record date often serves a meeting and a payout. A meeting that is about a payout is only a meeting. */
function withoutMeeting(text: string): string {
  const [first = '', ...rest] = withoutAsides(text).split(/ (?:và|va|and) |; /);
  const apart =
    noticeIn(first).word === 'notice' &&
    !meaningOf('events.type', first).word &&
    !/\b(ve|thong qua|y kien|approv\w*|propos\w*|on|to)\b/.test(fold(text)) &&
    hasFigure(rest.join(' '));
  return apart ? rest.join('; ') : withoutAsides(text);
}

/**
 * The clean type that an event row's words give: `none` for a meeting or a plan, `listing` for a first day of trading,
 * and nothing where they are not understood. The columns that name the event decide. Its description only speaks where
 * they are absent or vague, since it may mention anything.
 */
export function eventTypeOf(row: CleanRow): string | undefined {
  if (EVENT_TYPES.includes(row.type as string)) return row.type as string;
  if (row.split_factor && row.split_factor !== 1) return 'split';
  const type = typeNamed(row);
  if (!type || type === 'none' || type === 'listing') return type;
  const names = textsOf(row.type, row.kind);
  const texts = [...names, ...textsOf(row.description)];
  const off =
    HANDED_OUT.test(type) &&
    texts.some((text, at) =>
      callsOff(text, at === names.length && names.some((name) => meaningOf('events.type', name).word)),
    );
  return off || isAnothers(texts.join('; '), type) ? 'none' : type;
}

function typeNamed(row: CleanRow): string | undefined {
  const names = textsOf(row.type, row.kind);
  const vagueness = names.map((name) => Object.entries(VAGUE).find(([, pattern]) => pattern.test(fold(name)))?.[0]);
  const vague = vagueness.find(Boolean);
  const telling = names.filter((_, at) => !vagueness[at]);
  const described = telling.length === 0 || vague ? textsOf(row.description) : [];

  const notices = (names.length > 0 ? telling : described).map((text) => noticeIn(withoutMeeting(text)).word);
  const types = [...telling, ...described].flatMap(
    (text) =>
      wordFor('events.type', EVENT_TYPES, text) ??
      wordFor('events.type', EVENT_TYPES, text.replace(/[\d%.,:]+/g, '')) ??
      [],
  );
  if (notices.includes('plan') || notices.includes('notice')) return 'none';
  if (notices.includes('listing') && !types.includes('delisting')) return 'listing';
  // With no word of a dividend, cash may be how rights or a takeover are paid for.
  const said = [...telling, ...described].join('; ');
  if (types[0] === 'cash_dividend' && !vague && !/\b(co tuc|div)/.test(fold(said)))
    return wordFor('events.type', EVENT_TYPES, said.replace(/cash|tiền|tien/gi, '')) ?? types[0];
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

/**
 * A row for each event that a row tells of: in columns of their own, or in the clauses of a sentence. `inShares` says
 * that the ratio column is headed as one of shares.
 */
export function eventsIn(row: CleanRow, inShares: boolean): CleanRow[] {
  const { amount, ratio, split_factor: factor, ...rest } = row;
  const fields = ['description', 'kind', 'type'].filter((field) => typeof row[field] === 'string');
  if (amount && factor && factor !== 1)
    return [
      { ...rest, type: 'cash_dividend', amount },
      { ...rest, type: 'split', split_factor: factor },
    ];
  if (inShares && !row.type && !row.kind && /[1-9]/.test(String(ratio ?? '')))
    return [
      ...(amount ? [{ ...rest, type: 'cash_dividend', amount }] : []),
      { ...rest, type: 'stock_dividend', ratio },
    ];
  if (amount ?? ratio ?? row.held) return [row];

  for (const field of fields) {
    const clauses = clausesOf(row[field] as string);
    if (clauses.length === 0 || eventTypeOf(row) === 'none') continue;
    // Where another column names the event, the feed has another row for the rest of the sentence.
    const named = fields.flatMap((other) =>
      other === field ? [] : (meaningOf('events.type', row[other] as string).word ?? []),
    );
    const meant = clauses.filter(({ type }) => named.length === 0 || named.includes(type));
    if (meant.length > 0) return meant.map(({ type, text }) => ({ ...rest, type, kind: undefined, description: text }));
  }
  return [row];
}

/** Whether a row with no name tells of a cash dividend beside its issue of shares. */
export const alsoPaysCash = ({ type, kind, description }: CleanRow): boolean =>
  !type &&
  !kind &&
  withoutAsides(String(description))
    .split(/ (?:và|va|and) |[;+]/)
    .some((clause) => meaningOf('events.type', clause).word === 'cash_dividend');

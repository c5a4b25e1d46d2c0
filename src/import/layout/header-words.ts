import { remembering } from '../../market/basics/collections';
import { TABLE_NAMES, type TableName } from '../../market/schema/tables';
import { fold } from '../values/text';
import { fieldFor, fieldsOf, isAnyHeader, isQuantity, kindOfField } from './headers';
import { parseLabel, spaced } from './labels';

/** A field that some of a header's words name. */
export interface WordMatch {
  field: string;
  rank: number;
  /** How many letters of the header it explains. */
  letters: number;
  /** The other words leave its meaning alone, as far as can be told. */
  unchanged: boolean;
  /** Its own words are enough to go by. */
  telling: boolean;
}

/** Words beyond these are a footnote, and are not searched. */
const MOST_WORDS = 24;
/** In words. No field has a longer name. */
const LONGEST_RUN = 8;
/** Two runs are only tried in a header this short, since their number grows with the fourth power. */
const MOST_WORDS_REORDERED = 8;

/** Words that make a figure another one: yesterday's close, the foreigners' volume, the growth of profit. */
const CHANGES_MEANING =
  /\b(prev(ious)?|prior|truoc|next|lag\w*|change|chg|diff|delta|thay doi|growth|tang|giam|returns?|log|foreign\w*|nuoc ngoai|nn|dtnn|ndtnn|tu doanh|prop|buy|sell|net|mua|ban|bid|ask|offer|du|open|high|low|mo cua|cao|thap|ref(erence)?|tham chieu|ceiling|floor|tran|avg|average|mean|median|binh quan|bq|trung binh|tb|sma|ema|min|max|per|tren|margin|bien|yield|forecast|predicted|target|plan|du bao|ke hoach|rank|score|weight|record|dkcc|dang ky|payment|thanh toan|public|announce\w*|cong bo|treasury|quy(?! hang| \d)|room|remaining|con lai|odd|lo le|par|menh|book|so sach|market|von hoa|id|\d+ ?[dwmy])\b/;

/** "Non-free float" and "ngày hủy niêm yết" are the opposite of a field. "Not adjusted" only describes one. */
const NEGATES = /\b(non|not|khong|chua|huy)\b(?! (adj|dieu chinh|round|lam tron|incl|(bao )?gom))/;

const AS_A_SHARE = /%|\b(percent(age)?|pct|ratio|t[yi] le)\b/;

/** Alone among other words, these say too little. */
const VAGUE =
  /^(.{1,3}|price|issuer|last|value|giatri|type|loai|name|code|stock|index|chiso|shares|company|congty|doanhnghiep|cophieu|chungkhoan|security|market|board|floor|group|float|level|rate|ratio|tyle|tile|cash|tien|from|time|note|title|other|held|listed|issued|turnover|nhom|dien|audit|kiemtoan|category|instrument|industry|percent|amount|quantity|review|month|reserve|unadjusted|dieuchinh)$/;

/** Columns that vendors add and no rule reads. */
const NOT_NEEDED = new RegExp(
  `^(?:${[
    'stt(no)?|no|tt|id|sothutu|unnamed\\d*|index|level0|row(number)?',
    '(adj(usted)?|price|gia|px)?(open|high|low|o|h|l|mo(cua)?|cao(nhat)?|thap(nhat)?|ref(erence)?|thamchieu|tc|ceiling|floor|tran|san|avg|average|vwap|trungbinh|binhquan|bid|ask)(est)?(price|fixed|adj(usted)?)?',
    '%?(price|rate|pct|percent|per)?(change|chg|thaydoi)(gia|price|pct|percent)?%?|%|returns?',
    '.*(nuocngoai|foreign|nn)(mua|ban|buy|sell|net).*|.*(mua|ban|buy|sell)(rong)?(nuocngoai|foreign|nn).*',
    'marketcap(itali[sz]ation)?|vonhoa(tt|thitruong)?|pe|pb|eps|bvps|roe|roa|beta|weight|t[yi]trong',
    'website|address|diachi|phone|email|isin|source|nguon|year|nam|currencyname|buycash|sell',
    '(record|public|payment|disclosured?|announcement|expired|actual)date|ngay(dkcc|dangkycuoicung|thanhtoan|thuchien|congbo)',
  ].join('|')})$`,
);

export const isNotNeeded = remembering((label) => parseLabel(label).names.some((name) => NOT_NEEDED.test(name)));

/** Each run of a header's words, and each two runs in either order, that is some table's header. */
const readingsOf = remembering((label): { name: string; rest: string }[] => {
  const words = fold(spaced(label)).split(' ').slice(0, MOST_WORDS);
  // A single word, or one of our own names, has been tried as it stands.
  if (words.length === 1 || TABLE_NAMES.some((table) => Object.hasOwn(fieldsOf(table), label))) return [];
  const runs = words.flatMap((_, start) =>
    Array.from({ length: Math.min(LONGEST_RUN, words.length - start) }, (__, more) => {
      const end = start + more + 1;
      return { start, end, text: words.slice(start, end).join('') };
    }),
  );
  const pairs =
    words.length > MOST_WORDS_REORDERED
      ? []
      : runs.flatMap((a) => runs.flatMap((b) => (a.end < b.start || b.end <= a.start ? [[a, b]] : [])));
  return [...runs.map((run) => [run]), ...pairs].flatMap((parts) => {
    const name = parts.map(({ text }) => text).join('');
    if (!isAnyHeader(name)) return [];
    return { name, rest: words.filter((_, at) => !parts.some(({ start, end }) => at >= start && at < end)).join(' ') };
  });
});

/** The fields that a header's words could name, in any order and among others. The one that explains most comes first. */
export function matchesByWords(table: TableName, label: string): WordMatch[] {
  return readingsOf(label)
    .flatMap(({ name, rest }) => {
      const match = fieldFor(table, name);
      // With "per cent" beside it, a count is a share of one.
      if (!match || (AS_A_SHARE.test(rest) && isQuantity(kindOfField(table, match.field)))) return [];
      // The other words may be the same header in another language.
      const other = fieldFor(table, rest.replaceAll(' ', ''))?.field;
      const again = rest === '' || other === match.field;
      const unchanged =
        again || !(CHANGES_MEANING.test(rest) || [rest, fold(spaced(label))].every((text) => NEGATES.test(text)));
      return { ...match, letters: name.length, unchanged, telling: again || !VAGUE.test(name) };
    })
    .sort((a, b) => b.letters - a.letters || a.rank - b.rank);
}

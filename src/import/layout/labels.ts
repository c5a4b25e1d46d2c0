import { remembering } from '../../market/basics/collections';
import { PERCENT } from '../values/numbers';
import { fold, LONGEST_VALUE } from '../values/text';

/** A header taken apart. */
export interface Label {
  /** The ways to read it, squashed, most literal first. */
  names: string[];
  /** The unit that it states, as a power of ten: 3 for thousands, −2 for per cent. */
  power?: number;
}

const CURRENCY = '(?: (?:vnd|dong|d|cp|co phieu|shares?))*';
/** The words for each unit, and its power of ten. */
const UNITS: [string, number][] = [
  ['nghin ty', 12],
  ['ty|ti|bn|b|bil|billions?', 9],
  ['trieu|tr|mn|m|mil|millions?', 6],
  ['nghin|ngan|k|thousands?|x? ?1? ?000s?', 3],
  ['(?:lo|lots?(?: of)?|x) ?100', 2],
  ['(?:lo|lots?(?: of)?|x) ?10', 1],
  ['%|percent|pct|phan tram', PERCENT],
  ['vnd|dong|d|cp|co phieu|shares?|diem|points?', 0],
];
const patterns = UNITS.map(([words, power]) => ({
  power,
  pattern: new RegExp(`(?:^| )(?:(?:don vi(?: tinh)?|dvt|unit|in) )?(?:vnd )?(?:${words})${CURRENCY}$`),
}));

/** Splits the unit off the end of folded text. */
function withoutUnit(folded: string): { rest: string; power: number } | undefined {
  for (const { power, pattern } of patterns)
    if (pattern.test(folded)) return { rest: folded.replace(pattern, ''), power };
  return undefined;
}

/** The unit of a line such as "Đơn vị: tỷ đồng" above a table. */
export function statedUnit(text: string): number | undefined {
  const folded = fold(text);
  return /^(don vi|dvt|units?) /.test(folded) ? withoutUnit(folded)?.power : undefined;
}

/** Whether a header says that its money is not dong. */
export const inOtherCurrency = remembering(
  (raw) => /\$|€/.test(raw) || (/\b(usd|eur)\b/.test(fold(spaced(raw))) && !/\bvnd\b/.test(fold(raw))),
);

/** With a space wherever a new word starts, as in "closePrice". */
export const spaced = (raw: string): string =>
  raw
    .slice(0, LONGEST_VALUE)
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replaceAll('%', ' % ');

export const parseLabel = remembering((raw): Label => {
  const text = spaced(raw);
  const asides = [...text.matchAll(/[([]([^()[\]]*)[)\]]/g)].map(([, words = '']) => words);
  const main = text.replace(/[([][^()[\]]*[)\]]/g, ' ');
  const aside = asides.map((words) => withoutUnit(fold(words))).find((found) => found?.rest === '');
  const trailing = withoutUnit(fold(main));
  // A header in two languages has one after a slash, or in brackets.
  const parts = [...main.split(/[/|]| - /), ...(aside ? [] : asides)].map(fold);
  const plain =
    asides.length === 0 ||
    aside ||
    !asides.some((words) =>
      /adj|dieu chinh|thay doi|change|thoa thuan|put through|nuoc ngoai|foreign/.test(fold(words)),
    );
  const names = [
    fold(text),
    ...(plain ? [fold(main), trailing?.rest ?? '', fold(main).replace(/^% /, ''), ...parts] : []),
  ];
  // The last word of "outstanding shares" is no unit.
  const stated =
    trailing?.rest && (trailing.power !== 0 || /(vnd|dong)$/.test(fold(main))) ? trailing.power : undefined;
  const percent = text.includes('%') ? PERCENT : undefined;
  return {
    names: [...new Set(names.map((name) => name.replaceAll(' ', '')).filter(Boolean))],
    power: aside?.power ?? stated ?? percent,
  };
});

import { remembering, required } from '../../market/basics/collections';
import { fold, LONGEST_VALUE } from './text';

interface Word {
  plain: string;
  /** Its accents in a fixed order, since "hủy" and "huỷ" are one word. */
  accents: string;
}

const BREAK = '|';

const wordsOf = remembering((text): Word[] =>
  (
    text
      .slice(0, LONGEST_VALUE)
      .normalize('NFD')
      .replace(/(\p{Ll}\p{M}*)(?=\p{Lu})/gu, '$1 ')
      .match(/[\p{L}\p{M}\p{N}]+|[,;()]/gu) ?? []
  ).map((word) => ({ plain: fold(word) || BREAK, accents: (word.match(/\p{M}/gu) ?? []).sort().join('') })),
);

/** "Không bị hạn chế", "ra khỏi diện cảnh báo", "no longer under control", "moved from warning to…". */
const DENIED_BEFORE =
  /(^| )(khong|chua|khoi|het|bo|huy|tu|nguy co|kha nang|risk of|possible|not?|non|without|from|cancell?(ed|ation of)?|lift(ed|ing of)?)( (bi|con|co|thuoc|dien|phai|duoc|tra|chia|thuc hien|co tuc|phuong an|phat hanh|viec|dividend|longer|under|be|an?|the|pay|trading))*$/;
const DENIED_AFTER = /^(is |was )?(lifted|removed|cancell?ed|withdrawn|bi huy|da huy|da go)( |$)/;

/** Where a run of words that starts at `start` ends, or -1. A word without accents may stand for one with any. */
function endOfRun(words: readonly Word[], start: number, run: string): number {
  const wanted = wordsOf(run);
  const stem = run.endsWith('*');
  const agrees = ({ plain, accents }: Word, at: number): boolean => {
    const word = words[start + at];
    if (!word || (word.accents && word.accents !== accents)) return false;
    if (at < wanted.length - 1) return word.plain === plain;
    return stem ? word.plain.startsWith(plain) : word.plain === plain || word.plain === `${plain}s`;
  };
  if (wanted.every(agrees)) return start + wanted.length;
  // A code such as STOCKDIV has the words run together.
  const joined = wanted.map(({ plain }) => plain).join('');
  const word = required(words[start], 'the first word of a run');
  return wanted.length > 1 && !word.accents && (stem ? word.plain.startsWith(joined) : word.plain === joined)
    ? start + 1
    : -1;
}

const textOf = (words: readonly Word[]): string => words.map(({ plain }) => plain).join(' ');

/**
 * Whether a text has a phrase, as whole words, and whether it affirms or denies it. In a phrase, `…` stands for any
 * words, a last `*` for any ending, and a first `=` means the whole text.
 */
function stanceOn(words: readonly Word[], phrase: string): 'affirms' | 'denies' | undefined {
  if (phrase.startsWith('='))
    return words.length > 0 && endOfRun(words, 0, phrase.slice(1)) === words.length ? 'affirms' : undefined;
  const [first = '', ...later] = phrase.split(' … ');
  let stance: 'denies' | undefined;
  for (let start = 0; start < words.length; start++) {
    let end = endOfRun(words, start, first);
    for (const run of later) {
      const from = end;
      end = -1;
      for (let at = from; from >= 0 && end < 0 && at < words.length; at++) end = endOfRun(words, at, run);
    }
    if (end < 0) continue;
    if (!DENIED_BEFORE.test(textOf(words.slice(0, start))) && !DENIED_AFTER.test(textOf(words.slice(end))))
      return 'affirms';
    stance = 'denies';
  }
  return stance;
}

export interface Meaning {
  word?: string;
  /** The text only says that something is not so. */
  denied: boolean;
}

/** A reader of texts, from the phrases for each word, with commas between them. The first word that is affirmed wins. */
export function phraseBook(entries: Record<string, string>): (text: string) => Meaning {
  let book: { word: string; phrases: { phrase: string; start: string }[] }[] | undefined;
  const compile = (): NonNullable<typeof book> =>
    Object.entries(entries).map(([word, phrases]) => ({
      word,
      phrases: phrases
        .split(', ')
        .map((phrase) => ({ phrase, start: required(/\w+/.exec(fold(phrase)), 'a word in a phrase')[0] })),
    }));
  return remembering((text) => {
    const words = wordsOf(text);
    const plain = ` ${textOf(words)}`;
    let denied = false;
    for (const { word, phrases } of (book ??= compile())) {
      const stances = phrases.map(({ phrase, start }) => plain.includes(` ${start}`) && stanceOn(words, phrase));
      if (stances.includes('affirms')) return { word, denied: false };
      denied ||= stances.includes('denies');
    }
    return { denied };
  });
}

import { addWords } from '../../text/catalogue';
import { en as defined } from '../defined/en';
import { en as ftse } from '../ftse-vietnam/en';
import { en as hnx } from '../hnx30/en';
import { en as hose } from '../hose/en';
import { en as vnx } from '../vnx-women-ceo/en';

const english = { ...hose, ...hnx, ...ftse, ...vnx, ...defined };
type RulebookWords = typeof english;

declare module '../../text/note' {
  interface Messages extends RulebookWords {}
}

// Whatever says a note imports this file. The page thus gets the words without the rules, and the worker the reverse.
addWords(english, async () => (await import('./vi')).vietnamese);

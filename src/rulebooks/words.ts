import { addWords } from '../text/catalogue';
import { en as defined } from './defined/en';
import { en as ftse } from './ftse-vietnam/en';
import { en as hnx } from './hnx30/en';
import { en as hose } from './hose/en';
import { en as vnx } from './vnx-women-ceo/en';

const english = { ...hose, ...hnx, ...ftse, ...vnx, ...defined };
type RulebookWords = typeof english;

declare module '../text/note' {
  interface Messages extends RulebookWords {}
}

// The page imports this file alone, so it gets the rulebooks' words without their rules.
addWords(english, async () => (await import('./vi')).vietnamese);

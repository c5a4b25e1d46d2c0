import { cli } from './cli';
import { committee } from './committee';
import { data } from './data';
import { example } from './example';
import { ftse } from './ftse';
import { glossary } from './glossary';
import { history } from './history';
import { hnx } from './hnx';
import { hose } from './hose';
import { learn } from './learn';
import { page } from './page';
import { parameters } from './parameters';
import { review } from './review';
import { terms } from './terms';
import { vnx } from './vnx';
import { whatIf } from './what-if';

export const english = {
  ...terms,
  ...data,
  ...review,
  ...history,
  ...hose,
  ...hnx,
  ...ftse,
  ...vnx,
  ...example,
  ...parameters,
  ...whatIf,
  ...committee,
  ...learn,
  ...glossary,
  ...page,
  ...cli,
} as const;

import { cli } from './cli';
import { committee } from './committee';
import { data } from './data';
import { ftse } from './ftse';
import { history } from './history';
import { hnx } from './hnx';
import { hose } from './hose';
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
  ...parameters,
  ...whatIf,
  ...committee,
  ...page,
  ...cli,
} as const;

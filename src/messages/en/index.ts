import { cli } from './cli';
import { data } from './data';
import { ftse } from './ftse';
import { history } from './history';
import { hnx } from './hnx';
import { hose } from './hose';
import { page } from './page';
import { review } from './review';
import { terms } from './terms';
import { vnx } from './vnx';

export const english = {
  ...terms,
  ...data,
  ...review,
  ...history,
  ...hose,
  ...hnx,
  ...ftse,
  ...vnx,
  ...page,
  ...cli,
} as const;

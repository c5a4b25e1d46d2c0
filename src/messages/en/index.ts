import { cli } from './cli';
import { data } from './data';
import { history } from './history';
import { hose } from './hose';
import { page } from './page';
import { review } from './review';
import { terms } from './terms';

export const english = { ...terms, ...data, ...review, ...history, ...hose, ...page, ...cli } as const;

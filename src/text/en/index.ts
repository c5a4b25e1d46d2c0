import { checklist } from './checklist';
import { cli } from './cli';
import { committee } from './committee';
import { data } from './data';
import { doubts } from './doubts';
import { headlines } from './headlines';
import { exercises } from './exercises';
import { anywhere } from './anywhere';
import { glossary } from './glossary';
import { history } from './history';
import { learn } from './learn';
import { outlook } from './outlook';
import { design } from './design';
import { page } from './page';
import { parameters } from './parameters';
import { receipt } from './receipt';
import { review } from './review';
import { terms } from './terms';
import { whatIf } from './what-if';

export const english = {
  ...terms,
  ...data,
  ...receipt,
  ...doubts,
  ...checklist,
  ...review,
  ...history,
  ...parameters,
  ...whatIf,
  ...committee,
  ...design,
  ...outlook,
  ...learn,
  ...headlines,
  ...exercises,
  ...anywhere,
  ...glossary,
  ...page,
  ...cli,
} as const;

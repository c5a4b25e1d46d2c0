import { spoken } from '../text/language';
import { openShared } from './single-file/open-shared';
import { isShared } from './single-file/shared-review';
import { recall } from './state/autosave';
import { followDefinitions } from './state/definitions';
import { followDeployments, resumeArrivals } from './state/deployment';
import { followLanguage } from './state/language';
import { workOffline } from './state/offline';
import { followLinks } from './state/scenario-link';
import { start, useWorkbench } from './state/workbench';
import './styles/index.css';

spoken.daysInWords = true;
if (import.meta.env.MODE !== 'single') followDeployments();
const language = followLanguage();
followDefinitions();
start(async (client) => {
  await language;
  await (isShared ? openShared(client) : recall(client));
  followLinks();
});
// The pages are fetched while the worker is already at work.
void Promise.all([import('./render'), language]).then(([{ render }]) => render());

// Fetching the whole app for offline use waits until the first page has its data.
const stopWaiting = useWorkbench.subscribe(({ overview }) => {
  if (!overview) return;
  stopWaiting();
  if (import.meta.env.MODE !== 'single') void Promise.allSettled([resumeArrivals(), workOffline()]);
});

import { spoken } from '../text/language';
import { openShared } from './storage/open-shared';
import { isShared } from './state/shared-review';
import { recall } from './storage/autosave';
import { followDefinitions } from './state/definitions';
import { followDeployments, resumeArrivals } from './storage/deployment';
import { followLanguage } from './state/language';
import { workOffline } from './storage/offline';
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
void Promise.all([import('./shell/render'), language]).then(([{ render }]) => render());

// Fetching the whole app for offline use waits until the first page has its data.
const stopWaiting = useWorkbench.subscribe(({ overview }) => {
  if (!overview) return;
  stopWaiting();
  if (import.meta.env.MODE !== 'single') void Promise.allSettled([resumeArrivals(), workOffline()]);
});

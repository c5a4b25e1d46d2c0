import { recall } from './state/autosave';
import { followDefinitions } from './state/definitions';
import { followLanguage } from './state/language';
import { workOffline } from './state/offline';
import { followLinks } from './state/scenario-link';
import { start, useWorkbench } from './state/workbench';
import './styles/index.css';

const language = followLanguage();
followDefinitions();
start(async (client) => {
  await language;
  await recall(client);
  followLinks();
});
// The pages are fetched while the worker is already at work.
void Promise.all([import('./render'), language]).then(([{ render }]) => render());

// Fetching the whole app for offline use waits until the first page has its data.
const stopWaiting = useWorkbench.subscribe(({ overview }) => {
  if (!overview) return;
  stopWaiting();
  void workOffline();
});

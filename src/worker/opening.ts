import { HOME_CURRENCY } from '../analysis/performance/currency';
import { rulebookOptions, type RulebookOptions } from '../analysis/review/rulebook-options';
import { allRulebooks } from '../rulebooks';
import { sampleMarket, type Published } from '../sample';
import { note, Refusal } from '../text/note';
import type { Job } from './job';
import type { DataSet } from './library';
import type { Held } from './loading';
import { Session } from '../workbench/session/session';
import { reviewView, stockView, type ReviewRequest } from '../workbench/questions/review';
import published from 'virtual:published-sample';

/** What the whole page needs to know about the data in hand. */
export interface Overview {
  sample: boolean;
  stocks: number;
  rulebooks: RulebookOptions[];
  currencies: string[];
  /** The user's definitions as the page last sent them, in JSON. */
  definitions: string;
}

let current: Session | undefined;
let definitions = '[]';
let before: Session | undefined;

export const session = (): Session => current!;

/** The user's own data before the last load, to say what it changed. */
export const sessionBefore = (): Session | undefined => before;

export function onSession<Request, View>(
  view: (own: Session, request: Request, job: Job) => View,
): (request: Request, job: Job) => View {
  return (request, job) => view(session(), request, job);
}

function overview(): Overview {
  const { market, sheets } = session().loaded;
  const today = new Date().toISOString().slice(0, 10);
  const rulebooks = allRulebooks().map(({ id }) =>
    rulebookOptions(session().runContext({ rulebook: id }), today, sheets.length === 0),
  );
  const currencies = [...new Set([HOME_CURRENCY, ...market.tables.fx.map((row) => row.currency).sort()])];
  return { sample: sheets.length === 0, stocks: market.securities.length, rulebooks, currencies, definitions };
}

export function overviewWith(stored: readonly object[]): Overview {
  definitions = JSON.stringify(stored);
  return overview();
}

export const fetchSample = async (): Promise<ReturnType<typeof sampleMarket>> =>
  sampleMarket((await published().catch(() => Promise.reject(new Refusal(note('app.partMissing'))))) as Published);

/** The session only changes once the new data have been put together, so a load that fails leaves the old ones. */
async function load(dataSet: DataSet, job: Job): Promise<Overview | Held> {
  const ownData = !!current?.loaded.sheets.length;
  const read =
    dataSet.files.length > 0 || ownData ? await (await import('./loading')).readDataSet(dataSet, job) : undefined;
  if (read && 'conflicts' in read) return read;
  before = read && ownData ? current : undefined;
  if (read || ownData || !current)
    current = new Session(read ?? { market: await fetchSample(), sheets: [], files: [], findings: [] });
  return overview();
}

/** The handlers that a first visit needs. The others, with the importer and the exports, are fetched on first use. */
export const opening = {
  load,
  review: onSession(reviewView),
  stock: onSession((own, request: ReviewRequest & { ticker: string }) => stockView(own, request, request.ticker)),
};

import { HOME_CURRENCY } from '../analysis/currency';
import { offerOf, type Offer } from '../analysis/offer';
import { scheduledReview } from '../engine/schedule';
import { csvFile } from '../export/csv';
import { tablesArchive, templateWorkbook } from '../export/data-downloads';
import { calendarFile } from '../export/ics';
import { assemble } from '../import/assemble';
import { needsAttention } from '../import/load';
import type { Finding, Spot } from '../market/finding';
import { RULEBOOKS } from '../rulebooks';
import { sampleMarket } from '../sample';
import { parseJson, parseScenario, type Scenario } from '../workspace/scenario';
import { packWorkspace, parseManifest, unpackWorkspace, type Manifest, type Workspace } from '../workspace/workspace';
import { announcementView, calendarView, packFile, provenanceView, questionsView, tradesView } from './committee-views';
import { dataView, sheetView, type SheetView } from './data-views';
import {
  attributionView,
  basketView,
  historyView,
  intradayView,
  performanceView,
  reconciliationView,
  type HistoryRequest,
  type HistoryView,
  type Replayed,
} from './history-views';
import type { Job } from './job';
import { Library, type DataSet, type SourceRows } from './library';
import { byRulesAlone, Session } from './session';
import { labelsOf, reviewView, stockView, type ReviewRequest, type StockView } from './views';
import { comparisonView, factsView, overlayView, sweepView, tippingView } from './what-if-views';

/** What the whole page needs to know about the data in hand. */
export interface Overview {
  sample: boolean;
  stocks: number;
  offers: Offer[];
  currencies: string[];
}

const library = new Library();
let current: Session | undefined;

/** The sample is only made once something asks for it. */
const session = (): Session =>
  (current ??= new Session({ market: sampleMarket(), sheets: [], files: [], findings: [] }));

function overview(): Overview {
  const { market, sheets } = session().loaded;
  const today = new Date().toISOString().slice(0, 10);
  const offers = RULEBOOKS.map(({ id }) => offerOf(session().setting({ rulebook: id }), today));
  const currencies = [...new Set([HOME_CURRENCY, ...market.tables.fx.map((row) => row.currency).sort()])];
  return { sample: sheets.length === 0, stocks: market.securities.length, offers, currencies };
}

/** Why a load cannot go ahead until the user has said more. */
export interface Held {
  sheets: SheetView[];
  conflicts: NonNullable<Finding['rows']>;
}

/** The session only changes once the new data have been put together, so a load that fails leaves the old ones. */
async function load(dataSet: DataSet, job: Job): Promise<Overview | Held> {
  const { choices } = dataSet;
  const sheets = await library.sheetsOf(dataSet, job);
  const waiting = sheets.filter((sheet) => needsAttention(sheet, choices));
  if (waiting.length > 0) return { sheets: waiting.map(sheetView), conflicts: [] };
  if (sheets.some(({ leftOut }) => !leftOut)) {
    const { market, findings, conflicts } = assemble(sheets, choices.conflicts);
    if (conflicts.length > 0 && !choices.conflicts) return { sheets: [], conflicts };
    current = new Session({ market, sheets, files: dataSet.files, findings });
  } else if (current?.loaded.sheets.length) current = undefined;
  library.keepOnly(dataSet);
  return overview();
}

function onSession<Request, View>(
  view: (own: Session, request: Request, job: Job) => View,
): (request: Request, job: Job) => View {
  return (request, job) => view(session(), request, job);
}

function onReplay<More, View>(
  view: (replayed: Replayed<More>) => View,
): (request: HistoryRequest & More, job: Job) => Promise<View> {
  return async (request, job) => {
    const own = session();
    return view({ setting: own.setting(request), run: await own.replay(request, job), request });
  };
}

/** The one interface between the page and everything else. Each handler takes a request and its job. */
export const handlers = {
  load,
  sourceRows: (spot: Spot): Promise<SourceRows> => library.rowsAt(spot, session().loaded),
  data: onSession(dataView),
  review: onSession(reviewView),
  stock: (request: ReviewRequest & { ticker: string }): StockView => stockView(session(), request, request.ticker),

  async history(request: HistoryRequest, job: Job): Promise<HistoryView> {
    const [view, alone] = [onReplay(historyView), byRulesAlone(request)];
    return { ...(await view(request, job)), byRulesAlone: alone && (await view(alone, job)).price };
  },
  performance: onReplay(performanceView),
  attribution: onReplay(attributionView),
  basket: onReplay(basketView),
  reconciliation: onReplay(reconciliationView),
  intraday: onReplay(intradayView),

  labels: onSession(labelsOf),
  facts: onSession(factsView),
  comparison: onSession(comparisonView),
  overlay: onSession(overlayView),
  tipping: onSession(tippingView),
  sweep: onSession(sweepView),

  questions: onSession(questionsView),
  announcement: onSession(announcementView),
  trades: onSession(tradesView),
  calendar: onSession(calendarView),
  provenance: onSession(provenanceView),
  pack: onSession(packFile),
  calendarFile,
  csv: csvFile,

  /** Checks a scenario before it is kept, so that only one that opens again is ever stored. */
  checkScenario({ stored, name, rulebook }: { stored: unknown; name: string; rulebook?: string }): Scenario {
    const scenario = parseScenario(typeof stored === 'string' ? parseJson(stored, name) : stored, name);
    const setting = rulebook === undefined ? undefined : session().setting({ rulebook, scenario });
    for (const { review } of setting?.decisions ?? []) if (review) scheduledReview(setting!, review);
    return scenario;
  },
  checkManifest: ({ stored, name }: { stored: unknown; name: string }): Manifest => parseManifest(stored, name),
  packWorkspace,
  unpackWorkspace: (file: File): Promise<Workspace> => unpackWorkspace(file, file.name),

  template: (): Promise<Blob> => templateWorkbook(),
  sampleFiles: (): Promise<Blob> => tablesArchive(sampleMarket()),
};

export type Handlers = typeof handlers;

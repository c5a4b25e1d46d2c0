import { HOME_CURRENCY } from '../analysis/currency';
import { offerOf, type Offer } from '../analysis/offer';
import { tablesArchive, templateWorkbook } from '../export/data-downloads';
import { assemble } from '../import/assemble';
import type { Extract } from '../import/extract';
import type { InputFile } from '../import/grid';
import { readFiles } from '../import/load';
import { note } from '../messages/note';
import { RULEBOOKS } from '../rulebooks';
import { sampleMarket } from '../sample';
import {
  attributionView,
  basketView,
  historyView,
  intradayView,
  performanceView,
  reconciliationView,
  type HistoryRequest,
  type Replayed,
} from './history-views';
import type { Job } from './job';
import { Session } from './session';
import {
  dataView,
  reviewView,
  stockView,
  type DataView,
  type ReviewRequest,
  type ReviewView,
  type StockView,
} from './views';

/** What the whole page needs to know about the data in hand. */
export interface Overview {
  sample: boolean;
  stocks: number;
  offers: Offer[];
  currencies: string[];
}

let current: Session | undefined;

/** The sample is only made once something asks for it. */
const session = (): Session => (current ??= new Session({ market: sampleMarket(), extracts: [], warnings: [] }));

function overview(): Overview {
  const { market, extracts } = session().loaded;
  const today = new Date().toISOString().slice(0, 10);
  const offers = RULEBOOKS.map(({ id }) => offerOf(session().setting(id), today));
  const currencies = [...new Set([HOME_CURRENCY, ...market.tables.fx.map((row) => row.currency).sort()])];
  return { sample: extracts.length === 0, stocks: market.securities.length, offers, currencies };
}

/** The session only changes once the new data have been put together, so a refusal leaves the old ones. */
function adopt(extracts: Extract[]): Overview {
  current = extracts.length > 0 ? new Session({ ...assemble(extracts), extracts }) : undefined;
  return overview();
}

const extractsExcept = (names: readonly string[]): Extract[] =>
  current?.loaded.extracts.filter((extract) => !names.includes(extract.file)) ?? [];

function onReplay<More, View>(
  view: (replayed: Replayed<More>) => View,
): (request: HistoryRequest & More, job: Job) => Promise<View> {
  return async (request, job) => {
    const own = session();
    return view({ setting: own.setting(request.rulebook), run: await own.replay(request, job), request });
  };
}

/** The one interface between the page and everything else. Each handler takes a request and its job. */
export const handlers = {
  overview,

  /** Adds files to those already loaded. One with the name of an earlier file replaces it. */
  async addFiles(files: InputFile[], job: Job): Promise<Overview> {
    const extracts = await readFiles(files, ({ file, done }) =>
      job.report({ done, what: note('data.reading', { file }) }),
    );
    return adopt([...extractsExcept(files.map((file) => file.name)), ...extracts]);
  },
  removeFiles: (names: string[]): Overview => adopt(extractsExcept(names)),

  data: (): DataView => dataView(session()),
  review: (request: ReviewRequest): ReviewView => reviewView(session(), request),
  stock: (request: ReviewRequest & { ticker: string }): StockView => stockView(session(), request, request.ticker),

  history: onReplay(historyView),
  performance: onReplay(performanceView),
  attribution: onReplay(attributionView),
  basket: onReplay(basketView),
  reconciliation: onReplay(reconciliationView),
  intraday: onReplay(intradayView),

  template: (): Promise<Blob> => templateWorkbook(),
  sampleFiles: (): Promise<Blob> => tablesArchive(sampleMarket()),
};

export type Handlers = typeof handlers;

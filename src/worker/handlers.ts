import { historyOf, type IndexHistory } from '../analysis/history';
import { offerOf, type Offer } from '../analysis/offer';
import { finish, replay, type ReplayRequest } from '../engine/replay';
import { tablesArchive, templateWorkbook } from '../export/data-downloads';
import { assemble } from '../import/assemble';
import type { Extract } from '../import/extract';
import type { InputFile } from '../import/grid';
import { readFiles } from '../import/load';
import { note } from '../messages/note';
import { RULEBOOKS } from '../rulebooks';
import { sampleMarket } from '../sample';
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
}

let current: Session | undefined;

/** The sample is only made once something asks for it. */
const session = (): Session => (current ??= new Session({ market: sampleMarket(), extracts: [], warnings: [] }));

function overview(): Overview {
  const { market, extracts } = session().loaded;
  const today = new Date().toISOString().slice(0, 10);
  const offers = RULEBOOKS.map(({ id }) => offerOf(session().setting(id), today));
  return { sample: extracts.length === 0, stocks: market.securities.length, offers };
}

/** The session only changes once the new data have been put together, so a refusal leaves the old ones. */
function adopt(extracts: Extract[]): Overview {
  current = extracts.length > 0 ? new Session({ ...assemble(extracts), extracts }) : undefined;
  return overview();
}

const extractsExcept = (names: readonly string[]): Extract[] =>
  current?.loaded.extracts.filter((extract) => !names.includes(extract.file)) ?? [];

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
  history(request: ReplayRequest & { rulebook: string; index: string }): IndexHistory {
    const setting = session().setting(request.rulebook);
    return historyOf(setting, finish(replay(setting, request)), request.index);
  },

  template: (): Promise<Blob> => templateWorkbook(),
  sampleFiles: (): Promise<Blob> => tablesArchive(sampleMarket()),
};

export type Handlers = typeof handlers;

import type { Doubt } from '../../analysis/data-checks/doubts';
import type { StockNeeds } from '../../analysis/outlook/needs';
import { Forecast, type Outlook, type StockDetail } from '../../analysis/outlook/outlook';
import { trackRecord, type TrackRecord } from '../../analysis/outlook/track-record';
import { indexOf } from '../../engine/timeline/schedule';
import { cached } from '../../market/basics/collections';
import type { Day } from '../../market/calendar/day';
import { note, Refusal, type Note } from '../../text/note';
import type { Job } from '../core/job';
import { Recent } from '../core/recent';
import type { ReviewRequest } from '../core/requests';
import type { Data, Workbench } from '../core/workbench';
import { reviewDoubts } from './doubts';
import { labelsOf, type StockLabel } from './review';

export interface OutlookRequest extends ReviewRequest {
  asOf?: Day;
}

export interface OutlookView extends Outlook {
  request: OutlookRequest;
  name: Note;
  labels: Map<string, StockLabel>;
  doubts: Doubt[];
}

/** A forecast that has run no path yet. */
export function newForecast(workbench: Workbench, request: ReviewRequest, seed?: number): Forecast {
  const runContext = workbench.reviewContext(request);
  const { code } = indexOf(runContext.rulebook, request.index);
  return new Forecast({ runContext, month: request.review, index: code }, seed);
}

const FORECASTS_KEPT = 2;
const forecasts = new WeakMap<Data, Recent<Forecast>>();

/** The paths already run are kept, so the page sharpens the odds by asking again for more. */
function forecastOf(workbench: Workbench, request: ReviewRequest): Forecast {
  const kept = cached(forecasts, workbench.data, () => new Recent(FORECASTS_KEPT));
  return cached(kept, workbench.keyOf(request, request.review, request.index), () => newForecast(workbench, request));
}

export async function outlookView(
  today: Workbench,
  { runs, ...request }: OutlookRequest & { runs: number },
  job: Job,
): Promise<OutlookView> {
  const workbench = today.asOf(request.asOf);
  const { name } = indexOf(workbench.rulebook(request.rulebook), request.index);
  const outlook = await job.run(forecastOf(workbench, request).after(runs));
  return { ...outlook, request, name, labels: labelsOf(workbench, request), doubts: reviewDoubts(workbench, request) };
}

export async function outlookStockView(
  today: Workbench,
  { ticker, runs, ...request }: OutlookRequest & { ticker: string; runs: number },
  job: Job,
): Promise<StockDetail> {
  const workbench = today.asOf(request.asOf);
  const market = workbench.market(request.scenario);
  if (!market.knows(ticker)) throw new Refusal(note('refusal.noSuchStock', { ticker }));
  const forecast = forecastOf(workbench, request);
  const { dates } = await job.run(forecast.after(runs));
  return forecast.detailOf(market.security(ticker).tickerOn(dates.effective));
}

export function needsView(
  today: Workbench,
  { tickers, ...request }: OutlookRequest & { tickers: string[] },
  job: Job,
): Promise<StockNeeds[]> {
  return job.run(forecastOf(today.asOf(request.asOf), request).needsOf(tickers));
}

export function trackRecordView(workbench: Workbench, request: ReviewRequest, job: Job): Promise<TrackRecord> {
  const runContext = workbench.runContext(request);
  return job.run(trackRecord(runContext, indexOf(runContext.rulebook, request.index).code));
}

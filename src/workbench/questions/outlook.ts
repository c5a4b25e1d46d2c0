import type { Doubt } from '../../analysis/data-checks/doubts';
import type { StockNeeds } from '../../analysis/outlook/needs';
import { Forecast, type Outlook, type StockDetail } from '../../analysis/outlook/outlook';
import { trackRecord, type TrackRecord } from '../../analysis/outlook/track-record';
import { indexOf } from '../../engine/timeline/schedule';
import { marketAsOf } from '../../market/as-of';
import { cached } from '../../market/basics/collections';
import type { Day } from '../../market/calendar/day';
import { note, Refusal, type Note } from '../../text/note';
import { doubtsView } from './committee';
import type { Job } from '../../worker/job';
import { keyOf, Recent, Session } from '../session/session';
import { labelsOf, type ReviewRequest, type StockLabel } from './review';

export interface OutlookRequest extends ReviewRequest {
  asOf?: Day;
}

export interface OutlookView extends Outlook {
  request: OutlookRequest;
  name: Note;
  labels: Map<string, StockLabel>;
  doubts: Doubt[];
}

const pasts = new WeakMap<Session, Recent<Session>>();
const forecasts = new WeakMap<Session, Recent<Forecast>>();

/** The session that the user had on that day. */
function sessionAsOf(session: Session, asOf: Day | undefined): Session {
  if (!asOf) return session;
  const { loaded } = session;
  const own = cached(pasts, session, () => new Recent(2));
  return cached(own, asOf, () => new Session({ ...loaded, market: marketAsOf(loaded.market, asOf) }));
}

function forecastOf(whole: Session, request: OutlookRequest): Forecast {
  const session = sessionAsOf(whole, request.asOf);
  const runContext = session.runContext(request);
  const question = { runContext, month: request.review, index: indexOf(runContext.rulebook, request.index).code };
  const own = cached(forecasts, session, () => new Recent(2));
  return cached(own, keyOf(request, question.month, question.index), () => new Forecast(question));
}

/** The paths already run are kept, so the page sharpens the odds by asking again for more. */
export async function outlookView(
  whole: Session,
  { runs, ...request }: OutlookRequest & { runs: number },
  job: Job,
): Promise<OutlookView> {
  const session = sessionAsOf(whole, request.asOf);
  const { name } = indexOf(session.runContext(request).rulebook, request.index);
  const outlook = await job.run(forecastOf(whole, request).after(runs));
  return { ...outlook, request, name, labels: labelsOf(session, request), doubts: doubtsView(session, request) };
}

export async function outlookStockView(
  whole: Session,
  { ticker, runs, ...request }: OutlookRequest & { ticker: string; runs: number },
  job: Job,
): Promise<StockDetail> {
  const { market } = sessionAsOf(whole, request.asOf).runContext(request);
  if (!market.knows(ticker)) throw new Refusal(note('refusal.noSuchStock', { ticker }));
  const forecast = forecastOf(whole, request);
  const { dates } = await job.run(forecast.after(runs));
  return forecast.detailOf(market.security(ticker).tickerOn(dates.effective));
}

export function needsView(
  whole: Session,
  { tickers, ...request }: OutlookRequest & { tickers: string[] },
  job: Job,
): Promise<StockNeeds[]> {
  return job.run(forecastOf(whole, request).needsOf(tickers));
}

export function trackRecordView(session: Session, request: ReviewRequest, job: Job): Promise<TrackRecord> {
  const runContext = session.runContext(request);
  return job.run(trackRecord(runContext, indexOf(runContext.rulebook, request.index).code));
}

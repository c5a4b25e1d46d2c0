import type { Handler } from '../core/handler';
import type { Job } from '../core/job';
import { reviewView, stockView } from '../questions/review';
import type { DataSet, Held, Overview, Session } from './session';

/** Puts a question to the workbench on the session's present data. */
export function onWorkbench<Request, Answer>(
  handler: Handler<Request, Answer>,
): (session: Session, request: Request, job: Job) => Answer | Promise<Answer> {
  return (session, request, job) => handler(session.workbench, request, job);
}

/** The handlers that a first visit needs. The others, with the importer and the exports, are fetched on first use. */
export const firstHandlers = {
  load: (session: Session, dataSet: DataSet, job: Job): Promise<Overview | Held> => session.load(dataSet, job),
  review: onWorkbench(reviewView),
  stock: onWorkbench(stockView),
};

import type { Job } from './job';
import type { Workbench } from './workbench';

/** How any question is answered, whether the page, the command line or a script asks it. */
export type Handler<Request, Answer> = (workbench: Workbench, request: Request, job: Job) => Answer | Promise<Answer>;

type AnyHandler = (subject: never, request: never, job: Job) => unknown;

/** A map of handlers as its callers see it: a method for each, from the request to the answer. */
export type Methods<Handlers extends Record<string, AnyHandler>> = {
  [Name in keyof Handlers]: (request: Parameters<Handlers[Name]>[1]) => Promise<Awaited<ReturnType<Handlers[Name]>>>;
};

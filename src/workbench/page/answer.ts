import type { Methods } from '../core/handler';
import type { Job } from '../core/job';
import { firstHandlers } from './first-handlers';
import type { handlers } from './handlers';
import type { Session } from './session';

export type Questions = Methods<typeof handlers>;
export type QuestionName = keyof Questions;
export type RequestOf<Name extends QuestionName> = Parameters<Questions[Name]>[0];
export type AnswerOf<Name extends QuestionName> = Awaited<ReturnType<Questions[Name]>>;

type AnyHandler = (session: Session, request: unknown, job: Job) => unknown;

/** Finds a question's handler, and fetches it first if a first visit does not need it. */
export async function handlerOf(name: QuestionName): Promise<AnyHandler> {
  const known: Partial<typeof handlers> = name in firstHandlers ? firstHandlers : (await import('./handlers')).handlers;
  return known[name] as AnyHandler;
}

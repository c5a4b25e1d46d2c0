// The shapes of the worker's answers, for the page, which imports from no deeper layer.
export type { Readiness } from '../engine/inputs';
export type { Contribution } from '../analysis/attribution';
export type { Intraday } from '../analysis/intraday';
export type { Performance } from '../analysis/performance';
export type { Comparison, Reconciliation } from '../analysis/reconciliation';
export type { DivisorEntry, EntryKind } from '../engine/index-record';
export type * from './history-views';
export type { Offer } from '../analysis/offer';
export type { IndexReview } from '../engine/review';
export type * from '../engine/trace';
export type { Member } from '../engine/weighing';
export type { InputFile } from '../import/grid';
export type { Handlers, Overview } from './handlers';
export type { Progress } from './job';
export type * from './views';

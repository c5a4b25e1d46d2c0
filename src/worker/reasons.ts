// What puts the worker's answers into words, for the page.
export { findingOf, isOutForLackOfData, pathOf, remarkOn, verdictOn } from '../analysis/review/reasons';
export { describeDecision } from '../engine/decisions';
export * from '../papers/describe';
export * from '../papers/manual-entry-words';
export * from '../papers/source-words';

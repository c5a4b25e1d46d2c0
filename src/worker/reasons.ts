// What puts the worker's answers into words, for the page.
export { findingOf, pathOf, remarkOn, verdictOn } from '../analysis/review/reasons';
export { describeDecision } from '../engine/timeline/decisions';
export * from '../papers/describe';

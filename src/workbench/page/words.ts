// What puts the worker's answers into words, for the page.
export {
  decidingEntry,
  findingOf,
  groundsOf,
  isOutForLackOfData,
  pathOf,
  remarkOn,
  verdictOn,
} from '../../analysis/review/reasons';
export { dividendGap } from '../../analysis/performance/dividend-gap';
export { describeDecision } from '../../engine/decisions';
export * from '../../reports/words/describe';
export * from '../../reports/words/headlines';
export * from '../../reports/words/manual-entry-words';
export * from '../../reports/words/source-words';

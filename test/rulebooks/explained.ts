import { opened } from '../../src/analysis/review/statistic-view';
import { say } from '../../src/text/say';

export const stepOf = (review, id, code = review.indices[0].code) =>
  review.index(code).steps.find((step) => step.id === id);

/** A step's rule in words, after its clause. */
export function ruleOf(review, id, code) {
  const { clause, rule } = stepOf(review, id, code);
  return `${clause}: ${say(rule)}`;
}

/** What a step found of a stock, in words after its outcome. */
export function findingOf(review, id, ticker, code) {
  const { outcome, reason, missing } = review.check(id, ticker, code);
  return [outcome, reason ? say(reason) : missing].filter(Boolean).join(': ');
}

/** One stock's statistic with its months, as the stock's page opens it. */
export const statisticOf = (review, measure, ticker) =>
  opened(
    review.statistics.find((own) => own.measure === measure),
    ticker,
  );

/** An index's changes between reviews, each as its date, its clauses and its words. */
export const logOf = (run, index) =>
  run.changes(index).map(({ date, clause, what }) => `${date} ${clause}: ${say(what)}`);

/** The same as dates with those who left and those who entered. */
export const movesOf = (run, index) =>
  run.changes(index).map(({ date, basket }) => [date, basket.removed.join(), basket.added.join()]);

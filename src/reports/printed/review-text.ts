import { compareBaskets } from '../../analysis/what-if/comparison';
import { required } from '../../market/basics/collections';
import type { IndexReview, Review } from '../../analysis/review/review';
import type { Rulebook, RunContext } from '../../engine/rulebook';
import type { Member } from '../../engine/basket';
import { describeRulesAlone } from '../words/describe';
import { textTable } from '../text-table';
import { isOutForLackOfData, verdictOn } from '../../analysis/review/reasons';
import { describeDecision } from '../../engine/decisions';
import { formatNumber, formatPercent } from '../../text/format';
import { closesNote } from '../../analysis/review/close-days';
import { everyReason, verdictsOn } from '../../analysis/review/every-reason';
import type { Note } from '../../text/note';
import { say, t } from '../../text/say';

export function weightsText(index: string, members: readonly Member[], closes: Note): string {
  const titles = (['ticker', 'close', 'shares', 'freeFloat', 'cappingFactor', 'weight'] as const).map((name) =>
    t(`column.${name}`),
  );
  const rows = members.map(({ ticker, close, shares, freeFloat, cappingFactor, weight }) => [
    ticker,
    formatNumber(close),
    formatNumber(shares),
    formatPercent(freeFloat, 0),
    formatNumber(cappingFactor, 4),
    formatPercent(weight),
  ]);
  return `${t('cli.members', { index, count: members.length })}\n${textTable([titles, ...rows])}\n${say(closes)}`;
}

function indexText(runContext: RunContext, month: string, index: IndexReview): string {
  const { code, members, steps, added, removed, reserve, previous, weighedOn } = index;
  const whyOut = (ticker: string): Note[] =>
    verdictsOn(steps, ticker, isOutForLackOfData(steps, ticker) ? everyReason(runContext, month, index)(ticker) : []);
  const changes = [
    ...added.map((ticker) => `+ ${ticker}  ${say(verdictOn(steps, ticker, true))}`),
    ...removed.map((ticker) => `- ${ticker}  ${whyOut(ticker).map(say).join('. ')}`),
  ];
  return [
    weightsText(code, members, closesNote(runContext.market, members, weighedOn)),
    ...(previous && !previous.partial ? changes : [t('cli.firstConstruction')]),
    ...(reserve.length > 0 ? [t('cli.reserve', { tickers: reserve.join(', ') })] : []),
  ].join('\n');
}

function decisionsText({ indices, decisions }: Review, byRulesAlone: Review): string {
  const effects = indices.flatMap((index, position) => {
    const comparison = compareBaskets(required(byRulesAlone.indices[position], index.code), index);
    return comparison.turnover === 0 ? [] : `${t('decisions.alone')}, ${index.code}: ${describeRulesAlone(comparison)}`;
  });
  return [t('decisions.taken'), ...decisions.map((decision) => say(describeDecision(decision))), ...effects].join('\n');
}

export function reviewText(rulebook: Rulebook, runContext: RunContext, review: Review, byRulesAlone?: Review): string {
  const { month, indices } = review;
  const { data, capping, effective } = review.dates;
  const heading = t('cli.heading', { rulebook: rulebook.name, month, data, capping, effective });
  const edition = t(rulebook.amended ? 'review.amendedEdition' : 'review.edition', { edition: rulebook.edition });
  const indexTexts = indices
    .filter((index) => index.members.length + index.removed.length > 0)
    .map((index) => indexText(runContext, month, index));
  const decisions = byRulesAlone ? [decisionsText(review, byRulesAlone)] : [];
  return [`${heading}\n${edition}`, ...indexTexts, ...decisions].join('\n\n');
}

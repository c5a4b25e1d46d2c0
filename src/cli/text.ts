import { compareBaskets } from '../analysis/what-if/comparison';
import type { IndexHistory } from '../analysis/performance/history';
import type { NamedParameter } from '../workspace/named-parameters';
import type { IndexReview, Review } from '../analysis/review/review';
import type { Rulebook, RunContext } from '../engine/rulebook';
import type { Member } from '../engine/basket';
import { describeRulesAlone } from '../reports/words/describe';
import { textTable } from '../reports/text-table';
import { isOutForLackOfData, verdictOn } from '../analysis/review/reasons';
import { describeDecision } from '../engine/decisions';
import { formatNumber, formatPercent } from '../text/format';
import { closesNote } from '../analysis/review/close-days';
import { everyReason, verdictsOn } from '../analysis/review/every-reason';
import type { Note } from '../text/note';
import { say, t } from '../text/say';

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

function rulesAloneText(index: IndexReview, alone: IndexReview): string[] {
  const comparison = compareBaskets(alone, index);
  return comparison.turnover === 0 ? [] : [`${t('decisions.alone')}, ${index.code}: ${describeRulesAlone(comparison)}`];
}

export function reviewText(
  rulebook: Rulebook,
  runContext: RunContext,
  { month, dates, indices, decisions }: Review,
  alone?: Review,
): string {
  const { data, capping, effective } = dates;
  const heading = t('cli.heading', { rulebook: rulebook.name, month, data, capping, effective });
  return [
    `${heading}\n${t(rulebook.amended ? 'review.amendedEdition' : 'review.edition', { edition: rulebook.edition })}`,
    ...indices
      .filter((index) => index.members.length + index.removed.length > 0)
      .map((index) => indexText(runContext, month, index)),
    ...(alone
      ? [
          [
            t('decisions.taken'),
            ...decisions.map((decision) => say(describeDecision(decision))),
            ...indices.flatMap((index, at) => rulesAloneText(index, alone.indices[at]!)),
          ].join('\n'),
        ]
      : []),
  ].join('\n\n');
}

export function historyText({ days, price, totalReturn, divisor }: IndexHistory, alone?: IndexHistory): string {
  const titles = (['date', 'price', 'totalReturn', 'divisor'] as const).map((name) => t(`column.${name}`));
  return textTable([
    [...titles, ...(alone ? [t('decisions.alone')] : [])],
    ...days.map((day, at) => [
      day,
      formatNumber(price[at]!, 2),
      formatNumber(totalReturn[at]!, 2),
      formatNumber(divisor[at]!),
      ...(alone ? [formatNumber(alone.price[at]!, 2)] : []),
    ]),
  ]);
}

export function parametersText(parameters: readonly NamedParameter[]): string {
  return parameters
    .map((parameter) => {
      const { name, clause, value } = parameter;
      const range =
        parameter.unit === 'switch'
          ? t('cli.switchRange')
          : t('cli.range', { min: parameter.min, max: parameter.max, unit: parameter.unit });
      return `${name} = ${value}\n    ${t('cli.parameter', { label: t(`parameter.${name}`), clause, range })}`;
    })
    .join('\n');
}

import type { IndexReview } from '../../analysis/review/review';
import type { BasketComparison } from '../../analysis/what-if/comparison';
import { formatPercent } from '../../text/format';
import { note, type Note } from '../../text/note';
import { say, t } from '../../text/say';
import { itemAt } from '../../text/required';

const MOST_NAMED = 5;

function movers(tickers: readonly string[], verb: 'enter' | 'leave'): Note[] {
  const { length: count } = tickers;
  if (count === 0) return [];
  if (count > MOST_NAMED) return [note(verb === 'enter' ? 'headline.manyEnter' : 'headline.manyLeave', { count })];
  return [note(count === 1 ? `headline.${verb}s` : `headline.${verb}`, { tickers })];
}

/** "MCH and TCX enter; PLX and TPB leave." */
export function describeChanges({ added, removed }: Pick<IndexReview, 'added' | 'removed'>): string {
  const moves = [...movers(added, 'enter'), ...movers(removed, 'leave')];
  return moves.length > 0 ? `${moves.map(say).join('; ')}.` : t('result.noChanges');
}

/** `members` has the largest first. */
export function describeMembers(members: IndexReview['members']): string | undefined {
  const [largest] = members;
  if (!largest) return undefined;
  const count = members.length;
  const smallest = itemAt(members, count - 1);
  const equal = count > 1 && formatPercent(largest.weight) === formatPercent(smallest.weight);
  return t(equal ? 'headline.equal' : 'headline.largest', { count, ...largest });
}

/** What a scenario, which is the second side, does to a basket. */
export function describeEffect({ differences, turnover }: BasketComparison): string {
  const onlyIn = (side: 0 | 1): string[] =>
    differences.filter(({ heldBy }) => heldBy === side).map(({ ticker }) => ticker);
  const removed = onlyIn(0);
  const added = onlyIn(1);
  const members =
    added.length > 0 && removed.length > 0
      ? t('headline.scenarioSwap', { added, removed })
      : differences.length === 0
        ? t('headline.scenarioSame')
        : t(added.length > 0 ? 'headline.scenarioIn' : 'headline.scenarioOut', { tickers: [...added, ...removed] });
  return `${members} ${t('headline.weightMoved', { turnover })}`;
}

/** What a review found, as every page and paper opens with it. */
export function reviewHeadline(index: IndexReview): string {
  const { previous, members, turnover } = index;
  if (!previous || previous.partial) return t('headline.chosen', { count: members.length });
  return [describeChanges(index), ...(turnover === undefined ? [] : [t('headline.turnover', { turnover })])].join(' ');
}

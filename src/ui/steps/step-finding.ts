import { itemAt } from '../../text/required';
import { t } from '../../text/say';
import { findingOf } from '../../workbench/page/words';
import type { CappingStep, Check, RankingStep, RoundingStep, Step } from '../../workbench/page/types';
import { distanceOf } from '../results/checks';
import type { ReviewContextValue } from '../results/review-context';
import { isIdle } from '../results/step-summaries';
import { capName } from '../pictures/CappingBars';

const MOST_NAMED = 4;

const tickersOf = (checks: readonly Check[]): string[] => checks.map(({ ticker }) => ticker);
const isOut = ({ outcome }: Check): boolean => outcome === 'failed' || outcome === 'no_data';

function ofTest(step: Step, before: ReadonlySet<string>): string {
  const { remaining } = step;
  const out = tickersOf(step.checks.filter(isOut));
  const members = out.filter((ticker) => before.has(ticker));
  if (out.length === 0) return t(isIdle(step) ? 'headline.untested' : 'headline.allPass', { count: remaining });
  if (out.length <= MOST_NAMED) return t('headline.namedOut', { tickers: out, remaining });
  const dropped = t('headline.dropOut', { count: out.length, remaining });
  return members.length > 0 ? `${dropped} ${t('headline.membersOut', { tickers: members })}` : dropped;
}

function ofRanking({ role, checks, measure }: RankingStep, { before, after, reserve }: ReviewContextValue): string {
  if (role === 'reserve')
    return reserve.length > 0 ? t('headline.reserves', { tickers: reserve }) : t('headline.noReserves');
  if (role === 'order' && checks[0])
    return t('headline.ranked', { ticker: checks[0].ticker, count: checks.length, measure: t(`measure.${measure}`) });
  const out = tickersOf(checks.filter(isOut));
  const taken = tickersOf(checks).filter((ticker) => !out.includes(ticker));
  if (role === 'preference') return t('headline.keptFirst', { count: taken.length });
  const members = out.filter((ticker) => before.has(ticker));
  const newcomers = before.size > 0 && taken.length === after.size ? taken.filter((ticker) => !before.has(ticker)) : [];
  return [
    t('headline.taken', { count: taken.length, total: checks.length }),
    ...(newcomers.length > 0 ? [t('headline.newcomers', { tickers: newcomers })] : []),
    ...(members.length > 0 ? [t('headline.membersLeft', { tickers: members })] : []),
  ].join(' ');
}

function ofRounding(step: RoundingStep): string {
  const { checks } = step;
  const moved = checks.filter(({ margin }) => margin).sort((a, b) => distanceOf(b) - distanceOf(a));
  const [furthest] = moved;
  if (!furthest) return t('headline.notRounded');
  const { ticker } = furthest;
  const finding = findingOf(step, furthest);
  return t('headline.rounded', { count: moved.length, total: checks.length, ticker, finding });
}

function ofCapping({ caps, iterations }: CappingStep): string {
  const binding = new Set(iterations.at(-1)?.tranches.flatMap((tranche) => tranche.caps));
  const names = [...binding].sort((a, b) => a - b).map((position) => capName(itemAt(caps, position)));
  return names.length > 0 ? t('headline.capped', { caps: names }) : t('headline.notCapped');
}

/** What a step did, in a sentence. */
export function stepFinding(step: Step, first: boolean, context: ReviewContextValue): string {
  if (first) return t('headline.start', { count: step.remaining });
  if (step.kind === 'ranking') return ofRanking(step, context);
  if (step.kind === 'rounding') return ofRounding(step);
  return step.kind === 'capping' ? ofCapping(step) : ofTest(step, context.before);
}

import type { Need, StockNeeds } from '../analysis/outlook/needs';
import type { Range, StockOdds } from '../analysis/outlook/odds';
import type { Outlook, StockOutlook } from '../analysis/outlook/outlook';
import type { Fund } from '../analysis/review/fund-trades';
import { formatPercent } from '../text/format';
import { note } from '../text/note';
import { capitalise, say, t } from '../text/say';

/** A smaller chance of entering or leaving is not shown unless it is asked for. */
const WORTH_SHOWING = 0.02;
const NOTIONAL_FUND = 1000e9;

/** A simulated figure is never given as 0% or 100%. */
export function formatOdds(odds: number): string {
  if (odds > 0.99) return t('outlook.overMost');
  return odds < 0.01 ? t('outlook.underLeast') : formatPercent(odds, 0);
}

export const chanceOfChange = ({ member, odds }: StockOdds): number => (member ? 1 - odds : odds);

/** The stocks that may enter or leave, the likeliest first. */
export function contenders({ stocks }: Outlook): StockOutlook[] {
  return stocks
    .filter((stock) => chanceOfChange(stock) >= WORTH_SHOWING)
    .sort((a, b) => chanceOfChange(b) - chanceOfChange(a));
}

export const isLikely = (stock: StockOdds): boolean => chanceOfChange(stock) > 0.5;

export function headlineOf(outlook: Outlook): string {
  if (!outlook.hasBasket) return t('outlook.likelyMembers');
  const open = outlook.daysLeft > 0;
  const likely = contenders(outlook).filter(isLikely);
  const [entering = [], leaving = []] = [false, true].map((member) =>
    likely
      .filter((stock) => stock.member === member)
      .map((stock) => (open ? `${stock.ticker} (${formatOdds(chanceOfChange(stock))})` : stock.ticker)),
  );
  const said = [
    entering.length > 0 && t(open ? 'outlook.likelyIn' : 'outlook.entering', { stocks: entering }),
    leaving.length > 0 && t(open ? 'outlook.likelyOut' : 'outlook.leaving', { stocks: leaving }),
  ].filter(Boolean);
  return said.join(' ') || t(open ? 'outlook.noneLikely' : 'outlook.noChange');
}

export function standingOf({ asOf, daysLeft: days, dates: { data }, runs }: Outlook): string {
  return days > 0
    ? `${t('outlook.daysLeft', { asOf, days, data })} ${t('outlook.paths', { runs })}`
    : t('outlook.settled', { asOf, data });
}

/** Three figures are all that a month's median deserves. A floor is rounded up, so that it is still enough. */
function roughly(value: number, bound?: Need['bound']): number {
  const unit = 10 ** Math.max(0, Math.floor(Math.log10(value || 1)) - 2);
  return Math[bound ? (bound === 'atLeast' ? 'ceil' : 'floor') : 'round'](value / unit) * unit;
}

export function describeNeed({ lever, bound, needed: exact, now, close, from, to }: Need): string {
  const needed = roughly(exact, bound);
  const said = { bound: note(`outlook.bound.${bound}`), needed, from, to };
  return lever === 'price'
    ? t('outlook.need.price', { ...said, now: Math.round(now) })
    : t('outlook.need.volume', { ...said, now: roughly(now), value: needed * close });
}

/** The nearest need first. One that has a place must meet them all; for one without, any will do. */
export function describeNeeds({ steady, needs }: StockNeeds): string[] {
  const distance = ({ needed, now }: Need): number => Math.abs(Math.log(needed / now));
  const sentences = needs
    .toSorted((a, b) => distance(a) - distance(b))
    .map((own, at) =>
      [
        t(at === 0 ? 'outlook.needsIn' : steady ? 'outlook.needsAnd' : 'outlook.needsOr', { need: describeNeed(own) }),
        ...(at === 0 && own.insteadOf.length > 0 ? [t('outlook.insteadOf', { tickers: own.insteadOf })] : []),
      ].join(' '),
    );
  return sentences.length > 0 ? sentences : [t(steady ? 'outlook.safe' : 'outlook.beyondReach')];
}

export function describeLimits({ daysLeft, blindSpots }: Outlook): string[] {
  return [
    ...blindSpots.map(({ missing, tickers }) =>
      t('outlook.blindSpot', { tickers, input: note(`input-name.${missing}`) }),
    ),
    ...(daysLeft > 0 ? [t('outlook.limitFacts'), t('outlook.limitCommittee')] : []),
  ];
}

export function describeVerdict({ daysLeft }: Outlook, { verdict }: StockOutlook): string {
  const { clause, finding } = verdict.values ?? {};
  if (!clause || !finding) return `${say(verdict)}.`;
  const why = t('outlook.why', { finding, clause });
  return daysLeft > 0
    ? t(verdict.code === 'verdict.in' ? 'outlook.steadyIn' : 'outlook.steadyOut', { why })
    : capitalise(why);
}

export interface Flow extends StockOutlook {
  /** What the funds buy: in VND, in shares, and in days of the stock's volume. */
  bought: { value: Range; shares: Range; days?: Range };
}

const times = ({ mean, low, middle, high }: Range, by: number): Range => ({
  mean: mean * by,
  low: low * by,
  middle: middle * by,
  high: high * by,
});

/** The largest expected flow first, for the funds of this index or else for a notional one. */
export function flowsOf(outlook: Outlook, funds: readonly Fund[]): { flows: Flow[]; about: string } {
  const own = funds.reduce((sum, fund) => sum + (fund.index === outlook.index ? fund.size : 0), 0);
  const size = own || NOTIONAL_FUND;
  const flows = outlook.stocks
    .filter(({ member, odds }) => member || odds >= WORTH_SHOWING)
    .map((stock) => {
      const [value, shares] = [times(stock.flow.value, size), times(stock.flow.shares, size)];
      return { ...stock, bought: { value, shares, days: stock.volume ? times(shares, 1 / stock.volume) : undefined } };
    })
    .sort((a, b) => Math.abs(b.bought.value.mean) - Math.abs(a.bought.value.mean));
  const about = [
    outlook.hasBasket ? t(own ? 'outlook.flowsOf' : 'outlook.flowsPer', { size }) : t('outlook.noFlows'),
    ...(outlook.daysLeft > 0 ? [t('outlook.ranges')] : []),
  ];
  return { flows, about: about.join(' ') };
}

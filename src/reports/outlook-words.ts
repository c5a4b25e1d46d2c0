import { distanceOf, type Need, type StockNeeds } from '../analysis/outlook/needs';
import type { Range, StockOdds, Stop } from '../analysis/outlook/odds';
import type { Outlook, StockOutlook } from '../analysis/outlook/outlook';
import type { Fund } from '../analysis/review/fund-trades';
import { groundsOf } from '../analysis/review/reasons';
import { formatPercent } from '../text/format';
import { note, type Note } from '../text/note';
import { capitalise, say, t } from '../text/say';
import { describeChanges } from './words/headlines';

/** A smaller chance of entering or leaving is not shown unless it is asked for. */
const WORTH_SHOWING = 0.02;
const LOT = 100;
const IN_THE_HEADLINE = 0.2;
/** A chance that is barely over even is not called likely. */
const CALLED_LIKELY = 0.6;
const NOTIONAL_FUND = 1000e9;

/** A simulated figure is never given as 0% or 100%. What no path in n has shown may still have a chance of 3 in n. */
export function formatOdds(odds: number, runs: number): string {
  const edge = Math.min(50, Math.ceil(300 / runs)) / 100;
  if (odds > 1 - edge) return t('outlook.over', { odds: formatPercent(1 - edge, 0) });
  return odds < edge ? t('outlook.under', { odds: formatPercent(edge, 0) }) : formatPercent(odds, 0);
}

export const formatChance = (stock: StockOdds): string => formatOdds(chanceOfChange(stock), stock.runs);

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
  const all = contenders(outlook);
  if (outlook.daysLeft <= 0 && all.length > 0) {
    const tickers = (member: boolean): string[] =>
      all.flatMap((stock) => (stock.member === member ? stock.ticker : []));
    return describeChanges({ added: tickers(false), removed: tickers(true) });
  }
  const likely = all.filter((stock) => chanceOfChange(stock) >= CALLED_LIKELY);
  const possible = all
    .filter((stock) => !likely.includes(stock) && chanceOfChange(stock) >= IN_THE_HEADLINE)
    .slice(0, 4);
  const sentence = (
    code: 'likelyIn' | 'likelyOut' | 'possiblyIn' | 'possiblyOut',
    among: StockOutlook[],
    member: boolean,
  ): string[] => {
    const stocks = among.flatMap((stock) =>
      stock.member === member ? `${stock.ticker} (${formatChance(stock)})` : [],
    );
    return stocks.length > 0 ? [t(`outlook.${code}`, { stocks })] : [];
  };
  const said = [
    ...sentence('likelyIn', likely, false),
    ...sentence('likelyOut', likely, true),
    ...sentence('possiblyIn', possible, false),
    ...sentence('possiblyOut', possible, true),
  ];
  return (
    said.join(' ') ||
    t(outlook.kind === 'update' ? 'outlook.update' : outlook.daysLeft > 0 ? 'outlook.noneLikely' : 'result.noChanges')
  );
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

function describeNeed({ lever, bound, needed: exact, now, close, from, to }: Need): string {
  const needed = roughly(exact, bound);
  const said = { bound: note(`outlook.bound.${bound}`), needed, from, to };
  return lever === 'price'
    ? t('outlook.need.price', { ...said, now: Math.round(now) })
    : t('outlook.need.volume', { ...said, now: roughly(now), value: needed * close });
}

/** The nearest need first. One that has a place must meet them all; for one without, any will do. */
export function describeNeeds({ steady, needs }: StockNeeds): string[] {
  const sentences = needs
    .toSorted((a, b) => distanceOf(a) - distanceOf(b))
    .map((need, at) =>
      [
        t(at === 0 ? 'outlook.needsIn' : steady ? 'outlook.needsAnd' : 'outlook.needsOr', { need: describeNeed(need) }),
        ...(at === 0 && need.insteadOf.length > 0 ? [t('outlook.insteadOf', { tickers: need.insteadOf })] : []),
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
  if (verdict.code === 'verdict.notConsidered') return `${say(verdict)}.`;
  const why = `${say(groundsOf(verdict))}.`;
  return daysLeft > 0
    ? t(verdict.code === 'verdict.out' ? 'outlook.steadyOut' : 'outlook.steadyIn', { why })
    : capitalise(why);
}

export const describeRivals = ({ member, pushedOutBy: tickers }: StockOdds): string[] =>
  tickers.length > 0 ? [t(member ? 'outlook.pushedOut' : 'outlook.competes', { tickers })] : [];

export const stepOf = ({ id, byRank }: Stop): Note => note(byRank ? 'outlook.rank' : `step.${id}`);

const sizeOf = ({ index }: Outlook, funds: readonly Fund[]): number =>
  funds.reduce((sum, fund) => sum + (fund.index === index ? fund.size : 0), 0);

/** The mean of all paths is a trade that no fund will make, so this is the trade if the change comes. */
export function describeTrade(
  outlook: Outlook,
  { member, flowIfChanged }: StockOdds,
  funds: readonly Fund[],
): string[] {
  const size = sizeOf(outlook, funds) || NOTIONAL_FUND;
  const value = Math.abs(flowIfChanged ?? 0) * size;
  return value && outlook.hasBasket && outlook.daysLeft > 0
    ? [t(member ? 'outlook.ifItLeaves' : 'outlook.ifItEnters', { value, size })]
    : [];
}

export interface Flow extends StockOutlook {
  /** What the funds buy: in VND, in shares, and in days of the stock's volume. */
  bought: { value: Range; shares: Range; days?: Range };
}

const times = ({ mean, low, middle, high }: Range, by: number, round = (exact: number): number => exact): Range => ({
  mean: round(mean * by),
  low: round(low * by),
  middle: round(middle * by),
  high: round(high * by),
});

/** The largest expected flow first, for the funds of this index or else for a notional one. */
export function flowsOf(outlook: Outlook, funds: readonly Fund[]): { flows: Flow[]; about: string } {
  const tracking = sizeOf(outlook, funds);
  const size = tracking || NOTIONAL_FUND;
  const flows = outlook.stocks
    .filter(({ member, odds }) => member || odds >= WORTH_SHOWING)
    .map((stock) => {
      const value = times(stock.flow, size);
      // A member without a close has a flow in VND, but none in shares.
      const sharesPerDong = stock.close === undefined ? NaN : 1 / stock.close;
      const shares = times(value, sharesPerDong, (count) => Math.round(count / LOT) * LOT);
      return { ...stock, bought: { value, shares, days: stock.volume ? times(shares, 1 / stock.volume) : undefined } };
    })
    .sort((a, b) => Math.abs(b.bought.value.mean) - Math.abs(a.bought.value.mean));
  const about = [
    outlook.hasBasket ? t(tracking ? 'outlook.flowsOf' : 'outlook.flowsPer', { size }) : t('outlook.noFlows'),
    ...(outlook.daysLeft > 0 ? [t('outlook.ranges')] : []),
  ];
  return { flows, about: about.join(' ') };
}

import type { IndexReview, Review } from './review';
import type { RunContext } from '../../engine/rulebook';
import { withWeights } from '../../engine/weighting/weigh';
import { cached, keyByTicker, sumOf } from '../../market/basics/collections';
import { earlier, type Day } from '../../market/calendar/day';
import type { Market } from '../../market/market';
import { eveOf } from '../../market/securities/security';
import { averageVolume } from '../../market/statistics/statistics';
import { note, type Note } from '../../text/note';
import { itemAt } from '../../text/required';
import { closesNote } from './close-days';

const LOT = 100;

export interface Fund {
  name: string;
  index: string;
  /** Net assets, in VND. */
  size: number;
}

export interface ProForma {
  /** The latest closes before the new basket is in force. */
  day: Day;
  /** Without an old basket there is nothing to trade from. */
  fromNothing: boolean;
  stocks: { ticker: string; close: number; oldWeight: number; newWeight: number }[];
}

export function proForma(
  runContext: RunContext,
  { dates, outgoing }: Pick<Review, 'dates' | 'outgoing'>,
  index: IndexReview,
): ProForma {
  const { market } = runContext;
  const { calendar } = market;
  const eve = eveOf(dates.effective);
  const day = calendar.days[calendar.positionUpTo(eve)] ?? earlier(index.weighedOn, eve);
  const fresh = withWeights(
    index.members.map((member) => {
      const security = market.security(member.ticker);
      return {
        ...member,
        shares: security.carry(member.openingShares, eve, day),
        close: security.closeOn(day) ?? member.close,
      };
    }),
  );
  const old = keyByTicker(outgoing(index.code, day));
  const next = keyByTicker(fresh);
  const stocks = [...new Map([...next, ...old]).values()].map(({ ticker, close }) => ({
    ticker,
    close,
    oldWeight: old.get(ticker)?.weight ?? 0,
    newWeight: next.get(ticker)?.weight ?? 0,
  }));
  return { day, fromNothing: old.size === 0, stocks };
}

export interface Trade {
  ticker: string;
  close: number;
  /** Shares to buy, or to sell if negative, for each fund in turn. */
  byFund: number[];
  shares: number;
  value: number;
  daysOfVolume?: number;
}

/** To the nearest lot, and half a lot away from zero, so that a sale rounds as the same purchase would. */
const inLots = (shares: number): number =>
  Math.sign(shares) * Math.round(Math.abs(Number((shares / LOT).toPrecision(12)))) * LOT + 0;

/** What funds that hold their old baskets exactly must trade to hold the new ones, largest purchase first. */
export function fundTrades(market: Market, funds: readonly { size: number; proForma: ProForma }[]): Trade[] {
  const trades = new Map<string, { close: number; day: Day; byFund: number[] }>();
  funds.forEach(({ size, proForma: { day, stocks, fromNothing } }, at) => {
    for (const { ticker, close, oldWeight, newWeight } of fromNothing ? [] : stocks) {
      const trade = cached(trades, ticker, () => ({ close, day, byFund: funds.map(() => 0) }));
      trade.byFund[at] = inLots((size * (newWeight - oldWeight)) / close);
    }
  });
  return [...trades]
    .filter(([, { byFund }]) => byFund.some(Boolean))
    .map(([ticker, { close, day, byFund }]) => {
      const shares = sumOf(byFund, (fundShares) => fundShares);
      const volume = averageVolume(market.security(ticker), day);
      return {
        ticker,
        close,
        byFund,
        shares,
        value: shares * close,
        daysOfVolume: volume ? Math.abs(shares) / volume : undefined,
      };
    })
    .sort((a, b) => b.value - a.value);
}

export interface FundTrades {
  funds: Fund[];
  trades: Trade[];
  /** Which day the closes are from, and which funds are left out for want of an old basket. */
  tradeNotes: Note[];
}

/** The trades of those funds that track an index of this review. */
export function tradesAt(runContext: RunContext, review: Review, all: readonly Fund[]): FundTrades {
  const tracking = all.flatMap((fund) => {
    const index = review.indices.find(({ code }) => code === fund.index);
    return index ? [{ ...fund, proForma: proForma(runContext, review, index) }] : [];
  });
  const funds = tracking.filter((fund) => !fund.proForma.fromNothing);
  const trades = fundTrades(runContext.market, funds);
  return {
    funds: funds.map(({ name, index, size }) => ({ name, index, size })),
    trades,
    tradeNotes: [
      ...(trades.length > 0 ? [closesNote(runContext.market, trades, itemAt(funds, 0).proForma.day)] : []),
      ...tracking.flatMap((fund) =>
        fund.proForma.fromNothing ? note('trades.noBasket', { name: fund.name, index: fund.index }) : [],
      ),
    ],
  };
}

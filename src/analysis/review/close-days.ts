import type { Day } from '../../market/calendar/day';
import type { Market } from '../../market/market';
import { lastPriced } from '../../market/prices/series';
import { note, type Note } from '../../text/note';

/** The day of a stock's last close up to this one. None where its close is ready-made. */
export function closeDayOf(market: Market, ticker: string, day: Day): Day | undefined {
  return market.calendar.days[lastPriced(market.security(ticker).series, market.calendar.positionUpTo(day))];
}

/** Which day these stocks' closes are from, naming each whose last close is older. */
export function closesNote(market: Market, stocks: readonly { ticker: string }[], day: Day): Note {
  const days = stocks.flatMap(({ ticker }) => {
    const closeDay = closeDayOf(market, ticker, day);
    return closeDay ? { ticker, day: closeDay } : [];
  });
  const latest = days
    .map((close) => close.day)
    .sort()
    .at(-1);
  if (!latest) return note('closes.readyMade');
  const older = days.filter((close) => close.day < latest).map((close) => note('closes.ofStock', close));
  return older.length > 0 ? note('closes.mostly', { day: latest, older }) : note('closes.of', { day: latest });
}

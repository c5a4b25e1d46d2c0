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
    const own = closeDayOf(market, ticker, day);
    return own ? { ticker, day: own } : [];
  });
  const latest = days
    .map((own) => own.day)
    .sort()
    .at(-1);
  if (!latest) return note('closes.readyMade');
  const older = days.filter((own) => own.day < latest).map((own) => note('closes.ofStock', own));
  return older.length > 0 ? note('closes.mostly', { day: latest, older }) : note('closes.of', { day: latest });
}

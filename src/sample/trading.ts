import { adjust, PLAIN_TREATMENT } from '../market/securities/adjustment';
import type { TradingCalendar } from '../market/calendar/calendar';
import { groupBy } from '../market/basics/collections';
import { FAR_AHEAD, LONG_AGO } from '../market/calendar/day';
import { endsListing } from '../market/securities/listings';
import type { Series } from '../market/prices/series';
import type { EventRow } from '../market/schema/tables';
import { itemAt } from '../text/required';
import type { Company } from './company';
import type { Random } from './random';

const YEAR = 250;
/** How much of a stock's own drift is undone each day, which keeps the sizes plausible for years. */
const PULL = 0.004;

/** HOSE's price steps. */
export const toTick = (price: number): number => {
  const tick = price < 10_000 ? 10 : price < 50_000 ? 50 : 100;
  return Math.max(tick, Math.round(price / tick) * tick);
};

/** Daily log returns of a path that wanders but is pulled back towards its trend. */
export function wander(days: number, volatility: number, yearlyGrowth: number, random: Random): Float64Array {
  let away = 0;
  const steps = new Float64Array(days);
  for (let at = 0; at < days; at++) {
    const step = random.normal() * volatility - away * PULL;
    away += step;
    steps[at] = step + yearlyGrowth / YEAR;
  }
  return steps;
}

export const openingShares = ({ size, price }: Company): number => Math.round(size / price / 1000) * 1000;

/** A company's prices and trading, moved by the market, its own luck and its events. */
export function trade(
  company: Company,
  events: readonly EventRow[],
  tide: Float64Array,
  calendar: TradingCalendar,
  random: Random,
): Series {
  const { length } = calendar.days;
  const blank = (): Float64Array => new Float64Array(length).fill(NaN);
  const series = {
    close: blank(),
    volume: blank(),
    value: blank(),
    put_through_volume: blank(),
    put_through_value: blank(),
  };
  const exDates = groupBy(events, (event) => calendar.positionFrom(event.date));
  const start = calendar.positionFrom(company.facts.listed ?? LONG_AGO);
  const end = calendar.positionFrom(events.find(endsListing)?.date ?? FAR_AHEAD);
  const trendStart = calendar.positionFrom(company.trend?.from ?? FAR_AHEAD);
  const halts = company.statuses.filter(({ status }) => status.startsWith('suspended'));
  const luck = wander(length, company.volatility, 0, random);
  const float = company.facts.free_float ?? 0.3;
  let { price, turnover } = company;
  let shares = openingShares(company);

  for (let at = start; at < end; at++) {
    const today = exDates.get(at);
    if (today) {
      const adjustment = adjust(price, today, PLAIN_TREATMENT, shares);
      price = adjustment.price - adjustment.dividend / adjustment.multiple;
      shares = shares * adjustment.multiple + adjustment.added;
    }
    const day = itemAt(calendar.days, at);
    if (halts.some(({ from, to = FAR_AHEAD }) => day >= from && day <= to)) continue;
    const lately = company.lately && day >= company.lately.from ? company.lately : undefined;
    const trend = lately ?? (at >= trendStart && at < trendStart + 1.2 * YEAR ? company.trend : undefined);
    price *= Math.exp(itemAt(tide, at) + itemAt(luck, at) + (trend?.price ?? 0) / YEAR);
    if (trend) turnover *= Math.exp(trend.turnover / YEAR);

    const lots = Math.floor((shares * float * turnover * Math.exp(random.normal() * 0.45)) / 100);
    const close = toTick(price);
    const block = random.chance(0.12) ? Math.floor(lots * random.next()) * 100 : 0;
    series.close[at] = close;
    series.volume[at] = lots * 100;
    series.value[at] = lots * 100 * close;
    series.put_through_volume[at] = block;
    series.put_through_value[at] = block * close;
  }
  return series;
}

import { TradingCalendar } from '../market/calendar/calendar';
import { cached } from '../market/basics/collections';
import { addDays, dayNumber, fromDayNumber, type Day, type Period } from '../market/calendar/day';
import { Market } from '../market/market';
import { latestTickers } from '../market/securities/renames';
import type { Series } from '../market/prices/series';
import { emptyRowTables, type EventRow, type RowTables } from '../market/schema/tables';
import { itemAt } from '../text/required';
import { applyCast, hnxCast, hoseCast } from './cast';
import { INVENTED, ordinaryCompanies, type Company } from './company';
import { holdingsOf } from './holders';
import { Random } from './random';
import { openingShares, trade, wander } from './trading';

/** The Monday of each year's Tết week. */
const TET_WEEKS = ['2024-02-12', '2025-01-27', '2026-02-16', '2027-02-08'];
const FIXED_HOLIDAYS = ['01-01', '04-30', '05-01', '09-02'];
const RATES = { USD: 23_600, EUR: 25_700, GBP: 29_900, JPY: 165 };

function calendarOf({ from, to }: Period): TradingCalendar {
  const holidays = new Set(
    TET_WEEKS.flatMap((monday) => [
      ...[0, 1, 2, 3, 4].map((offset) => addDays(monday, offset)),
      ...FIXED_HOLIDAYS.map((day) => `${monday.slice(0, 4)}-${day}`),
    ]),
  );
  const weekdays = new TradingCalendar([], holidays);
  const days = Array.from({ length: dayNumber(to) - dayNumber(from) + 1 }, (_, at) =>
    fromDayNumber(dayNumber(from) + at),
  );
  return new TradingCalendar(
    days.filter((day) => weekdays.isTradingDay(day)),
    holidays,
  );
}

/** Most companies pay cash once a year, and some pay in shares too. */
function dividends(company: Company, days: readonly Day[], random: Random): Company['events'] {
  const events: Company['events'] = [];
  const amount = Math.round((company.price * random.between(0.01, 0.04)) / 100) * 100;
  const pays = random.chance(0.8);
  const ends = company.events.find(({ type }) => ['delisting', 'merger', 'split_up'].includes(type))?.date;
  for (let at = Math.floor(random.between(5, 245)); pays && at < days.length; at += 250) {
    const date = itemAt(days, at);
    if (date <= (company.facts.listed ?? '') || (ends && date >= ends)) continue;
    events.push({ date, type: 'cash_dividend', amount });
    if (company.events.length === 0 && random.chance(0.15))
      events.push({ date, type: 'stock_dividend', held: 100, received: random.pick([10, 15, 20]) });
  }
  return events;
}

function addRows(tables: RowTables, company: Company, days: readonly Day[], random: Random): EventRow[] {
  const { ticker, facts, changes } = company;
  const common = { ...INVENTED, ticker };
  const renamed = company.events.find((event) => event.type === 'rename');
  const events = [...company.events, ...dividends(company, days, random)].map((event) => ({
    ...common,
    ...event,
    ticker: renamed?.other && event.date > renamed.date ? renamed.other : ticker,
  }));
  tables.securities.push(
    { ...common, ...facts },
    { ...common, date: days[0], shares: openingShares(company) },
    ...changes.map((change) => ({ ...common, ...change })),
  );
  tables.statuses.push(...company.statuses.map((status) => ({ ...common, ...status })));
  tables.events.push(...events);
  tables.holdings.push(...holdingsOf(company));
  return events;
}

/** A fictional HOSE and HNX: companies, prices, events and exchange rates, but no index yet. */
export function inventMarket(period: Period, seed: number): Market {
  const random = new Random(seed);
  const calendar = calendarOf(period);
  const days = [...calendar.days];
  const taken = new Set<string>();
  const companies = [
    ...applyCast(
      ordinaryCompanies(
        { exchange: 'HOSE', count: 280, largest: 460e12, leaders: 'RFDRTFSFFFFUFSFFIESFFFMRFDFIFCMF' },
        taken,
        random,
      ),
      hoseCast,
    ),
    ...applyCast(
      ordinaryCompanies({ exchange: 'HNX', count: 120, largest: 34e12, leaders: 'FEFRFIFMFFRF' }, taken, random),
      hnxCast,
    ),
  ];

  const tables = emptyRowTables();
  const market = wander(days.length, 0.0085, 0.12, random);
  const tides = new Map<string, Float64Array>();
  const traded = companies.map((company): [string, Series] => {
    const tide = cached(tides, company.facts.sector, () =>
      wander(days.length, 0.005, 0, random).map((step, at) => step + itemAt(market, at)),
    );
    return [company.ticker, trade(company, addRows(tables, company, days, random), tide, calendar, random)];
  });

  tables.holidays = [...calendar.holidays].sort().map((date) => ({ ...INVENTED, date }));
  for (const [currency, first] of Object.entries(RATES)) {
    let rate = first;
    const steps = wander(days.length, currency === 'USD' ? 0.0008 : 0.004, 0.025, random);
    for (const [at, date] of days.entries()) {
      rate *= Math.exp(itemAt(steps, at));
      tables.fx.push({ ...INVENTED, date, currency, rate: Number(rate.toFixed(2)) });
    }
  }
  const keyOf = latestTickers(tables.events);
  return new Market(tables, {
    days,
    series: new Map(traded.map(([ticker, series]) => [keyOf(ticker), series])),
  });
}

import Decimal from 'decimal.js';
import { closest } from 'fastest-levenshtein';
import type { FloatDefinition } from '../../engine/basket';
import { factMeasure } from '../../engine/selection/common-measures';
import type { Input, Measure, StatisticMeasure } from '../../engine/trace';
import type { Treatment } from '../../market/securities/adjustment';
import { cached, nameKey } from '../../market/basics/collections';
import { monthsUpTo, type Day } from '../../market/calendar/day';
import type { Market } from '../../market/market';
import { dividendYield, priceReturn, volatility } from '../../market/statistics/returns';
import type { Security } from '../../market/securities/security';
import type { Window } from '../../market/statistics/statistics';
import { isMeasureFact } from '../../market/schema/facts';
import type { Exchange } from '../../market/schema/tables';
import { SECURITY_COLUMNS } from '../../market/schema/security-columns';
import { note, Refusal } from '../../text/note';
import { measuresOver } from '../hose/measures';
import { isOwnColumn, measureIdOf, unitOf, type MeasureName, type OwnColumn } from './definition';

const STATISTICS_MONTHS = 12;

export interface Measures {
  named: (name: MeasureName) => Measure;
  statistics: StatisticMeasure[];
  window: Window;
}

/** Refuses a column that no row has, since every stock would pass or tie on it. */
export function checkColumn(market: Market, name: OwnColumn): void {
  const { ownColumns } = market;
  if (ownColumns.some((column) => column === nameKey(name))) return;
  const column = name.slice('column:'.length);
  if (Object.hasOwn(SECURITY_COLUMNS, column)) throw new Refusal(note('defined.declaredColumn', { column }));
  throw new Refusal(
    ownColumns.length > 0
      ? note('defined.nearestColumn', { column, nearest: closest(name, ownColumns) })
      : note('defined.noColumn', { column }),
  );
}

/** HOSE's 12-month statistics, and the measures that only definitions have. */
export function measuresOn(
  market: Market,
  day: Day,
  exchanges: readonly Exchange[],
  float: FloatDefinition,
  treatment: Treatment,
): Measures {
  const hose = measuresOver(market, { ...monthsUpTo(day, STATISTICS_MONTHS), exchanges }, float);
  const { window } = hose;
  const measured = (name: MeasureName, needs: Input, of: (security: Security) => number | undefined): Measure => {
    const known = new Map<string, number>();
    const value = (ticker: string): number => cached(known, ticker, () => of(market.security(ticker)) ?? NaN);
    return {
      measure: measureIdOf(name),
      unit: unitOf(name),
      needs,
      of: (ticker) => (Number.isNaN(value(ticker)) ? undefined : value(ticker)),
    };
  };
  const measures = {
    average_market_cap: hose.averageMarketCap,
    float_market_cap: hose.floatMarketCap,
    trading_value: hose.tradingValue,
    matched_value: hose.matchedValue,
    matched_volume: hose.matchedVolume,
    turnover: hose.turnover,
    free_float: hose.freeFloat,
    months_listed: hose.monthsListed,
    foreign_room: measured('foreign_room', 'foreign_held', (security) => {
      const limit = security.fact('foreign_limit', day);
      const held = security.fact('foreign_held', day);
      return limit === undefined || held === undefined ? undefined : new Decimal(limit).minus(held).toNumber();
    }),
    // With no events at all, nothing is known of dividends.
    dividend_yield: measured('dividend_yield', 'dividends', (security) =>
      market.tables.events.length > 0 ? dividendYield(security, window) : undefined,
    ),
    price_return: measured('price_return', 'close', (security) => priceReturn(security, window, treatment)),
    volatility: measured('volatility', 'close', (security) => volatility(security, window, treatment)),
  };
  const column = (name: OwnColumn): Measure =>
    measured(name, name as Input, (security) => {
      const value = security.ownColumn(name, day);
      return typeof value === 'number' ? value : undefined;
    });
  return {
    named: (name) => {
      if (isOwnColumn(name)) return column(name);
      return isMeasureFact(name) ? factMeasure(market, name, day) : measures[name];
    },
    statistics: [hose.averageMarketCap, hose.tradingValue, hose.matchedValue, hose.matchedVolume],
    window,
  };
}

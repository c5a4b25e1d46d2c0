import { product } from '../../market/exact';
import Decimal from 'decimal.js';
import { membersOf } from '../../engine/basket';
import { commonMeasures, readyMade, type CommonMeasures } from '../../engine/selection/common-measures';
import type { Measure, StatisticMeasure } from '../../engine/selection/measure';
import type { ReviewContext } from '../../engine/rulebook';
import { cached } from '../../market/collections';
import { addDays, addMonths } from '../../market/day';
import type { Security } from '../../market/security';
import { dailyMean } from '../../market/statistics';
import { ALL_SHARE, INDICES, VIETNAM, type Values } from './parameters';
import { floatDefinition, investability, type PreviousBand } from './weighting';

/** What one review of a replay hands on to the next. */
export interface Memory {
  /** 5.4.3: reviews passed in a row since a member failed on liquidity. */
  passes: Map<Security, number>;
  /** 5.8.4 */
  lackedRoom: Set<Security>;
  /** 5.7.1.F: a factor held down by the foreign limit does not tell the band. */
  bands: Map<Security, number>;
}

export interface Sitting extends ReviewContext {
  p: Values;
  memory: Memory;
  previousBand: PreviousBand;
  members: Record<typeof VIETNAM | typeof ALL_SHARE, ReadonlySet<string>>;
  measures: CommonMeasures & { tradedValue: StatisticMeasure; foreignRoom: Measure; investableCap: Measure };
}

const memories = new WeakMap<object, Memory>();

export function sittingOf(context: ReviewContext, p: Values): Sitting {
  const { market, dates, previous, run } = context;
  const memory = cached(memories, run, () => ({
    passes: new Map(),
    lackedRoom: new Set<Security>(),
    bands: new Map(),
  }));
  const factors = new Map(
    INDICES.flatMap((index) => context.complete(index, 'previous')?.members ?? []).map(({ ticker, freeFloat }) => [
      market.security(ticker),
      freeFloat,
    ]),
  );
  const bands = new Map(memory.bands);
  const previousBand: PreviousBand = (security) =>
    factors.has(security) ? (bands.get(security) ?? factors.get(security)) : undefined;

  const window = { from: addDays(addMonths(dates.data, -p.liquidity.months), 1), to: dates.data };
  const common = commonMeasures(market, window, floatDefinition(p));
  const factorOf = investability(p, previousBand);
  const vietnam = membersOf(previous.get(VIETNAM));
  return {
    ...context,
    p,
    memory,
    previousBand,
    // Every member of the FTSE Vietnam Index is one of the All-Share (5.8.1), whether or not that basket is given.
    members: { [VIETNAM]: vietnam, [ALL_SHARE]: new Set([...membersOf(previous.get(ALL_SHARE)), ...vietnam]) },
    measures: {
      ...common,
      tradedValue: readyMade(
        market,
        dates.data,
        { measure: 'trading_value', unit: 'VND', needs: 'volume' },
        (security) => dailyMean(security, 'volumeAtClose', window) ?? dailyMean(security, 'tradingValue', window),
      ),
      // 5.6.1: rounded up to a whole per cent.
      foreignRoom: {
        measure: 'foreign_room',
        unit: 'ratio',
        needs: market.tables.securities.some((row) => row.foreign_limit !== undefined)
          ? 'foreign_held'
          : 'foreign_limit',
        of: (ticker) => {
          const [limit, held] = (['foreign_limit', 'foreign_held'] as const).map((fact) =>
            market.security(ticker).fact(fact, dates.data),
          );
          return limit === undefined || held === undefined
            ? undefined
            : new Decimal(limit).minus(held).toDecimalPlaces(2, Decimal.ROUND_CEIL).toNumber();
        },
      },
      investableCap: {
        measure: 'investable_cap',
        unit: 'VND',
        needs: 'free_float',
        of: (ticker) => product(common.marketCap.of(ticker), factorOf(market.security(ticker), dates.data)?.factor),
      },
    },
  };
}

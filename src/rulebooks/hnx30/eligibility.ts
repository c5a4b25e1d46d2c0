import { commonMeasures, type CommonMeasures } from '../../engine/selection/common-measures';
import { afterWaiting, withData } from '../../engine/selection/common-steps';
import { gate, notTested } from '../../engine/selection/gate';
import { inOrderOf, statisticMeasure, type StatisticMeasure } from '../../engine/selection/measure';
import type { ReviewContext } from '../../engine/rulebook';
import { screen, type Bound } from '../../engine/selection/screen';
import type { Pool } from '../../engine/trace';
import { failsFor, universe } from '../../engine/selection/universe';
import { earlier, lastDayOf, monthsUpTo } from '../../market/day';
import { quotient } from '../../market/exact';
import { monthlyTrading } from '../../market/statistics';
import { note } from '../../text/note';
import type { Values } from './parameters';
import { floatDefinition } from './weighting';

export interface Sitting extends ReviewContext {
  p: Values;
  measures: CommonMeasures & { thinMonths: StatisticMeasure };
}

const MONTHS_A_YEAR = 12;

export function sittingOf(context: ReviewContext, p: Values): Sitting {
  const { market, dates } = context;
  const window = monthsUpTo(dates.data, p.eligibility.statisticsMonths);
  // Step 3: r is a month's median volume over the shares at its end. With fewer than 12 months, the count is scaled up.
  const thinMonths = statisticMeasure({ measure: 'thin_months', unit: 'count', needs: 'volume' }, (ticker) => {
    const security = market.security(ticker);
    const months = monthlyTrading(security, 'tradingVolume', window)?.map(({ month, days, value }) => ({
      month,
      days,
      value: quotient(value, security.sharesOn(earlier(lastDayOf(month), dates.data))) ?? 0,
    }));
    const thin = months?.filter(({ value }) => value < p.liquidity.minMonthlyRatio).length ?? 0;
    return (
      months && {
        value: (thin * MONTHS_A_YEAR) / months.length,
        method: 'monthly_test',
        monthUnit: 'ratio',
        months: () => months,
      }
    );
  });
  return { ...context, p, measures: { ...commonMeasures(market, window, floatDefinition(p)), thinMonths } };
}

/** The text both removes and keeps a stock at exactly the limit. */
export const thinMonthsBound = (limit: number, p: Values): Bound =>
  p.liquidity.removeAtLimit ? { below: limit } : { atMost: limit };

export function floating(pool: Pool, { measures, p }: Sitting): Pool {
  return screen(pool, {
    id: 'free-float',
    clause: 'III.3.b',
    on: p.screens.freeFloat,
    rule: note('hnx.freeFloat', { float: p.eligibility.minFreeFloat }),
    measure: measures.freeFloat,
    above: p.eligibility.minFreeFloat,
  });
}

/** IV: the stocks that the selection starts from. */
export function eligibleStocks(sitting: Sitting): Pool {
  const { market, dates, measures, p } = sitting;
  const { minListedMonths, statusMonths, waitingMonths } = p.eligibility;
  const listed = universe(market, dates, {
    id: 'universe',
    clause: 'IV',
    rule: note('hnx.universe', { day: dates.data }),
    exchanges: ['HNX'],
  });
  const known = withData(listed, sitting, {
    clause: 'IV',
    rule: note('hnx.data', { ...measures.window }),
    measures: [measures.averageMarketCap, measures.freeFloat],
  });
  const settled = afterWaiting(known, sitting, {
    clause: 'V.2.b.ii',
    rule: note('hnx.waiting', { months: waitingMonths }),
    months: waitingMonths,
  });
  const seasoned = screen(settled, {
    id: 'listing-age',
    clause: 'IV',
    on: p.screens.listingAge,
    rule: note('hnx.listingAge', { months: minListedMonths }),
    measure: measures.monthsListed,
    atLeast: minListedMonths,
    unless: (ticker) => {
      const rank = inOrderOf(known.tickers, [measures.floatMarketCap]).indexOf(ticker) + 1;
      return rank <= p.hnx30.size
        ? { outcome: 'failed', forCommittee: true, reason: note('hnx.earlyListing', { rank }) }
        : undefined;
    },
  });
  const window = monthsUpTo(dates.data, statusMonths);
  const sound = gate(seasoned, {
    id: 'status',
    clause: 'IV',
    on: p.screens.status,
    rule: note('hnx.status', { ...window }),
    window,
    judge: (ticker) => {
      if (market.tables.statuses.length === 0) return notTested('statuses');
      const [spell] = market.security(ticker).spellsIn(window, ['controlled', 'suspended']);
      return spell && failsFor(spell);
    },
  });
  return floating(sound, sitting);
}

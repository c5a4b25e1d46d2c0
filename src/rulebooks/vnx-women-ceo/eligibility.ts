import { commonMeasures, type CommonMeasures } from '../../engine/selection/common-measures';
import { withData } from '../../engine/selection/common-steps';
import { fails, gate, noData } from '../../engine/selection/gate';
import { statisticMeasure, type Measure, type StatisticMeasure } from '../../engine/selection/measure';
import type { ReviewContext } from '../../engine/rulebook';
import { screen } from '../../engine/selection/screen';
import type { Pool } from '../../engine/trace';
import { universe } from '../../engine/selection/universe';
import { sumOf } from '../../market/collections';
import { monthsUpTo } from '../../market/day';
import { product, quotient } from '../../market/exact';
import { dailyMean, monthlyTrading } from '../../market/statistics';
import { note } from '../../text/note';
import { EXCHANGES, TOP_10, type Values } from './parameters';
import { floatDefinition, weightingOf } from './weighting';

export interface Sitting extends ReviewContext {
  p: Values;
  measures: CommonMeasures & { quotation: StatisticMeasure; velocity: StatisticMeasure; investableCap: Measure };
}

export function sittingOf(context: ReviewContext, p: Values): Sitting {
  const { market, dates } = context;
  const window = monthsUpTo(dates.data, p.eligibility.statisticsMonths);
  const common = commonMeasures(market, window, floatDefinition(p));
  const { round } = weightingOf(TOP_10, p).float;
  const quotation = statisticMeasure({ measure: 'quotation', unit: 'ratio', needs: 'volume' }, (ticker) =>
    dailyMean(market.security(ticker), 'anyTrade', window),
  );
  const velocity = statisticMeasure({ measure: 'velocity', unit: 'ratio', needs: 'volume' }, (ticker) => {
    const security = market.security(ticker);
    const months = monthlyTrading(security, 'tradingVolume', window)?.map(({ month, days, total }) => ({
      month,
      days,
      value: total,
    }));
    const shares = product(
      security.sharesOn(dates.data),
      p.eligibility.velocityOfFloat ? common.freeFloat.of(ticker) : 1,
    );
    const value =
      months &&
      quotient(
        sumOf(months, (month) => month.value),
        shares,
      );
    return months && value !== undefined
      ? { value, method: 'monthly_sum', monthUnit: 'shares', months: () => months }
      : undefined;
  });
  const investableCap: Measure = {
    measure: 'investable_cap',
    unit: 'VND',
    needs: 'free_float',
    of: (ticker) => product(common.averageMarketCap.of(ticker), round(market.security(ticker), dates.data)?.factor),
  };
  return { ...context, p, measures: { ...common, quotation, velocity, investableCap } };
}

/** 1.1: every company led by a woman. */
export function ledByWomen(sitting: Sitting): Pool {
  const { market, dates } = sitting;
  const listed = universe(market, dates, {
    id: 'universe',
    clause: '1.1',
    rule: note('vnx.universe', { day: dates.data }),
    exchanges: EXCHANGES,
  });
  const led = gate(listed, {
    id: 'ceo',
    clause: '1.1',
    rule: note('vnx.ceo', { day: dates.data }),
    judge: (ticker) => {
      const woman = market.security(ticker).fact('woman_ceo', dates.data);
      if (woman === undefined) return noData('woman_ceo');
      return woman === 'no' ? fails(note('vnx.notAWoman')) : undefined;
    },
  });
  return withData(led, sitting, { clause: '3.1', rule: note('vnx.data'), measures: [] });
}

/** The screens of the overview, for the Top 10 and the Top 25. */
export function tradable(benchmark: Pool, { measures, p }: Sitting): Pool {
  const { minQuotation, minVelocity, velocityOfFloat } = p.eligibility;
  const floated = gate(benchmark, {
    id: 'free-float',
    clause: '3.2',
    rule: note('vnx.needsFloat'),
    judge: (ticker) => {
      if (measures.averageMarketCap.of(ticker) === undefined) return noData('close');
      const size = measures.investableCap.of(ticker);
      if (size === undefined) return noData('free_float');
      return size === 0 ? fails(note('vnx.nothingInvestable')) : undefined;
    },
  });
  const quoted = screen(floated, {
    id: 'quotation',
    clause: 'Overview',
    on: p.screens.quotation,
    rule: note('vnx.quotation', { ratio: minQuotation, ...measures.window }),
    measure: measures.quotation,
    atLeast: minQuotation,
  });
  return screen(quoted, {
    id: 'velocity',
    clause: 'Overview',
    on: p.screens.velocity,
    rule: note(velocityOfFloat ? 'vnx.floatVelocity' : 'vnx.velocity', { ratio: minVelocity }),
    measure: measures.velocity,
    atLeast: minVelocity,
  });
}

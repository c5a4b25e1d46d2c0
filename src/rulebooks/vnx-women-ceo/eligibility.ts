import { gate } from '../../engine/selection/gate';
import { screen } from '../../engine/selection/screen';
import { universe, withData } from '../../engine/selection/universe';
import { stepOf } from '../../engine/step-descriptor';
import { fails, noData, type Pool } from '../../engine/trace';
import { note } from '../../text/note';
import type { Context } from './measures';
import { STEPS } from './steps';

/** 1.1: every company led by a woman. */
export function ledByWomen(context: Context): Pool {
  const { market, dates, p } = context;
  const listed = universe(context, stepOf(STEPS.universe, p, { day: dates.data }));
  const led = gate(listed, {
    ...stepOf(STEPS.ceo, p, { day: dates.data }),
    judge: (ticker) => {
      const woman = market.security(ticker).fact('woman_ceo', dates.data);
      if (woman === undefined) return noData('woman_ceo');
      return woman === 'no' ? fails(note('vnx.notAWoman')) : undefined;
    },
  });
  return withData(led, context, { ...stepOf(STEPS.data, p), measures: [] });
}

/** The benchmark's stocks that the Top 10 and the Top 25 can weigh, and that pass the screens. */
export function tradable(benchmark: Pool, context: Context): Pool {
  const { measures, p } = context;
  const floated = gate(benchmark, {
    ...stepOf(STEPS.freeFloat, p),
    judge: (ticker) => {
      if (measures.averageMarketCap.of(ticker) === undefined) return noData('close');
      const size = measures.investableCap.of(ticker);
      if (size === undefined) return noData('free_float');
      return size === 0 ? fails(note('vnx.nothingInvestable')) : undefined;
    },
  });
  return liquid(floated, context);
}

/** The screens of the overview. */
export function liquid(pool: Pool, { measures, p }: Context): Pool {
  const { minQuotation, minVelocity, velocityOfFloat } = p.eligibility;
  const quoted = screen(pool, {
    ...stepOf(STEPS.quotation, p, { ratio: minQuotation, ...measures.window }),
    measure: measures.quotation,
    atLeast: minQuotation,
  });
  return screen(quoted, {
    ...stepOf(velocityOfFloat ? STEPS.floatVelocity : STEPS.velocity, p, { ratio: minVelocity }),
    measure: measures.velocity,
    atLeast: minVelocity,
  });
}

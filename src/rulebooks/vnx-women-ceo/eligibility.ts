import { gate } from '../../engine/selection/gate';
import { screen } from '../../engine/selection/screen';
import { universe, withData } from '../../engine/selection/universe';
import { fails, noData, type Pool } from '../../engine/trace';
import { note } from '../../text/note';
import type { Context } from './measures';

/** 1.1: every company led by a woman. */
export function ledByWomen(context: Context): Pool {
  const { market, dates } = context;
  const listed = universe(context, { clause: '1.1', rule: note('vnx.universe', { day: dates.data }) });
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
  return withData(led, context, { clause: '3.1', rule: note('vnx.data'), measures: [] });
}

/** The screens of the overview, for the Top 10 and the Top 25. */
export function tradable(benchmark: Pool, { measures, p }: Context): Pool {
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

import type { ReactNode } from 'react';
import { t } from '../../text/say';
import type { Check, Outcome } from '../../workbench/page/types';
import { Legend } from '../charts/Legend';

interface Spot {
  outcome: Outcome;
  x: number;
  y: number;
}

function Shape({ outcome, x, y }: Spot): ReactNode {
  if (outcome === 'failed') return <path className="dot failed" d={`M${x - 2.6} ${y - 2.6}l5.2 5.2m0 -5.2l-5.2 5.2`} />;
  if (outcome === 'excepted')
    return <path className="dot excepted" d={`M${x} ${y - 4.4}l4.4 4.4l-4.4 4.4l-4.4 -4.4z`} />;
  return <circle className={outcome === 'passed' ? 'dot passed' : 'hollow'} cx={x} cy={y} r={3.1} />;
}

/** A stock in a picture. Its shape, not only its colour, tells its outcome. */
export function Mark({
  outcome,
  x,
  y,
  title,
  chosen,
  onClick,
}: Spot & { title: string; chosen: boolean; onClick: () => void }): ReactNode {
  return (
    <g className="stock" onClick={onClick}>
      <title>{title}</title>
      <circle cx={x} cy={y} r={chosen ? 6.5 : 4} className={chosen ? 'ring' : 'target'} />
      <Shape outcome={outcome} x={x} y={y} />
    </g>
  );
}

export function MarksLegend({ checks }: { checks: readonly Check[] }): ReactNode {
  const undrawn = checks.filter(({ value }) => value === undefined).length;
  const items = (['passed', 'failed', 'excepted', 'not_tested'] as const).map((outcome) => {
    const count = checks.filter((check) => check.outcome === outcome && check.value !== undefined).length;
    const shape = (
      <svg width={10} height={10}>
        <Shape outcome={outcome} x={5} y={5} />
      </svg>
    );
    return count > 0 && ([shape, `${t(`outcome.${outcome}`)}: ${count}`] as const);
  });
  return <Legend items={[...items, undrawn > 0 && ['?', t('picture.untested', { count: undrawn })]]} />;
}

import type { ReactNode } from 'react';
import { formatPercent } from '../../text/format';
import { say, t } from '../../text/say';
import type { FloatView } from '../../workbench/page/types';

interface BarProps {
  label: string;
  detail?: string;
  from?: number;
  to: number;
  look: string;
  figure: string;
}

function Bar({ label, detail, from = 0, to, look, figure }: BarProps): ReactNode {
  return (
    <li>
      <span>{label}</span>
      <span className="number">{figure}</span>
      {detail && <small>{detail}</small>}
      <div className="track">
        <span
          className={`fill ${look}`}
          style={{ left: `${100 * Math.max(0, from)}%`, width: `${100 * Math.max(0, to - Math.max(0, from))}%` }}
        />
      </div>
    </li>
  );
}

/** From all the shares down to the factor, holder by holder. */
export function FloatWaterfall({
  float: { clause, stakes, freeFloat, stated, disagrees, limit, factor },
}: {
  float: FloatView;
}): ReactNode {
  const total = (label: string, value: number | undefined, look = 'free'): ReactNode =>
    value !== undefined && <Bar label={label} to={value} look={look} figure={formatPercent(value)} />;
  const leftAfter = (position: number): number =>
    stakes.slice(0, position + 1).reduce((left, stake) => left - (stake.restricted ? stake.share : 0), 1);
  return (
    <>
      <ol className="waterfall" aria-label={t('float.title', { clause })}>
        {total(t('float.outstanding'), 1)}
        {stakes.map(({ holder, type, share, restricted }, position) => (
          <Bar
            key={holder}
            label={holder}
            detail={[t(`holder.${type}`), restricted ? say(restricted) : t('float.free', { share })]
              .filter((part) => part !== holder)
              .join(': ')}
            from={leftAfter(position)}
            to={leftAfter(position - 1)}
            look="over"
            figure={restricted ? formatPercent(-share) : '–'}
          />
        ))}
        {total(t('float.fromHolders'), freeFloat)}
        {total(t('float.stated'), stated)}
        {total(t('float.limit'), limit)}
        {total(t('review.floatFactor'), factor, 'held')}
      </ol>
      {disagrees && stated !== undefined && (
        <p className="notice">{t('float.disagrees', { stated, computed: freeFloat })}</p>
      )}
    </>
  );
}

import type { ReactNode } from 'react';
import { formatQuantity } from '../../text/format';
import { t } from '../../text/say';
import type { RankingStep } from '../../workbench/page/types';
import { Savable } from '../downloads/DownloadableFigure';
import { Legend, swatch } from '../charts/Legend';
import { FATE_MARKS, fateOf, useStanding } from '../results/review-context';

const MOST_COLUMNS = 6;

/** The ranks in columns, with the certain zone and the buffer shaded and each stock's fate marked. */
export function Ladder({
  step: { id, checks, zones, unit, role, measure },
  alone,
}: {
  step: RankingStep;
  /** It has no table beside it. */ alone?: boolean;
}): ReactNode {
  const standing = useStanding();
  const wanted = role === 'reserve' ? 30 : Math.ceil(((zones?.last ?? 50) + 10) / 10) * 10;
  const rungs = checks.slice(0, wanted);
  const largest = Math.max(...rungs.map(({ figure = 0 }) => figure));
  const zoneOf = (rank: number): string =>
    !zones || rank > zones.last ? '' : rank <= zones.certain ? 'certain' : 'buffer';
  const fates = new Set(rungs.map(({ ticker }) => fateOf(ticker, standing)));
  const rows = Math.ceil(rungs.length / MOST_COLUMNS / 5) * 5;

  return (
    <Savable title={t(`step.${id}`)} unit={t('outlook.rankBy', { measure: t(`measure.${measure}`) })}>
      <ol className="ladder" style={{ gridTemplateRows: `repeat(${rows}, auto)` }}>
        {rungs.map(({ ticker, value: rank, figure }) => {
          const fate = fateOf(ticker, standing);
          const place = standing.reserve.indexOf(ticker) + 1;
          const said = [ticker, figure !== undefined && formatQuantity({ value: figure, unit }), t(`fate.${fate}`)]
            .filter(Boolean)
            .join(' · ');
          return (
            <li key={ticker} className={zoneOf(rank)}>
              <button
                className={fate}
                aria-pressed={ticker === standing.chosen}
                title={said}
                onClick={() => standing.choose(ticker)}
              >
                <small>{rank}</small>
                <span className="grow">{ticker}</span>
                {place > 0 && <span className="reserve">{t('picture.reserveMark', { place })}</span>}
                <span className="fate" role="img" aria-label={t(`fate.${fate}`)}>
                  {FATE_MARKS[fate]}
                </span>
                {unit !== 'count' && <i style={{ width: `${(100 * (figure ?? 0)) / largest}%` }} />}
              </button>
            </li>
          );
        })}
      </ol>
      <Legend
        items={[
          !!zones && [swatch('certain'), t('picture.certain', { last: zones.certain })],
          !!zones &&
            zones.last > zones.certain && [
              swatch('buffer'),
              t('picture.buffer', { first: zones.certain + 1, last: zones.last }),
            ],
          ...(['stays', 'enters', 'leaves'] as const).map(
            (fate) =>
              fates.has(fate) &&
              ([
                <span key={fate} className={fate}>
                  {FATE_MARKS[fate]}
                </span>,
                t(`fate.${fate}`),
              ] as const),
          ),
          standing.reserve.length > 0 && [t('picture.reserveMark', { place: 1 }), t('picture.reserve')],
          !alone &&
            checks.length > rungs.length && ['…', t('picture.moreRanks', { count: checks.length - rungs.length })],
        ]}
      />
    </Savable>
  );
}

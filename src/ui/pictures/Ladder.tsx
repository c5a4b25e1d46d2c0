import type { ReactNode } from 'react';
import { formatQuantity } from '../../text/format';
import { t } from '../../text/say';
import type { RankingStep } from '../../workbench/page/types';
import { DownloadableFigure } from '../downloads/DownloadableFigure';
import { Legend, swatch } from '../charts/Legend';
import { MEMBERSHIP_MARKS, membershipOf, useReviewContext } from '../results/review-context';

const MOST_COLUMNS = 6;
const RESERVE_RANKS = 30;
const USUAL_LAST_RANK = 50;
/** At least this many ranks are shown past the buffer. */
const RANKS_BEYOND = 10;
const ROWS_IN_STEPS_OF = 5;

const roundUp = (value: number, step: number): number => Math.ceil(value / step) * step;

/** The ranks in columns, with the certain zone and the buffer shaded and each stock's membership marked. */
export function Ladder({
  step: { id, checks, zones, unit, role, measure },
  alone,
}: {
  step: RankingStep;
  /** It has no table beside it. */
  alone?: boolean;
}): ReactNode {
  const context = useReviewContext();
  const wanted =
    role === 'reserve' ? RESERVE_RANKS : roundUp((zones?.last ?? USUAL_LAST_RANK) + RANKS_BEYOND, RANKS_BEYOND);
  const ranked = checks.slice(0, wanted);
  const largest = Math.max(...ranked.map(({ figure = 0 }) => figure));
  const zoneOf = (rank: number): string => {
    if (!zones || rank > zones.last) return '';
    return rank <= zones.certain ? 'certain' : 'buffer';
  };
  const memberships = new Set(ranked.map(({ ticker }) => membershipOf(ticker, context)));
  const rows = roundUp(ranked.length / MOST_COLUMNS, ROWS_IN_STEPS_OF);

  return (
    <DownloadableFigure title={t(`step.${id}`)} unit={t('outlook.rankBy', { measure: t(`measure.${measure}`) })}>
      <ol className="ladder" style={{ gridTemplateRows: `repeat(${rows}, auto)` }}>
        {ranked.map(({ ticker, value: rank, figure }) => {
          const membership = membershipOf(ticker, context);
          const place = context.reserve.indexOf(ticker) + 1;
          const said = [
            ticker,
            figure !== undefined && formatQuantity({ value: figure, unit }),
            t(`membership.${membership}`),
          ]
            .filter(Boolean)
            .join(' · ');
          return (
            <li key={ticker} className={zoneOf(rank)}>
              <button
                className={membership}
                aria-pressed={ticker === context.chosen}
                title={said}
                onClick={() => context.choose(ticker)}
              >
                <small>{rank}</small>
                <span className="grow">{ticker}</span>
                {place > 0 && <span className="reserve">{t('picture.reserveMark', { place })}</span>}
                <span className="membership" role="img" aria-label={t(`membership.${membership}`)}>
                  {MEMBERSHIP_MARKS[membership]}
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
            (membership) =>
              memberships.has(membership) &&
              ([
                <span key={membership} className={membership}>
                  {MEMBERSHIP_MARKS[membership]}
                </span>,
                t(`membership.${membership}`),
              ] as const),
          ),
          context.reserve.length > 0 && [t('picture.reserveMark', { place: 1 }), t('picture.reserve')],
          !alone &&
            checks.length > ranked.length && ['…', t('picture.moreRanks', { count: checks.length - ranked.length })],
        ]}
      />
    </DownloadableFigure>
  );
}

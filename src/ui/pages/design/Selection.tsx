import type { ReactNode } from 'react';
import { t } from '../../../text/say';
import { CheckField, Select } from '../../controls/Fields';
import { Figure, Line, measureChoices, Remove, type Editing } from './sentence-controls';

const USUAL_SIZE = 20;

/** The sentences that rank the stocks and say how many are taken. */
export function Selection({ definition: { select, rank: given = [] }, choices, change, counts }: Editing): ReactNode {
  const rank: typeof given = given.length > 0 ? given : [{ measure: 'float_market_cap' }];
  const size = select?.size ?? 0;
  const count = { unit: 'count', optional: true, max: 1000 } as const;
  return (
    <>
      {select && (
        <Line clause="3" counts={new Map()}>
          {rank.map((key, position) => (
            <span key={position} className="key">
              {t(position === 0 ? 'design.rankBy' : 'design.tiesBy')}
              <Select
                label={t(position === 0 ? 'design.rankBy' : 'design.tiesBy')}
                value={key.measure}
                choices={measureChoices(choices, key.measure)}
                onChange={(measure) => change({ rank: rank.with(position, { ...key, measure }) })}
              />
              <Select
                label={t('design.order')}
                value={key.order ?? 'descending'}
                choices={(['descending', 'ascending'] as const).map((order) => [order, t(`design.${order}`)])}
                onChange={(order) => change({ rank: rank.with(position, { ...key, order }) })}
              />
              {position > 0 && (
                <Remove what={t('design.tiesBy')} onPress={() => change({ rank: rank.toSpliced(position, 1) })} />
              )}
            </span>
          ))}
          {rank.length === 1 && (
            <button className="link" onClick={() => change({ rank: [...rank, { measure: 'matched_value' }] })}>
              {t('design.addTieBreak')}
            </button>
          )}
        </Line>
      )}
      <Line clause="4" shown={select ? '4' : '3–4'} counts={counts}>
        <CheckField
          label={t(select ? 'design.takeFirst' : 'design.limitSize')}
          checked={!!select}
          onChange={(on) => change({ select: on ? { size: USUAL_SIZE } : undefined })}
        />
        {select && (
          <>
            <Figure
              label={t('parameter.selection.size')}
              unit="count"
              min={1}
              max={1000}
              value={size}
              onChange={(now = size) =>
                change({
                  select: {
                    ...select,
                    size: now,
                    certain: select.certain && Math.min(select.certain, now),
                    last: select.last && Math.max(select.last, now),
                  },
                })
              }
            />
            <span className="more">
              <Figure
                lead={t('design.certain')}
                {...count}
                label={t('parameter.selection.certain')}
                min={0}
                max={size}
                value={select.certain}
                onChange={(certain) => change({ select: { ...select, certain } })}
              />
              <Figure
                lead={t('design.last')}
                {...count}
                label={t('parameter.selection.last')}
                min={size}
                value={select.last}
                onChange={(last) => change({ select: { ...select, last } })}
              />
              <Figure
                lead={t('design.reserves')}
                {...count}
                label={t('parameter.selection.reserves')}
                min={0}
                value={select.reserves}
                onChange={(reserves) => change({ select: { ...select, reserves } })}
              />
            </span>
          </>
        )}
      </Line>
    </>
  );
}

import type { ReactNode } from 'react';
import { t } from '../../../text/say';
import type { MeasureName } from '../../../workbench/page/types';
import { Select, type Choices } from '../../controls/Fields';
import { Figure, Line, measureChoices, Remove, sectorChoices, unitOf, type Editing } from './sentence-controls';

const USUAL_SECTOR_CAP = 0.25;

/** The sentences that weigh the members and cap them. */
export function Weights({ definition: { weight = {}, caps = {} }, choices, change }: Editing): ReactNode {
  const cap = { unit: 'ratio', optional: true, min: 0.001, max: 1 } as const;
  const sectors = sectorChoices();
  const none = new Map<string, number>();
  const withSector = (sector: string, limit?: number): void => {
    const all = Object.entries({ ...caps.sectors, [sector]: limit }).filter(([, sectorLimit]) => sectorLimit);
    change({ caps: { ...caps, sectors: all.length > 0 ? Object.fromEntries(all) : undefined } });
  };
  return (
    <>
      <Line clause="5" counts={none}>
        {t('design.weigh')}
        <Select
          label={t('parameter-group.weighting')}
          value={weight.by ?? 'float'}
          choices={(['float', 'full', 'equal'] as const).map((by) => [by, t(`design.by.${by}`)])}
          onChange={(by) => change({ weight: { ...weight, by } })}
        />
        <Select<MeasureName | ''>
          label={t('step.tilt')}
          value={weight.times ?? ''}
          choices={
            [
              ['', t('design.untilted')],
              ...measureChoices(choices, weight.times).map(
                ([measure, what]) => [measure, t('design.times', { what })] as const,
              ),
            ] as Choices<MeasureName | ''>
          }
          onChange={(times) => change({ weight: { by: weight.by, times: times || undefined } })}
        />
        {weight.times && (
          <span className="more">
            <Figure
              lead={t('design.otherwise')}
              optional
              label={t('design.otherwise')}
              unit={unitOf(choices, weight.times)}
              min={1e-9}
              value={weight.otherwise}
              onChange={(otherwise) => change({ weight: { ...weight, otherwise } })}
            />
          </span>
        )}
      </Line>
      <Line clause="6" counts={none}>
        {(['stock', 'group', 'sector'] as const).map((kind) => (
          <span key={kind} className="key">
            {t(`design.cap.${kind}`)}
            <Figure
              {...cap}
              label={t(`parameter.weighting.${kind}Cap`)}
              value={caps[kind]}
              onChange={(limit) => change({ caps: { ...caps, [kind]: limit } })}
            />
          </span>
        ))}
        {sectors.flatMap(([sector, name]) => {
          const limit = (caps.sectors as Record<string, number> | undefined)?.[sector];
          return limit ? (
            <span key={sector} className="key">
              {name}
              <Figure {...cap} label={name} value={limit} onChange={(now) => withSector(sector, now)} />
              <Remove what={name} onPress={() => withSector(sector)} />
            </span>
          ) : (
            []
          );
        })}
        <Select
          label={t('design.capOne')}
          value=""
          choices={[['', t('design.capOne')], ...sectors]}
          onChange={(sector) => withSector(sector, USUAL_SECTOR_CAP)}
        />
      </Line>
    </>
  );
}

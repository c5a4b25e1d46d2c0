import type { ReactNode } from 'react';
import { say, t } from '../../../text/say';
import type { Definition, MeasureName } from '../../../workbench/page/types';
import { EXCHANGES } from '../../../workbench/page/vocabulary';
import { CheckField, Select, type Choices } from '../../controls/Fields';
import { useWorkbench } from '../../state/workbench';
import {
  Figure,
  Line,
  measureChoices,
  PickSeveral,
  Remove,
  sectorChoices,
  unitOf,
  type Editing,
} from './sentence-controls';
import { Screens } from './Screens';

const CALENDARS = {
  yearly: { reviews: [1] },
  halfYearly: { reviews: [1, 7] },
  withUpdates: { reviews: [1, 7], updates: [4, 10] },
  quarterly: { reviews: [1, 4, 7, 10] },
  monthly: { reviews: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12] },
} satisfies Record<string, Pick<Definition, 'reviews' | 'updates'>>;

function Universe({ definition: { universe }, change, counts }: Editing): ReactNode {
  const { rulebooks } = useWorkbench((state) => state.overview!);
  const indices = new Map(
    rulebooks
      .filter(({ defined }) => !defined)
      .flatMap(({ indices: own }) => own.map(({ code, name }) => [code, say(name)])),
  );
  return (
    <Line clause="1" counts={counts}>
      {t('design.startWith')}
      <Select<string>
        label={t('step.universe')}
        value={universe.index ?? ''}
        choices={[...indices, ['', t('design.everyStockOn')]]}
        onChange={(index) => change({ universe: index ? { index } : { exchanges: ['HOSE'] } })}
      />
      {universe.exchanges && (
        <PickSeveral
          label={t('defined.field.exchange')}
          values={universe.exchanges}
          choices={EXCHANGES.map((own) => [own, own])}
          onChange={(now) => now.length > 0 && change({ universe: { exchanges: now as typeof universe.exchanges } })}
        />
      )}
    </Line>
  );
}

function Selection({ definition: { select, rank: given = [] }, choices, change, counts }: Editing): ReactNode {
  const rank: typeof given = given.length > 0 ? given : [{ measure: 'float_market_cap' }];
  const size = select?.size ?? 0;
  const count = { unit: 'count', optional: true, max: 1000 } as const;
  return (
    <>
      {select && (
        <Line clause="3" counts={new Map()}>
          {rank.map((key, at) => (
            <span key={at} className="key">
              {t(at === 0 ? 'design.rankBy' : 'design.tiesBy')}
              <Select
                label={t(at === 0 ? 'design.rankBy' : 'design.tiesBy')}
                value={key.measure}
                choices={measureChoices(choices, key.measure)}
                onChange={(measure) => change({ rank: rank.with(at, { ...key, measure }) })}
              />
              <Select
                label={t('design.order')}
                value={key.order ?? 'descending'}
                choices={(['descending', 'ascending'] as const).map((own) => [own, t(`design.${own}`)])}
                onChange={(order) => change({ rank: rank.with(at, { ...key, order }) })}
              />
              {at > 0 && <Remove what={t('design.tiesBy')} onPress={() => change({ rank: rank.toSpliced(at, 1) })} />}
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
          onChange={(on) => change({ select: on ? { size: 20 } : undefined })}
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

function Weights({ definition: { weight = {}, caps = {} }, choices, change }: Editing): ReactNode {
  const cap = { unit: 'ratio', optional: true, min: 0.001, max: 1 } as const;
  const sectors = sectorChoices();
  const none = new Map<string, number>();
  const withSector = (sector: string, limit?: number): void => {
    const all = Object.entries({ ...caps.sectors, [sector]: limit }).filter(([, own]) => own);
    change({ caps: { ...caps, sectors: all.length > 0 ? Object.fromEntries(all) : undefined } });
  };
  return (
    <>
      <Line clause="5" counts={none}>
        {t('design.weigh')}
        <Select
          label={t('parameter-group.weighting')}
          value={weight.by ?? 'float'}
          choices={(['float', 'full', 'equal'] as const).map((own) => [own, t(`design.by.${own}`)])}
          onChange={(by) => change({ weight: { ...weight, by } })}
        />
        <Select<MeasureName | ''>
          label={t('step.tilt')}
          value={weight.times ?? ''}
          choices={
            [
              ['', t('design.untilted')],
              ...measureChoices(choices, weight.times).map(
                ([own, what]) => [own, t('design.times', { what })] as const,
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
          onChange={(sector) => withSector(sector, 0.25)}
        />
      </Line>
    </>
  );
}

function Calendar({ definition: { reviews, updates = [] }, change }: Editing): ReactNode {
  const names = Object.keys(CALENDARS) as (keyof typeof CALENDARS)[];
  const of = (name: keyof typeof CALENDARS): Pick<Definition, 'reviews' | 'updates'> => CALENDARS[name];
  const chosen = names.find(
    (name) => of(name).reviews.join() === reviews.join() && (of(name).updates ?? []).join() === updates.join(),
  );
  return (
    <Line clause="7" counts={new Map()}>
      {t('design.reviewIt')}
      <Select<string>
        label={t('tab.calendar')}
        value={chosen ?? t('design.inMonths', { months: reviews.map(String) })}
        choices={names.map((name) => [name, t(`design.calendar.${name}`)])}
        onChange={(name) => change({ updates: undefined, ...of(name as keyof typeof CALENDARS) })}
      />
    </Line>
  );
}

/** A definition as sentences to edit. */
export function Sentences(editing: Editing): ReactNode {
  return (
    <ol className="sentences" aria-label={t('design.rules')}>
      <Universe {...editing} />
      <Screens {...editing} />
      <Selection {...editing} />
      <Weights {...editing} />
      <Calendar {...editing} />
    </ol>
  );
}

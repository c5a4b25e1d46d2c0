import type { ReactNode } from 'react';
import { say, t } from '../../../text/say';
import type { Definition } from '../../../workbench/page/types';
import { EXCHANGES } from '../../../workbench/page/vocabulary';
import { Select } from '../../controls/Fields';
import { useOverview } from '../../state/overview';
import { Screens } from './Screens';
import { Selection } from './Selection';
import { Line, PickSeveral, type Editing } from './sentence-controls';
import { Weights } from './Weights';

const CALENDARS = {
  yearly: { reviews: [1] },
  halfYearly: { reviews: [1, 7] },
  withUpdates: { reviews: [1, 7], updates: [4, 10] },
  quarterly: { reviews: [1, 4, 7, 10] },
  monthly: { reviews: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12] },
} satisfies Record<string, Pick<Definition, 'reviews' | 'updates'>>;

function Universe({ definition: { universe }, change, counts }: Editing): ReactNode {
  const { rulebooks } = useOverview();
  const indices = new Map(
    rulebooks
      .filter(({ defined }) => !defined)
      .flatMap((rulebook) => rulebook.indices.map(({ code, name }) => [code, say(name)])),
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
          choices={EXCHANGES.map((exchange) => [exchange, exchange])}
          onChange={(now) => now.length > 0 && change({ universe: { exchanges: now as typeof universe.exchanges } })}
        />
      )}
    </Line>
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

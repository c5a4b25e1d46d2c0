import type { ReactNode } from 'react';
import { capitalise, t } from '../../../text/say';
import type { ReviewRequest } from '../../../workbench/page/types';
import { EVENT_NEEDS, EXCHANGES, SECTORS, STATUSES } from '../../../workbench/page/vocabulary';
import type { EntryField } from '../../forms/entry-fields';
import { EntryForm } from '../../forms/EntryForm';
import { addEntry, type ScenarioList } from '../../state/scenarios';
import { useQuestion } from '../../state/useQuestion';
import { useRulebookOptions } from '../../state/useRulebookOptions';

type EventType = keyof typeof EVENT_NEEDS;

const stock = (): EntryField => ({ name: 'ticker', label: t('form.target'), kind: 'ticker' });
const sector = (blank: string): EntryField => ({
  name: 'sector',
  label: t('column.sector'),
  kind: { choices: [['', blank], ...SECTORS.map((name) => [name, t(`sector.${name}`)] as const)] },
});

function eventFields(type: EventType): EntryField[] {
  const needs: readonly ('amount' | 'price' | 'held' | 'received' | 'shares' | 'other')[] =
    type === 'merger' ? ['other', 'held', 'received'] : EVENT_NEEDS[type];
  return [
    stock(),
    {
      name: 'type',
      label: t('form.kind'),
      kind: { choices: (Object.keys(EVENT_NEEDS) as EventType[]).map((id) => [id, capitalise(t(`event-type.${id}`))]) },
    },
    { name: 'date', label: t('form.exDate'), kind: 'date' },
    ...needs.map((name): EntryField => ({
      name,
      label: t(`form.${name}`),
      optional: type === 'merger',
      kind:
        name === 'other'
          ? 'ticker'
          : { unit: name === 'amount' || name === 'price' ? 'price' : 'count', min: name === 'shares' ? undefined : 0 },
    })),
  ];
}

export function MarketTab({ request }: { request: ReviewRequest }): ReactNode {
  const { options } = useRulebookOptions();
  const stocks = useQuestion('labels', { ...request, scenario: undefined }).value;
  const into = (list: ScenarioList) => (entry: object) => addEntry(list, entry, options);
  return (
    <>
      <EntryForm
        title={t('form.shock')}
        about={t('form.shockAbout')}
        stocks={stocks}
        onAdd={into('shocks')}
        fields={({ ticker }) => [
          { ...stock(), optional: true },
          !ticker && sector(t('form.wholeMarket')),
          {
            name: 'kind',
            label: t('form.kind'),
            kind: { choices: (['price', 'volume'] as const).map((kind) => [kind, capitalise(t(`shock.${kind}`))]) },
          },
          { name: 'change', label: t('form.change'), kind: { unit: 'ratio', min: -0.999 } },
          { name: 'from', label: t('form.fromOptional'), kind: 'date', optional: true },
        ]}
      />
      <EntryForm
        title={t('form.event')}
        about={t('form.eventAbout')}
        stocks={stocks}
        onAdd={into('events')}
        fields={({ type = 'cash_dividend' }) => eventFields(type as EventType)}
      />
      <EntryForm
        title={t('form.listing')}
        onAdd={into('listings')}
        fields={() => [
          stock(),
          { name: 'listed', label: t('fact.listed'), kind: 'date' },
          { name: 'exchange', label: t('fact.exchange'), kind: { choices: EXCHANGES.map((name) => [name, name]) } },
          sector('–'),
          { name: 'shares', label: t('fact.shares'), kind: { unit: 'shares', min: 1 } },
          { name: 'free_float', label: t('fact.free_float'), kind: { unit: 'ratio', min: 0, max: 1 } },
          { name: 'close', label: t('fact.close'), kind: { unit: 'price', min: 1 } },
          { name: 'value', label: t('form.dailyValue'), kind: { unit: 'VND', min: 0 } },
        ]}
      />
      <EntryForm
        title={t('form.status')}
        stocks={stocks}
        onAdd={into('statuses')}
        fields={() => [
          stock(),
          {
            name: 'status',
            label: t('form.kind'),
            kind: { choices: STATUSES.map((status) => [status, capitalise(t(`status.${status}`))]) },
          },
          { name: 'from', label: t('field.from'), kind: 'date' },
          { name: 'to', label: t('form.toOptional'), kind: 'date', optional: true },
        ]}
      />
    </>
  );
}

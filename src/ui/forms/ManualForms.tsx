import type { ReactNode } from 'react';
import { capitalise, t } from '../../text/say';
import { describeWord } from '../../workbench/page/words';
import type { Fact } from '../../workbench/page/types';
import { descriptorOf, STATUSES, typedRangeOf } from '../../workbench/page/vocabulary';
import type { EntryField } from './entry-fields';
import { EntryForm } from './EntryForm';
import { addManualEntry } from '../state/data-set';

export const sourceField = (): EntryField => ({
  name: 'source',
  label: t('manual.source'),
  kind: 'text',
  optional: true,
});

function valueKind(field: Fact): EntryField['kind'] {
  const { kind } = descriptorOf(field);
  if (typeof kind !== 'string')
    return { choices: [['', '–'], ...kind.map((word) => [word, describeWord(field, word)] as const)] };
  return typedRangeOf(field) ?? (kind === 'date' ? 'date' : 'text');
}

interface Props {
  what: Fact | 'status' | 'dividend';
  ticker?: string;
  /** The day that a share count is offered for. It cannot do without one. */
  asOf: string;
}

function fieldsOf({ what, asOf }: Props, chosen?: string): EntryField[] {
  if (what === 'dividend')
    return [
      {
        name: 'kind',
        label: t('form.kind'),
        kind: {
          choices: [
            ['dividend', capitalise(t('event-type.cash_dividend'))],
            ['stockDividend', capitalise(t('event-type.stock_dividend'))],
          ],
        },
      },
      { name: 'date', label: t('form.exDate'), kind: 'date' },
      ...(chosen === 'stockDividend'
        ? (['held', 'received'] as const).map((name): EntryField => ({
            name,
            label: t(`form.${name}`),
            kind: { unit: 'count', min: 0 },
          }))
        : [{ name: 'amount', label: t('manual.perShare'), kind: { unit: 'price', min: 1 } } as const]),
    ];
  if (what === 'status')
    return [
      {
        name: 'status',
        label: t('source.status'),
        kind: { choices: STATUSES.map((status) => [status, capitalise(t(`status.${status}`))]) },
      },
      { name: 'from', label: t('field.from'), kind: 'date' },
      { name: 'to', label: t('form.toOptional'), kind: 'date', optional: true },
    ];
  return [
    { name: 'value', label: t(`fact.${what}`), kind: valueKind(what) },
    what === 'shares'
      ? { name: 'date', label: t('manual.countedOn'), kind: 'date', initial: asOf }
      : { name: 'date', label: t('form.fromOptional'), kind: 'date', optional: true },
  ];
}

/** Types one fact, status or dividend of a stock into the data. */
export function ManualForm(props: Props): ReactNode {
  const { what, ticker } = props;
  const kind = what === 'status' || what === 'dividend' ? { kind: what } : { kind: 'fact', field: what };
  return (
    <EntryForm
      title={t('manual.typeOne')}
      about={t('manual.about')}
      action={t('manual.add')}
      fields={(texts) => [
        { name: 'ticker', label: t('form.target'), kind: 'ticker', initial: ticker },
        ...fieldsOf(props, texts.kind),
        sourceField(),
      ]}
      onAdd={(entry) => addManualEntry({ ...kind, ...entry })}
    />
  );
}

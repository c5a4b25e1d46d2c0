import { useMemo, useState, type ReactNode } from 'react';
import { termHeading, headingWithUnit } from '../../../text/headers/heading';
import { required } from '../../../text/required';
import { FACT_UNITS, describeWord } from '../../../workbench/page/words';
import { t } from '../../../text/say';
import type { FactsView, ReviewRequest, Scenario } from '../../../workbench/page/types';
import type { Column } from '../../tables/column';
import { tickerColumn } from '../../tables/columns';
import { DataTable } from '../../tables/DataTable';
import { DayInput } from '../../controls/DayInput';
import { Answered } from '../../controls/Feedback';
import { SelectField } from '../../controls/Fields';
import { NumberInput } from '../../controls/NumberInput';
import { EDITOR_GROUPS, FACT_GROUPS, typedRangeOf } from '../../../workbench/page/vocabulary';
import { editScenario, useScenario } from '../../state/scenarios';
import { useQuestion } from '../../state/useQuestion';

type Stock = FactsView['stocks'][number];
type Field = FactsView['fields'][number];
type Value = Scenario['facts'][number]['value'];

function Editor({ stock, field: { field, kind }, value }: { stock: Stock; field: Field; value: Value }): ReactNode {
  const { ticker } = stock;
  const label = t('facts.cell', { field: t(`fact.${field}`), ticker });
  const set = (next: Value): void => {
    if (next === value) return;
    editScenario(({ facts }) => ({
      facts: [
        ...facts.filter((fact) => fact.ticker !== ticker || fact.field !== field),
        ...(next === (stock[field] ?? null) ? [] : [{ ticker, field, value: next }]),
      ],
    }));
  };
  const range = typedRangeOf(field);
  if (range) {
    return (
      <NumberInput
        {...range}
        label={label}
        value={value === null ? undefined : Number(value)}
        onChange={set}
        onClear={() => set(null)}
      />
    );
  }
  const text = String(value ?? '');
  if (kind === 'date') return <DayInput label={label} value={text} onChange={(day) => set(day || null)} />;
  if (typeof kind === 'string') {
    return (
      <input
        key={text}
        aria-label={label}
        defaultValue={text}
        onBlur={({ target }) => set(target.value.trim() || null)}
        onKeyDown={({ key, currentTarget }) => key === 'Enter' && currentTarget.blur()}
      />
    );
  }
  return (
    <select aria-label={label} value={text} onChange={({ target }) => set(target.value || null)}>
      <option value="">–</option>
      {kind.map((word) => (
        <option key={word} value={word}>
          {describeWord(field, word)}
        </option>
      ))}
    </select>
  );
}

function FactCell({ stock, field }: { stock: Stock; field: Field }): ReactNode {
  const edit = useScenario()?.facts.findLast((fact) => fact.ticker === stock.ticker && fact.field === field.field);
  return (
    <span className={edit ? 'fact changed' : 'fact'}>
      <Editor stock={stock} field={field} value={edit ? edit.value : (stock[field.field] ?? null)} />
    </span>
  );
}

function FactsTable({ view: { fields, stocks } }: { view: FactsView }): ReactNode {
  const [set, setSet] = useState<keyof typeof FACT_GROUPS>('size');
  const columns = useMemo(
    (): Column<Stock>[] => [
      tickerColumn(),
      ...FACT_GROUPS[set].map((name): Column<Stock> => {
        const field = required(
          fields.find((candidate) => candidate.field === name),
          `the field ${name}`,
        );
        const unit = FACT_UNITS[name];
        const factHeading = termHeading(`fact.${name}`);
        return {
          ...(unit ? headingWithUnit(factHeading, unit) : factHeading),
          numeric: !!unit,
          unit,
          value: (stock) => stock[name] ?? undefined,
          cell: (stock) => <FactCell stock={stock} field={field} />,
        };
      }),
    ],
    [fields, set],
  );
  return (
    <DataTable title={t('tab.facts')} rows={stocks} columns={columns} keywords={nameOf}>
      <SelectField
        label={t('facts.columns')}
        value={set}
        choices={EDITOR_GROUPS.map((id) => [id, t(`facts.set.${id}`)])}
        onChange={setSet}
      />
    </DataTable>
  );
}

const nameOf = ({ name }: Stock): string | undefined => name ?? undefined;

export function FactsTab({ request }: { request: ReviewRequest }): ReactNode {
  // The table does not depend on its own edits, so it is not asked for again while the user types.
  const answer = useQuestion('facts', { ...request, scenario: undefined });
  return (
    <>
      <p className="muted">{t('facts.about')}</p>
      <Answered answer={answer}>{(view) => <FactsTable view={view} />}</Answered>
    </>
  );
}

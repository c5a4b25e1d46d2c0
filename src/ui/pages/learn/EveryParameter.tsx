import { useMemo, type ReactNode } from 'react';
import { describeValue } from '../../../workbench/page/words';
import { formatClause, formatDate } from '../../../text/format';
import { heading, givenHeading } from '../../../text/headers/heading';
import { required } from '../../../text/required';
import { say, t } from '../../../text/say';
import type { RulebookOptions } from '../../../workbench/page/types';
import type { Column } from '../../tables/column';
import { DataTable } from '../../tables/DataTable';

interface Row {
  rule: string;
  cells: ({ text: string; clause?: string } | undefined)[];
}

/** The rules that most rulebooks share come first. */
function rowsOf(rulebooks: readonly RulebookOptions[]): Row[] {
  const fact = (rule: string, of: (options: RulebookOptions) => string): Row => ({
    rule,
    cells: rulebooks.map((options) => ({ text: of(options) })),
  });
  const all = new Map(
    rulebooks.flatMap(({ parameters }) => parameters.map(({ name, group }) => [name, group] as const)),
  );
  const families = ({ cells }: Row): number =>
    new Set(rulebooks.filter((_, position) => cells[position]).map(({ family }) => family)).size;
  const rules = [...all].map(([name, group]): Row => ({
    rule: `${t(`parameter-group.${group}`)}: ${t(`parameter.${name}`)}`,
    cells: rulebooks.map(({ parameters }) => {
      const found = parameters.find((parameter) => parameter.name === name);
      return found && { text: describeValue(found, found.value), clause: found.clause };
    }),
  }));
  return [
    fact(t('rulebooks.exchanges'), ({ exchanges }) => exchanges.join(', ')),
    fact(t('rulebooks.reviews'), ({ reviewMonths }) => reviewMonths.join(', ')),
    fact(t('rulebooks.base'), ({ indices }) => formatDate(required(indices[0], 'the first index').base.date)),
    ...rules.sort((a, b) => families(b) - families(a)),
  ];
}

function rulebookColumn({ id, name }: RulebookOptions, position: number): Column<Row> {
  return {
    ...givenHeading(id, say(name)),
    value: ({ cells }) => {
      const cell = cells[position];
      return cell && [cell.text, cell.clause].filter(Boolean).join(' · ');
    },
    cell: ({ cells }) => {
      const cell = cells[position];
      if (!cell) return '–';
      return (
        <>
          {cell.text} <small>{cell.clause && `(${formatClause(cell.clause)})`}</small>
        </>
      );
    },
  };
}

/** Versions that differ only in their calendar would fill two columns alike. The one whose text is known is kept. */
function distinct(rulebooks: readonly RulebookOptions[]): RulebookOptions[] {
  const rulesOf = ({ family, parameters }: RulebookOptions): string => JSON.stringify([family, parameters]);
  return rulebooks.filter(
    (rulebook) => rulebook === rulebooks.findLast((other) => rulesOf(other) === rulesOf(rulebook)),
  );
}

export function EveryParameter({ rulebooks: all }: { rulebooks: readonly RulebookOptions[] }): ReactNode {
  const rulebooks = useMemo(() => distinct(all), [all]);
  const rows = useMemo(() => rowsOf(rulebooks), [rulebooks]);
  const columns = useMemo(
    (): Column<Row>[] => [
      { ...heading('rule'), value: ({ rule }) => rule, width: 330 },
      ...rulebooks.map(rulebookColumn),
    ],
    [rulebooks],
  );
  return <DataTable title={t('pack.parameters')} rows={rows} columns={columns} />;
}

import { useState, type ReactNode } from 'react';
import { formatClause } from '../../../text/format';
import { heading, termHeading } from '../../../text/headers/heading';
import { required } from '../../../text/required';
import { say, t } from '../../../text/say';
import type { DataView, Readiness as Rule } from '../../../workbench/page/types';
import { DownloadableFigure } from '../../downloads/DownloadableFigure';
import { RulebookField } from '../../controls/Fields';
import { useRulebookOptions } from '../../state/useRulebookOptions';
import { csvRows, type Column } from '../../tables/column';
import { Table } from '../../tables/Table';
import { labelColumn } from '../../tables/columns';

const LOOKS = {
  yes: { className: 'passed', mark: '✓' },
  partly: { className: 'excepted', mark: '◐' },
  no: { className: 'failed', mark: '✕' },
};

function testabilityOf({ inputs, stocks }: Rule): keyof typeof LOOKS {
  if (stocks === 0 || inputs.some(({ lacking }) => lacking === stocks)) return 'no';
  return inputs.some(({ lacking }) => lacking > 0) ? 'partly' : 'yes';
}

function adviceOn({ inputs, stocks }: Rule): string {
  if (stocks === 0) return t('data.noStocks');
  return inputs
    .filter(({ lacking }) => lacking > 0)
    .map(({ input, lacking }) => {
      const name = t(`input-name.${input}`);
      return lacking === stocks ? name : t('data.lackingFor', { input: name, count: lacking, stocks });
    })
    .join('; ');
}

const lookOf = (rule: Rule): (typeof LOOKS)['yes'] => LOOKS[testabilityOf(rule)];
const describeTestability = (rule: Rule): string => t(`data.testable.${testabilityOf(rule)}`);

const columns = (): Column<Rule>[] => [
  { ...labelColumn<Rule>(heading('testedRule'), ({ step }) => termHeading(`step.${step}`)), rowHeader: true },
  { ...heading('clause'), value: ({ clause }) => formatClause(clause) },
  {
    ...heading('testable'),
    className: (rule) => `nowrap ${lookOf(rule).className}`,
    value: (rule) => `${lookOf(rule).mark} ${describeTestability(rule)}`,
    cell: (rule) => (
      <>
        <span aria-hidden>{lookOf(rule).mark}</span> {describeTestability(rule)}
      </>
    ),
  },
  { ...heading('toAdd'), value: adviceOn },
];

export function Readiness({ readiness }: { readiness: DataView['readiness'] }): ReactNode {
  const { rulebooks, options } = useRulebookOptions();
  const [id, setId] = useState(options.id);
  const { edition } = required(
    rulebooks.find((rulebook) => rulebook.id === id),
    `the rulebook ${id}`,
  );
  const { rules } = required(
    readiness.find(({ rulebook }) => rulebook === id),
    `the readiness of ${id}`,
  );
  return (
    <section className="card">
      <div className="row">
        <h2 className="grow">{t('data.rules')}</h2>
        <RulebookField rulebooks={rulebooks} value={id} onChange={setId} />
      </div>
      <p className="muted">{say(edition)}</p>
      <DownloadableFigure title={t('data.rules')} className="" image={false} csv={() => csvRows(rules, columns())}>
        <Table className="plain readiness" aria-label={t('data.rules')} rows={rules} columns={columns()} />
      </DownloadableFigure>
      <p className="muted">{t('data.untested')}</p>
    </section>
  );
}

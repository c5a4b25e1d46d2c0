import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { heading } from '../../../text/headers/heading';
import { say, t } from '../../../text/say';
import { describeMembers } from '../../../workbench/page/words';
import type { Definition, DesignChoices, Member, ReviewView, RulebookOptions } from '../../../workbench/page/types';
import { Backtest } from '../../backtest/Backtest';
import { Factsheet } from '../../backtest/Factsheet';
import type { Column } from '../../tables/column';
import { figureColumn, nameColumn, sectorColumn, tickerColumn } from '../../tables/columns';
import { DataTable } from '../../tables/DataTable';
import { Answered, Problems, Waiting, WarningsButton } from '../../controls/Feedback';
import { TextField } from '../../controls/Fields';
import { OtherRulebookNotice } from '../../results/OtherRulebookNotice';
import { Headline } from '../../results/Headline';
import { hrefOf, useAddress } from '../../state/address';
import { useDefined, useDefinitions } from '../../state/definitions';
import { useScenario } from '../../state/scenarios';
import { useSubjectOfPage } from '../../state/subject';
import { useQuestion } from '../../state/useQuestion';
import { useOverview } from '../../state/overview';
import { DesignToolbar, fromTemplate } from './DesignToolbar';
import { addDefinition, faultOfCode, replaceDefinition } from './editing';
import { Sentences } from './Sentences';

type Row = Member & { name?: string };

function Naming({ definition }: { definition: Definition }): ReactNode {
  const [fault, setFault] = useState<string>();
  const recode = (text: string): void => {
    const code = text.toUpperCase();
    setFault(faultOfCode(code, definition));
    if (!faultOfCode(code, definition)) replaceDefinition(definition, { code });
  };
  return (
    <div className="row">
      <TextField
        label={t('column.name')}
        size={30}
        value={definition.name ?? ''}
        onChange={(name) => replaceDefinition(definition, { name })}
      />
      <TextField label={t('design.code')} value={definition.code} onChange={recode} />
      {fault && (
        <small className="failed" role="alert">
          {fault}
        </small>
      )}
    </div>
  );
}

function Members({ view: { index, stocks, month } }: { view: ReviewView }): ReactNode {
  const rows = useMemo(
    () => index.members.map((member) => ({ ...member, ...stocks.get(member.ticker) })),
    [index, stocks],
  );
  const [columns] = useState((): Column<Row>[] => [
    tickerColumn(),
    nameColumn(),
    sectorColumn<Row>(),
    figureColumn(heading('weight'), 'ratio', ({ weight }) => weight),
  ]);
  return <DataTable title={t('design.members', { month })} rows={rows} columns={columns} />;
}

function Designer({
  definition,
  choices,
  options,
}: {
  definition: Definition;
  choices: DesignChoices;
  options: RulebookOptions;
}): ReactNode {
  const scenario = useScenario();
  const review = options.latestReview;
  const index = { rulebook: options.id, index: definition.code };
  const request = { ...index, scenario };
  const answer = useQuestion('review', { ...request, review });
  const { steps = [], members } = answer.value?.index ?? {};
  const counts = new Map(answer.problems ? [] : steps.map(({ clause, remaining }) => [clause, remaining]));
  if (members && !answer.problems && !definition.select) counts.set('4', members.length);
  useSubjectOfPage(index.index, review);
  return (
    <div className="page stack">
      <Headline
        subject={t('result.title.review', { index: options.name, month: review })}
        finding={members && !answer.problems ? describeMembers(members) : undefined}
        actions={
          <>
            <WarningsButton warnings={answer.value?.warnings ?? []} />
            <a className="button" href={hrefOf('review', { ...index, review })}>
              {t('design.steps')}
            </a>
            <a className="button" href={hrefOf('design', { ...index, view: 'factsheet' })}>
              {t('paper.factsheet')}
            </a>
          </>
        }
      >
        <p className="muted">{t('design.about')}</p>
      </Headline>
      <OtherRulebookNotice options={options} />
      <div className="designer">
        <section className="card">
          <Naming key={definition.code} definition={definition} />
          <Sentences
            definition={definition}
            choices={choices}
            counts={counts}
            change={(changes) => replaceDefinition(definition, changes)}
          />
          <p className="muted">{say(options.edition)}</p>
        </section>
        <div className="stack">
          <section className="card" aria-busy={answer.pending}>
            <Answered answer={answer}>{(view) => <Members view={view} />}</Answered>
          </section>
          {options.history && !answer.problems && (
            <section className="card">
              <Backtest index={request} />
            </section>
          )}
        </div>
      </div>
    </div>
  );
}

function Workshop({ choices }: { choices: DesignChoices }): ReactNode {
  const all = useDefinitions((state) => state.definitions) as Definition[];
  const code = useAddress((address) => address.params.code);
  const { rulebooks } = useOverview();
  const defined = useDefined();
  const definition = all.find((candidate) => candidate.code === code) ?? all.at(-1);
  useEffect(() => {
    if (useDefinitions.getState().definitions.length === 0) addDefinition(fromTemplate(choices, 'equal'));
  }, [all, choices]);
  if (!definition) return <Waiting />;
  const options = rulebooks.find(({ id }) => id === `own:${definition.code}`);
  const faults = defined.faults[defined.definitions.indexOf(definition)] ?? [];
  return (
    <>
      <DesignToolbar definition={definition} all={all} choices={choices} />
      {options ? (
        <Designer key={options.id} definition={definition} choices={choices} options={options} />
      ) : faults.length > 0 ? (
        <div className="page stack">
          <Problems problems={faults} />
          <Naming definition={definition} />
          <Sentences
            definition={definition}
            choices={choices}
            counts={new Map()}
            change={(changes) => replaceDefinition(definition, changes)}
          />
        </div>
      ) : (
        <Waiting />
      )}
    </>
  );
}

export function DesignPage(): ReactNode {
  const view = useAddress((address) => address.params.view);
  const choices = useQuestion('designChoices', undefined);
  return view === 'factsheet' ? (
    <Factsheet />
  ) : (
    <Answered answer={choices}>{(found) => <Workshop choices={found} />}</Answered>
  );
}

import type { ReactNode } from 'react';
import { describeEntries, describeManualEntry, describeParameter } from '../../worker/reasons';
import { say, t } from '../../text/say';
import type { IndexReview, ReviewView, Step } from '../../worker/types';
import { figureColumn } from '../components/columns';
import { Savable } from '../components/Downloads';
import { Answered, NoteList } from '../components/Feedback';
import { PlainTable } from '../components/PlainTable';
import { CappingBars } from '../review/pictures/CappingBars';
import { Ladder } from '../review/pictures/Ladder';
import { Result, ResultHeading } from '../review/Result';
import { ReviewDoubts } from '../data/ReviewDoubts';
import { hrefOf, useAddress } from '../state/address';
import { suits, useFunds } from '../state/scenarios';
import { useAnswer } from '../state/useAnswer';
import { useRulebookOptions } from '../state/useRulebookOptions';
import { useWorkbench } from '../state/workbench';
import { Questions } from './Questions';
import { tradeColumns } from './TradesTab';

function Method({ index: { steps } }: { index: IndexReview }): ReactNode {
  const selection = steps.findLast((step) => step.kind === 'ranking' && step.role === 'selection');
  const capping = steps.find((step) => step.kind === 'capping');
  return (
    <>
      <PlainTable
        title={t('review.steps')}
        rows={steps}
        columns={[
          { title: t('column.clause'), value: ({ clause }) => clause },
          { title: t('report.rule'), value: ({ rule }) => say(rule) },
          figureColumn<Step>(t('report.remaining'), 'count', ({ remaining }) => remaining),
        ]}
      />
      {selection?.kind === 'ranking' && selection.checks.length > 0 && (
        <section className="whole">
          <h2>{t(`step.${selection.id}`)}</h2>
          <Ladder step={selection} />
        </section>
      )}
      {capping && (
        <section className="whole">
          <h2>{t('step.capping')}</h2>
          <Savable title={t('step.capping')} className="picture stack">
            <CappingBars step={capping} iteration={capping.iterations.at(-1)!} />
          </Savable>
        </section>
      )}
    </>
  );
}

function Provenance(): ReactNode {
  return (
    <Answered answer={useAnswer('provenance', undefined)}>
      {({ version, inputs }) => (
        <>
          {inputs.length > 0 && (
            <PlainTable
              title={t('report.inputs')}
              rows={inputs}
              columns={[
                { title: t('pack.file'), value: ({ name }) => name },
                { title: 'SHA-256', value: ({ sha256 }) => sha256, cell: ({ sha256 }) => <small>{sha256}</small> },
              ]}
            />
          )}
          <p className="muted">{t('pack.madeBy', { version })}</p>
        </>
      )}
    </Answered>
  );
}

/** One index's review on A4. It is as wide on the screen as on paper, so that its charts print as they are drawn. */
export function Report({ view, sample }: { view: ReviewView; sample: boolean }): ReactNode {
  const params = useAddress((address) => address.params);
  const { options } = useRulebookOptions(view.month);
  const { request, dates, index, warnings } = view;
  const { scenario } = request;
  const trades = useAnswer('trades', { ...request, funds: useFunds((state) => state.funds) }).value;
  const entries = useWorkbench((state) => state.dataSet.manualEntries);
  const changes = scenario && [
    ...Object.entries(suits(scenario, options) ? scenario.parameters : {}).map(([name, value]) =>
      describeParameter(options.parameters, name, value),
    ),
    ...describeEntries({ ...scenario, decisions: [] }).map(({ text }) => text),
  ];
  return (
    <article className="report stack">
      <div className="row no-print">
        <a className="grow" href={hrefOf('review', { ...params, view: undefined })}>
          {t('report.back')}
        </a>
        <button className="primary" onClick={() => print()}>
          {t('report.print')}
        </button>
      </div>
      <ResultHeading view={view} />
      <p className="muted">
        {t('pack.dates', dates)} {say(options.edition)}
      </p>
      {sample && <p className="notice">{t('pack.sample')}</p>}
      {view.previewOf && <p className="notice">{t('review.previewNotice', { last: view.previewOf })}</p>}
      {scenario && <p className="notice">{[t('scenario.under', { name: scenario.name }), ...changes!].join(' · ')}</p>}
      <ReviewDoubts request={request} forPrint />
      <Result view={view} forPrint />
      <Method index={index} />
      <Questions view={view} />
      {trades && trades.funds.length > 0 && (
        <>
          <PlainTable title={t('tab.trades')} rows={trades.trades} columns={tradeColumns(trades.funds)} />
          <p className="muted">
            {trades.funds.map((fund) => t('trades.fund', fund)).join('; ')}. {t('trades.about')}
          </p>
        </>
      )}
      {trades && trades.tradeNotes.length > 0 && <p className="muted">{trades.tradeNotes.map(say).join(' ')}</p>}
      {!sample && entries.length > 0 && (
        <PlainTable
          title={t('manual.title')}
          rows={entries}
          columns={[{ title: t('pack.what'), value: describeManualEntry }]}
        />
      )}
      {warnings.length > 0 && (
        <section>
          <h2>{t('pack.warnings')}</h2>
          <NoteList notes={warnings} />
        </section>
      )}
      <Provenance />
    </article>
  );
}

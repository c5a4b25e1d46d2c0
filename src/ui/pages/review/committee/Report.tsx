import type { ReactNode } from 'react';
import { formatClause } from '../../../../text/format';
import { heading, givenHeading } from '../../../../text/headers/heading';
import { required } from '../../../../text/required';
import { describeEntries, describeManualEntry, describeParameter } from '../../../../workbench/page/words';
import { say, t } from '../../../../text/say';
import type { IndexReview, ReviewView, Step } from '../../../../workbench/page/types';
import { BroughtForward } from '../../../results/BroughtForward';
import { figureColumn } from '../../../tables/columns';
import { DownloadableFigure } from '../../../downloads/DownloadableFigure';
import { Answered, NoteList } from '../../../controls/Feedback';
import { PlainTable } from '../../../tables/PlainTable';
import { AgainstRules } from '../result/AgainstRules';
import { Changes, isCompared } from '../result/Changes';
import { CloseCalls } from '../result/CloseCalls';
import { CappingBars, weightsAt } from '../../../pictures/CappingBars';
import { Ladder } from '../../../pictures/Ladder';
import { ReviewDoubts } from '../../../results/ReviewDoubts';
import { ResultPictures } from '../result/Result';
import { WeightsTable } from '../result/WeightsTable';
import { hrefOf, useAddress } from '../../../state/address';
import { suits, useFunds } from '../../../state/scenarios';
import { useQuestion } from '../../../state/useQuestion';
import { useRulebookOptions } from '../../../state/useRulebookOptions';
import { useWorkbench } from '../../../state/workbench';
import { Questions } from './Questions';
import { tradeColumns } from './TradesTab';
import { Brief, MOST } from './Brief';

function Method({ index: { steps, members } }: { index: IndexReview }): ReactNode {
  const selection = steps.findLast((step) => step.kind === 'ranking' && step.role === 'selection');
  const capping = steps.find((step) => step.kind === 'capping');
  return (
    <>
      <PlainTable
        title={t('review.steps')}
        rows={steps}
        columns={[
          { ...heading('rule'), value: ({ rule }) => say(rule) },
          { ...heading('clause'), value: ({ clause }) => formatClause(clause) },
          figureColumn<Step>(heading('remaining'), 'count', ({ remaining }) => remaining),
        ]}
      />
      {selection?.kind === 'ranking' && selection.checks.length > 0 && (
        <section className="whole">
          <h2>{t(`step.${selection.id}`)}</h2>
          <Ladder step={selection} alone />
        </section>
      )}
      {capping && (
        <section className="whole">
          <h2>{t('step.capping')}</h2>
          <DownloadableFigure title={t('step.capping')} className="picture stack">
            <CappingBars
              step={capping}
              iteration={required(capping.iterations.at(-1), 'the last iteration')}
              weights={weightsAt(capping, Infinity, members)}
            />
          </DownloadableFigure>
        </section>
      )}
    </>
  );
}

function Provenance(): ReactNode {
  return (
    <Answered answer={useQuestion('provenance', undefined)}>
      {({ version, inputs }) => (
        <>
          {inputs.length > 0 && (
            <PlainTable
              title={t('report.inputs')}
              rows={inputs}
              columns={[
                { ...heading('inputFile'), value: ({ name }) => name },
                {
                  ...givenHeading('sha256', 'SHA-256'),
                  value: ({ sha256 }) => sha256,
                  cell: ({ sha256 }) => <small>{sha256}</small>,
                },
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
  const trades = useQuestion('trades', { ...request, funds: useFunds((state) => state.funds) }).value;
  const entries = useWorkbench((state) => state.dataSet.manualEntries);
  const changes = scenario && [
    ...Object.entries(suits(scenario, options) ? scenario.parameters : {}).map(([name, value]) =>
      describeParameter(options.parameters, name, value),
    ),
    ...describeEntries({ ...scenario, decisions: [] }).map(({ text }) => text),
  ];
  const basis = [...(sample ? [t('pack.sample')] : []), ...(scenario ? [`${t('scenario.under', scenario)}.`] : [])];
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
      <Brief view={view} basis={basis} />
      <header>
        <h2 className="part">{t('brief.details')}</h2>
        <p className="muted">
          {t('pack.dates', dates)} {say(options.edition)}
        </p>
      </header>
      {scenario && !!changes?.length && (
        <p className="notice">{[t('scenario.under', scenario), ...changes].join(' · ')}</p>
      )}
      <AgainstRules view={view} />
      <BroughtForward brought={index.broughtForward} />
      <ResultPictures view={view} />
      {isCompared(index) && index.added.length + index.removed.length > MOST.changes && (
        <section>
          <h2>{t('result.changes')}</h2>
          <Changes view={view} forPrint />
        </section>
      )}
      {view.kind === 'review' && <CloseCalls view={view} from={MOST.closeCalls} />}
      <WeightsTable index={index} closes={view.closes} forPrint />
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
          columns={[{ ...heading('what'), value: describeManualEntry }]}
        />
      )}
      <ReviewDoubts request={request} forPrint />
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

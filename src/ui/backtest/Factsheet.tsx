import type { ReactNode } from 'react';
import { formatClause, formatMonth, formatPercent, signed } from '../../text/format';
import { heading } from '../../text/headers/heading';
import { say, t } from '../../text/say';
import type { BacktestView, ReviewView, RulebookOptions, Side } from '../../workbench/page/types';
import { figureColumn, sectorColumn, tickerColumn } from '../tables/columns';
import { Answered, Caveats, NoteList } from '../controls/Feedback';
import { Headline } from '../results/Headline';
import { PlainTable } from '../tables/PlainTable';
import { hrefOf } from '../state/address';
import { useSubjectOfPage } from '../state/subject';
import { useQuestion } from '../state/useQuestion';
import { useReviewRequest } from '../state/useReviewRequest';
import { useRulebookOptions } from '../state/useRulebookOptions';
import { useWorkbench } from '../state/workbench';
import { itemAt } from '../../text/required';
import { Hindsight, ReturnsChart } from './Backtest';
import { shareColumns, SideBySide } from './tables';

const MOST_YEARS = 6;
const MOST_WARNINGS = 3;
/** The timeline's own steps are no rules of the index. */
const NOT_RULES = ['replacement', 'vacancies', 'committee', 'committee-again'];

/** The codes, or their beginnings, of the warnings that say where a review could not follow its rules. */
const DEPARTURES = ['capping.', 'defined.', 'warning.shortBasket', 'warning.placeEmpty'];

function Rules({
  review: { index, dates, month, warnings },
  options,
}: {
  review: ReviewView;
  options: RulebookOptions;
}): ReactNode {
  const inYear = (numbers: readonly string[]): string[] =>
    numbers.map((number) => formatMonth(`${month.slice(0, 4)}-${number.padStart(2, '0')}`));
  const updates = [
    ...new Set(options.reviews.flatMap((review) => (review.kind === 'update' ? review.month.slice(5) : []))),
  ].sort();
  // A cap that could not hold, or a measure that is missing, changes what the rules above amount to.
  const departures = warnings.filter(
    ({ code, review }) => !review && DEPARTURES.some((prefix) => code.startsWith(prefix)),
  );
  return (
    <section>
      <h2>{t('factsheet.rules', { month })}</h2>
      <ul className="notes">
        {index.steps
          .filter(({ id }) => !NOT_RULES.includes(id))
          .map(({ id, clause, rule }) => (
            <li key={id}>
              {say(rule)} <small>({formatClause(clause)})</small>
            </li>
          ))}
        <li>
          {t('factsheet.calendar', { months: inYear(options.reviewMonths) })}{' '}
          {updates[0] && t('factsheet.updates', { months: inYear(updates) })} {t('pack.dates', dates)}
        </li>
      </ul>
      {departures.length > 0 && (
        <div className="notice">
          <NoteList notes={departures.slice(0, MOST_WARNINGS)} />
        </div>
      )}
    </section>
  );
}

function Sheet({ view }: { view: BacktestView }): ReactNode {
  const { index, names, stocks, sectors, benchmark } = view;
  const members = stocks.filter(({ weights }) => weights[0] > 0);
  const warnings = new Set(view.warnings.filter(({ severity }) => severity === 'warning').map(say));
  type Year = Side['byYear'][number];
  const theirs = ({ year }: Year): number | undefined =>
    benchmark?.byYear.find((candidate) => candidate.year === year)?.totalReturn;
  return (
    <>
      <Headline
        subject={`${say(itemAt(names, 0))} · ${t('paper.factsheet')}`}
        finding={t('factsheet.finding', {
          count: members.length,
          from: index.from,
          to: index.to,
          total: signed(formatPercent(index.totalReturn)),
        })}
      />
      <ReturnsChart view={view} height={190} />
      <div className="pair">
        <SideBySide view={view} />
        <PlainTable
          title={t('factsheet.byYear')}
          rows={index.byYear.slice(-MOST_YEARS)}
          columns={[
            { ...heading('year'), value: ({ year }) => year },
            figureColumn<Year>(heading('index'), 'ratio', (year) => year.totalReturn, { sign: true }),
            ...(benchmark ? [figureColumn<Year>(heading('benchmark'), 'ratio', theirs, { sign: true })] : []),
          ]}
        />
        <PlainTable
          title={t('compare.topTen')}
          rows={members.slice(0, 10)}
          columns={[tickerColumn(), sectorColumn(), ...shareColumns(false)]}
        />
        <PlainTable
          title={t('factsheet.sectors')}
          rows={sectors.filter(({ weights }) => weights[0] + weights[1] > 0)}
          columns={[sectorColumn(), ...shareColumns(!!benchmark).slice(0, 2)]}
        />
      </div>
      <Caveats notes={view.warnings} />
      <Hindsight view={view} />
      {warnings.size > 0 && <p className="muted">{t('factsheet.more', { count: warnings.size })}</p>}
    </>
  );
}

/** Any index on two A4 pages. */
export function Factsheet(): ReactNode {
  const { rulebook, index, scenario } = useReviewRequest();
  const { options } = useRulebookOptions();
  const sample = useWorkbench((state) => state.overview?.sample);
  const review = options.latestReview;
  const backtest = useQuestion('backtest', { index: { rulebook, index, scenario }, cost: 0, tax: 0 });
  const steps = useQuestion('review', { rulebook, index, review, scenario });
  useSubjectOfPage(index, review);
  return (
    <article className="report stack">
      <div className="row no-print">
        <a className="grow" href={options.defined ? hrefOf('design', { code: index }) : hrefOf('history')}>
          {t('factsheet.back')}
        </a>
        <button className="primary" disabled={backtest.pending || steps.pending} onClick={() => print()}>
          {t('report.print')}
        </button>
      </div>
      <Answered answer={backtest}>{(view) => <Sheet view={view} />}</Answered>
      <Answered answer={steps}>{(view) => <Rules review={view} options={options} />}</Answered>
      <p className="muted">
        {say(options.edition)} {t('factsheet.simulated')} {sample && t('pack.sample')}{' '}
        {scenario && t('scenario.under', { name: scenario.name })}
      </p>
    </article>
  );
}

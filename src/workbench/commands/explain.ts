import { verdictsOn } from '../../analysis/review/every-reason';
import type { StockSources } from '../../analysis/review/figure-sources';
import { findingOf, pathOf, verdictOn } from '../../analysis/review/reasons';
import type { IndexReview } from '../../analysis/review/review';
import { required } from '../../market/basics/collections';
import { describeManualEntry } from '../../reports/words/manual-entry-words';
import { describeFigure, describeOrigin, nameOfFigure } from '../../reports/words/source-words';
import { note, Refusal, type KeysUnder } from '../../text/note';
import { say, t } from '../../text/say';
import type { ExplainResult } from '../api/results';
import { reviewDoubts } from '../questions/doubts';
import { reasonsOf, sourcesView } from '../questions/stock';
import { openReview, warningsOfDoubts, type Command } from './call';

type StepTaken = ExplainResult['steps'][number] & { step: KeysUnder<'step'> };

const STEP_COLUMNS = ['step', 'clause', 'outcome', 'value', 'threshold', 'margin', 'finding'] as const;

const ifFinite = (figure?: number): number | undefined => (Number.isFinite(figure) ? figure : undefined);

function stepsTaken(index: IndexReview, ticker: string): StepTaken[] {
  return pathOf(index.steps, ticker).map(({ step, check }) => {
    const { outcome, value, threshold, margin } = check;
    const needsNoWords = step.kind === 'gate' && outcome === 'passed' && !check.reason;
    return {
      step: step.id,
      clause: step.clause,
      outcome,
      value: ifFinite(value),
      threshold,
      margin: ifFinite(margin),
      finding: needsNoWords ? undefined : say(findingOf(step, check)),
    };
  });
}

const line = (...parts: (string | undefined)[]): string => `  ${parts.filter(Boolean).join(' · ')}`;

const stepLines = (steps: readonly StepTaken[]): string[] => [
  `\n${t('review.steps')}`,
  ...steps.map(({ step, clause, outcome, finding }) =>
    line(`${t(`step.${step}`)} (${clause})`, t(`outcome.${outcome}`), finding),
  ),
];

const sourceLines = ({ figures, entries }: StockSources): string[] => [
  `\n${t('source.title')}`,
  ...figures.map((figure) => line(nameOfFigure(figure), describeFigure(figure), describeOrigin(figure))),
  ...(entries.length > 0 ? [`\n${t('manual.title')}`] : []),
  ...entries.map((entry) => line(describeManualEntry(entry))),
];

/** One stock's way through a review, as the page's side panel shows it. */
export const explain: Command<'explain'> = async (extracts, options, caller) => {
  const { workbench, choice } = await openReview(extracts, options, caller);
  const { market } = workbench.reviewContext(choice);
  const typed = options.ticker.trim().toUpperCase();
  if (!market.knows(typed)) throw new Refusal(note('refusal.noSuchStock', { ticker: typed }));

  const review = workbench.review(choice);
  const ticker = market.security(typed).tickerOn(review.dates.effective);
  const request = { ...choice, index: options.index, ticker };
  const index = workbench.indexReview(request);
  const member = index.members.find((candidate) => candidate.ticker === ticker);
  const reasons = member ? [] : reasonsOf(workbench, request);
  const verdicts = member ? [verdictOn(index.steps, ticker, true)] : verdictsOn(index.steps, ticker, reasons);
  const steps = stepsTaken(index, ticker);
  const sources = sourcesView(workbench, request);
  return {
    warnings: [...workbench.indexWarnings(request), ...warningsOfDoubts(reviewDoubts(workbench, request))],
    result: () => ({
      ticker,
      index: index.code,
      member: !!member,
      weight: member?.weight,
      verdict: say(required(verdicts[0], `a verdict on ${ticker}`)),
      reasons: reasons.map(({ step, clause, finding }) => ({ step, clause, finding: say(finding) })),
      steps,
      sources: sources.figures.map(({ field, value, date, origin, from }) => ({ field, value, date, ...origin, from })),
    }),
    text: () =>
      [
        `${ticker} · ${t(`result.title.${review.kind}`, { index: index.code, month: choice.review })}`,
        ...verdicts.map(say),
        ...(member ? [t('stock.weight', { weight: member.weight })] : []),
        ...stepLines(steps),
        ...sourceLines(sources),
      ].join('\n'),
    rows: () => [[...STEP_COLUMNS], ...steps.map((step) => STEP_COLUMNS.map((column) => step[column]))],
  };
};

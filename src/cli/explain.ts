import { everyReason, verdictsOn } from '../analysis/review/every-reason';
import { exposureOfReview } from '../analysis/review/exposure';
import { sourcesOf } from '../analysis/review/figure-sources';
import { findingOf, pathOf, verdictOn } from '../analysis/review/reasons';
import { runReview } from '../analysis/review/review';
import { kindOfReview } from '../engine/timeline/schedule';
import { describeManualEntry } from '../reports/words/manual-entry-words';
import { describeFigure, describeOrigin, nameOfFigure } from '../reports/words/source-words';
import { rulebookOf } from '../rulebooks';
import { note, Refusal } from '../text/note';
import { say, t } from '../text/say';
import { checkCall, indexIn, print, runContextOf, type RuleOptions } from './call';
import { warnOfDoubts } from './doubts';
import { warn } from './terminal';

const STEP_COLUMNS = ['step', 'clause', 'outcome', 'value', 'threshold', 'margin', 'finding'] as const;

/** One stock's way through a review, as the page's side panel shows it. */
export async function explain(
  paths: string[],
  options: RuleOptions & { index: string; review: string; ticker: string },
): Promise<void> {
  const month = options.review;
  checkCall(() => kindOfReview(rulebookOf(options.rulebook), month));
  const code = indexIn(options);
  const runContext = await runContextOf(paths, options);
  const { market, data } = runContext;
  if (!market.knows(options.ticker)) throw new Refusal(note('refusal.noSuchStock', { ticker: options.ticker }));
  const review = runReview(runContext, month);
  const index = review.indices.find((own) => own.code === code)!;
  const ticker = market.security(options.ticker).tickerOn(review.dates.effective);
  warn(review.warnings);
  warnOfDoubts(data, exposureOfReview(market, review, [index]), market);

  const member = index.members.find((own) => own.ticker === ticker);
  const reasons = member ? [] : everyReason(runContext, month, index)(ticker);
  const verdicts = (member ? [verdictOn(index.steps, ticker, true)] : verdictsOn(index.steps, ticker, reasons)).map(
    say,
  );
  const steps = pathOf(index.steps, ticker).map(({ step, check }) => {
    const { outcome, value, threshold, margin } = check;
    const finite = (figure?: number): number | undefined => (Number.isFinite(figure) ? figure : undefined);
    const plain = step.kind === 'gate' && outcome === 'passed' && !check.reason;
    const finding = plain ? undefined : say(findingOf(step, check));
    return {
      step: step.id,
      clause: step.clause,
      outcome,
      value: finite(value),
      threshold,
      margin: finite(margin),
      finding,
    };
  });
  const { figures, entries } = sourcesOf(data, market, review, index, ticker);
  const line = (...parts: (string | undefined)[]): string => `  ${parts.filter(Boolean).join(' · ')}`;

  print(
    options,
    () => ({
      ticker,
      index: code,
      member: !!member,
      weight: member?.weight,
      verdict: verdicts[0],
      reasons: reasons.map((reason) => ({ ...reason, finding: say(reason.finding) })),
      steps,
      sources: figures.map(({ field, value, date, origin, from }) => ({ field, value, date, ...origin, from })),
    }),
    () =>
      [
        `${ticker} · ${t(`result.title.${review.kind}`, { index: code, month })}`,
        ...verdicts,
        ...(member ? [t('stock.weight', { weight: member.weight })] : []),
        `\n${t('review.steps')}`,
        ...steps.map(({ step, clause, outcome, finding }) =>
          line(`${t(`step.${step}`)} (${clause})`, t(`outcome.${outcome}`), finding),
        ),
        `\n${t('source.title')}`,
        ...figures.map((figure) => line(nameOfFigure(figure), describeFigure(figure), describeOrigin(figure))),
        ...(entries.length > 0
          ? [`\n${t('manual.title')}`, ...entries.map((entry) => line(describeManualEntry(entry)))]
          : []),
      ].join('\n'),
    () => [[...STEP_COLUMNS], ...steps.map((step) => STEP_COLUMNS.map((column) => step[column]))],
  );
}

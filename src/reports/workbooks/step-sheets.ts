import type { ReviewPack } from '../../analysis/review/review-pack';
import { heldBy } from '../../engine/weighting/capping';
import type { Check, RankCheck, Step } from '../../engine/trace';
import { findingOf } from '../../analysis/review/reasons';
import { heading, sheetName, termHeading, type Heading } from '../../text/headers/heading';
import type { Unit } from '../../text/note';
import { capitalise, say, t } from '../../text/say';
import { itemAt } from '../../text/required';
import { WORKINGS_PRINTED } from './printing';
import { INDEX, TICKER } from './result-sheets';
import { FORMATS, type Table, type Value } from './sheet';

/** Each step once, under the indices that share it, and grouped with the steps of the same name. */
function stepsByName({ review }: ReviewPack): { step: Step; indices: string[] }[][] {
  const shared = new Map<Step, string[]>();
  for (const { code, steps } of review.indices)
    for (const step of steps) shared.set(step, [...(shared.get(step) ?? []), code]);
  const byName = new Map<string, { step: Step; indices: string[] }[]>();
  for (const [step, indices] of shared) byName.set(step.id, [...(byName.get(step.id) ?? []), { step, indices }]);
  return [...byName.values()];
}

const unitOf = (step: Step): Unit => (step.kind === 'screen' ? step.unit : step.kind === 'ranking' ? 'rank' : 'ratio');

function figuresOf(step: Step, check: Check): Value[] {
  const figure = (value: number | undefined, unit = unitOf(step)): Value =>
    value === undefined ? undefined : { value, unit };
  return [
    figure(check.value),
    figure(check.threshold),
    figure(check.margin),
    step.kind === 'ranking' ? figure((check as RankCheck).figure, step.unit) : undefined,
  ];
}

function figureHeadings(step: Step): Heading[] {
  switch (step.kind) {
    case 'gate':
      return [];
    case 'ranking':
      return [heading('rank'), heading('rankNeeded'), heading('margin'), termHeading(`measure.${step.measure}`)];
    case 'rounding':
      return [heading('exactFloat'), heading('floatFactor'), heading('roundedBy')];
    case 'screen':
      return [termHeading(`measure.${step.measure}`), heading('threshold'), heading('margin')];
    case 'capping':
      return [heading('uncapped'), heading('threshold'), heading('margin')];
  }
}

const FEWEST_PRINTED = 20;

const isNotable = ({ outcome, reason }: Check): boolean => outcome !== 'passed' || !!reason;

/** Only the top of a sheet is printed, so the stocks that a test stopped lead it, the nearest miss first. */
function notableFirst({ kind, checks }: Step): Check[] {
  const miss = ({ margin = 0 }: Check): number => Math.min(Number.MAX_VALUE, Math.abs(margin));
  return kind === 'gate' || kind === 'screen'
    ? checks.toSorted((a, b) => Number(isNotable(b)) - Number(isNotable(a)) || miss(a) - miss(b))
    : checks;
}

export function stepTables(pack: ReviewPack): Table[] {
  return stepsByName(pack).map((group, at) => {
    const first = itemAt(group, 0).step;
    const headings = figureHeadings(first);
    return {
      name: `${at + 1} ${termHeading(`step.${first.id}`).header}`,
      intro: [
        t(`step.${first.id}`),
        ...[...new Set(group.map(({ step }) => t('finding.cited', { finding: step.rule, clause: step.clause })))].slice(
          0,
          4,
        ),
      ],
      columns: [
        INDEX(),
        [heading('clause'), 12],
        TICKER(),
        [heading('outcome'), 17],
        ...headings.map((figure) => [figure, 21, 'General'] as const),
        [heading('why'), 84],
      ],
      printed: Math.min(
        WORKINGS_PRINTED,
        Math.max(FEWEST_PRINTED, group.flatMap(({ step }) => step.checks.filter(isNotable)).length),
      ),
      rows: group.flatMap(({ step, indices }) => {
        const name =
          indices.length === 1
            ? indices[0]
            : indices.length === pack.review.indices.length
              ? t('pack.allIndices')
              : t('pack.andOthers', { index: itemAt(indices, 0), count: indices.length - 1 });
        return notableFirst(step).map((check) => [
          name,
          step.clause,
          check.ticker,
          t(`outcome.${check.outcome}`),
          ...figuresOf(step, check).slice(0, headings.length),
          capitalise(say(findingOf(step, check))),
        ]);
      }),
    };
  });
}

/** One row for each stock and iteration. Iteration 0 is the uncapped start. */
export function cappingIterations({ review }: ReviewPack): Table {
  const rows = review.indices.flatMap(({ code, steps }) => {
    const step = steps.find((candidate) => candidate.kind === 'capping');
    if (!step) return [];
    return step.iterations.flatMap(({ weights, tranches }, iteration) =>
      step.checks.map(({ ticker }, stock): Value[] => {
        const tranche = tranches.find(({ members }) => members.includes(stock));
        const caps = tranche?.caps.map((at) => say(heldBy(itemAt(step.caps, at))));
        return [code, iteration, ticker, weights[stock], tranche?.factor ?? 1, caps?.join('; ')];
      }),
    );
  });
  return {
    name: sheetName('cappingIterations'),
    printed: WORKINGS_PRINTED,
    columns: [
      INDEX(),
      [heading('iteration'), 10, '0'],
      TICKER(),
      [heading('weight'), 12, '0.0000%'],
      [heading('cappingFactor'), 12, FORMATS.factor],
      [heading('heldBy'), 70],
    ],
    rows,
  };
}

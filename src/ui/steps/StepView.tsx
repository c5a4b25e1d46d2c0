import type { ReactNode } from 'react';
import { formatClause, formatMonth } from '../../text/format';
import { itemAt } from '../../text/required';
import { readingOf, say, t } from '../../text/say';
import type { IndexReview, ReviewView, Step } from '../../workbench/page/types';
import { GlossaryText } from '../results/GlossaryText';
import { Headline } from '../results/Headline';
import { CappingView } from './CappingView';
import { useReviewContext } from '../results/review-context';
import { CumulativeCurve } from '../pictures/CumulativeCurve';
import { GatePicture } from '../pictures/GatePicture';
import { Ladder } from '../pictures/Ladder';
import { MonthGrid } from '../pictures/MonthGrid';
import { ScreenPicture } from '../pictures/ScreenPicture';
import { Staircase } from '../pictures/Staircase';
import { stepFinding } from './step-finding';
import { StepTable } from './StepTable';

function Picture({ step }: { step: Exclude<Step, { kind: 'capping' }> }): ReactNode {
  switch (step.kind) {
    case 'screen':
      if (step.checks.every(({ value }) => value === undefined)) {
        const { missing } = itemAt(step.checks, 0);
        return (
          <p className="notice">
            {missing ? t('picture.nothingTested', { input: t(`input-name.${missing}`) }) : t('picture.off')}
          </p>
        );
      }
      if (step.picture?.kind === 'months') return <MonthGrid step={step} picture={step.picture} />;
      return step.picture ? <CumulativeCurve step={step} /> : <ScreenPicture step={step} />;
    case 'ranking':
      return <Ladder step={step} />;
    case 'rounding':
      return <Staircase step={step} />;
    default:
      return <GatePicture step={step} />;
  }
}

interface Props {
  step: Step;
  index: Pick<IndexReview, 'members'>;
}

export function StepBody({ step, index }: Props): ReactNode {
  if (step.kind === 'capping') return <CappingView step={step} members={index.members} />;
  return (
    <>
      {step.checks.length > 0 && <Picture step={step} />}
      <StepTable step={step} />
    </>
  );
}

/** A step's finding, rule, picture and table. It is drawn by its kind alone, whichever rulebook it comes from. */
export function StepView({ step, view, notices }: { step: Step; view: ReviewView; notices: ReactNode }): ReactNode {
  const { index, name, month } = view;
  const reading = readingOf(step.rule);
  return (
    <>
      <Headline
        subject={`${say(name)}, ${formatMonth(month)} · ${t(`step.${step.id}`)}`}
        finding={stepFinding(step, step === index.steps[0], useReviewContext())}
      >
        <p className="rule">
          <GlossaryText text={say(step.rule)} /> <span className="muted">({formatClause(step.clause)})</span>
        </p>
        {reading && (
          <p className="reading">
            <strong>{t('review.reading')}</strong> {reading}
          </p>
        )}
      </Headline>
      {notices}
      <StepBody step={step} index={index} />
    </>
  );
}

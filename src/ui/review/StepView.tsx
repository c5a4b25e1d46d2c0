import type { ReactNode } from 'react';
import { readingOf, say, t } from '../../text/say';
import type { IndexReview, Step } from '../../worker/types';
import { Glossed } from '../components/Glossed';
import { CappingView } from './CappingView';
import { CumulativeCurve } from './pictures/CumulativeCurve';
import { GatePicture } from './pictures/GatePicture';
import { Ladder } from './pictures/Ladder';
import { MonthGrid } from './pictures/MonthGrid';
import { ScreenPicture } from './pictures/ScreenPicture';
import { Staircase } from './pictures/Staircase';
import { StepTable } from './StepTable';

function Picture({ step }: { step: Exclude<Step, { kind: 'capping' }> }): ReactNode {
  switch (step.kind) {
    case 'screen':
      if (step.checks.every(({ value }) => value === undefined)) {
        const { missing } = step.checks[0]!;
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

/** A step's rule, picture and table. It is drawn by its kind alone, whichever rulebook it comes from. */
export function StepView({ step, index }: Props): ReactNode {
  const reading = readingOf(step.rule);
  return (
    <>
      <header>
        <h1>
          {t(`step.${step.id}`)} <span className="clause">{t('review.clause', { clause: step.clause })}</span>
        </h1>
        <p className="rule">
          <Glossed text={say(step.rule)} />
        </p>
        {reading && (
          <p className="reading">
            <strong>{t('review.reading')}</strong> {reading}
          </p>
        )}
      </header>
      <StepBody step={step} index={index} />
    </>
  );
}

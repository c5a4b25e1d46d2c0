import { useState, type ReactNode } from 'react';
import { formatNumber } from '../../../text/format';
import { termHeading } from '../../../text/headers/heading';
import { required } from '../../../text/required';
import { say } from '../../../text/say';
import type { IndexReview, Picture, StepId } from '../../../workbench/page/types';
import { DAYS } from '../../charts/chart-axis';
import { LinesChart } from '../../charts/LinesChart';
import { DivisorExplanation } from '../../results/DivisorExplanation';
import { ReviewContext, useReviewContextValue } from '../../results/review-context';
import { FloatWaterfall } from '../../pictures/FloatWaterfall';
import { StepBody } from '../../steps/StepView';
import { MonthlyValues } from '../../pictures/MonthlyValues';
import { Sessions } from './Sessions';

const NO_NAMES = new Map();

function StepPicture({ index, step, about }: { index: IndexReview; step: StepId; about?: string }): ReactNode {
  const [chosen, choose] = useState(about);
  return (
    <ReviewContext value={useReviewContextValue(index, NO_NAMES, chosen, choose)}>
      <StepBody
        step={required(
          index.steps.find(({ id }) => id === step),
          `the step ${step}`,
        )}
        index={index}
      />
    </ReviewContext>
  );
}

/** A lesson is drawn by the pictures of Review and History. */
export function ScenePicture({
  picture,
  title,
  about,
}: {
  picture: Picture;
  title: string;
  about?: string;
}): ReactNode {
  switch (picture.kind) {
    case 'step':
      return <StepPicture index={picture.index} step={picture.step} about={about} />;
    case 'months':
      return (
        <>
          <Sessions {...picture.opened} />
          <MonthlyValues statistic={picture.statistic} />
        </>
      );
    case 'divisor':
      return (
        <DivisorExplanation entry={picture.entry} exDate={picture.exDate} closingDivisor={picture.entry.divisor[1]} />
      );
    case 'floats':
      return (
        <div className="floats">
          {picture.floats.map(({ name, float }) => (
            <section key={name.code}>
              <h2>
                {say(name)} <small>{float.clause}</small>
              </h2>
              <FloatWaterfall float={float} />
            </section>
          ))}
        </div>
      );
    default:
      return (
        <LinesChart
          label={title}
          xs={picture.days.map((day) => Date.parse(day))}
          axis={DAYS}
          format={picture.whole ? (count) => formatNumber(count) : undefined}
          lines={picture.lines.map(({ name, values }, look) => ({
            ...termHeading(name.code),
            values,
            look,
            steps: picture.whole,
          }))}
        />
      );
  }
}

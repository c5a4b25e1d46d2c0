import { Fragment, lazy, memo, Suspense, useState, type ReactNode } from 'react';
import { say } from '../../../../text/say';
import type { ReviewView } from '../../../../workbench/page/types';
import { BroughtForward } from '../../../results/BroughtForward';
import { Waiting } from '../../../controls/Feedback';
import { useStepKeys } from '../../../controls/useStepKeys';
import { usePresenting } from '../../../state/address';
import { AgainstRules } from './AgainstRules';
import { Changes, isCompared, Reserves } from './Changes';
import { CloseCalls } from './CloseCalls';
import { Funnel } from '../../../pictures/Funnel';
import { SectorWeightChanges, StockWeightChanges } from '../../../pictures/WeightChanges';

// It is below the fold, and its libraries are large.
const WeightsTable = lazy(async () => ({ default: (await import('./WeightsTable')).WeightsTable }));

const MOST_PRESENTED = 12;

export function ResultPictures({ view: { index, stocks } }: { view: ReviewView }): ReactNode {
  const sides = { before: index.previous?.members ?? [], after: index.members };
  return (
    <div className="pictures">
      <StockWeightChanges {...sides} />
      <SectorWeightChanges stocks={stocks} {...sides} />
      <Funnel index={index} />
    </div>
  );
}

/** It is not drawn again while the next answer is awaited, which would hold that answer up. */
export const Result = memo(function Result({ view }: { view: ReviewView }): ReactNode {
  const { index, kind, warnings } = view;
  const presenting = usePresenting();
  const parts = [
    <>
      <AgainstRules view={view} />
      <BroughtForward brought={index.broughtForward} />
      {isCompared(index) && <Changes view={view} most={presenting ? MOST_PRESENTED : undefined} />}
      <Reserves reserve={index.reserve} />
    </>,
    <ResultPictures key="pictures" view={view} />,
    ...(kind === 'review' ? [<CloseCalls key="calls" view={view} />] : []),
  ];
  // Presented, each part is a slide of its own.
  const [slide, setSlide] = useState(0);
  useStepKeys((by) => setSlide(slide + by), { ahead: presenting ? [-1, 1].filter((by) => parts[slide + by]) : [] });
  if (presenting) return parts[slide];
  return (
    <>
      {parts.map((part, position) => (
        <Fragment key={position}>{part}</Fragment>
      ))}
      <Suspense fallback={<Waiting />}>
        <WeightsTable index={index} closes={view.closes} />
      </Suspense>
      {warnings.map(
        (warning) =>
          warning.code === 'warning.floatsDisagree' && (
            <p key={warning.code} className="notice">
              {say(warning)}
            </p>
          ),
      )}
    </>
  );
});

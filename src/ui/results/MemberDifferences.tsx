import type { ReactNode } from 'react';
import { formatClause } from '../../text/format';
import { capitalise, say, t } from '../../text/say';
import type { MemberDifference } from '../../workbench/page/types';
import { MembershipTag } from './marks';

/** Who enters and leaves on the second side, with what that side found at the step where the paths part. */
export function MemberDifferences({
  label,
  differences,
}: {
  label: string;
  differences: readonly MemberDifference[];
}): ReactNode {
  return (
    <ul className="changes" aria-label={label}>
      {differences.map(({ ticker, heldBy, step, findings }) => (
        <li key={ticker}>
          <MembershipTag membership={heldBy === 1 ? 'enters' : 'leaves'} />
          <strong>{ticker}</strong>
          <span>
            {capitalise(say(findings[1]))}
            {step && (
              <small>
                {t(`step.${step.id}`)} ({formatClause(step.clause)})
              </small>
            )}
          </span>
        </li>
      ))}
    </ul>
  );
}

import { useState } from 'react';
import type { OutlookRequest, OutlookView } from '../../../workbench/page/types';
import { dayIn, useAddress } from '../../state/address';
import { useQuestion, type Answer } from '../../state/useQuestion';
import { useReviewRequest } from '../../state/useReviewRequest';
import { useRulebookOptions } from '../../state/useRulebookOptions';
import { itemAt } from '../../../text/required';

/** The paths that are asked for in turn. The first are few, so that odds show at once. */
const STAGES = [40, 120, 250, 400, 550, 700, 850, 1000];

/** Without a review in the address, it is the next one to take effect that chooses members. */
export function useOutlookRequest(): OutlookRequest {
  const request = useReviewRequest();
  const { reviews, history } = useRulebookOptions().options;
  const params = useAddress((address) => address.params);
  const asOf = dayIn(params.asOf);
  const coming = reviews.find(({ kind, dates }) => kind === 'review' && dates.effective > (asOf ?? history?.to ?? ''));
  return { ...request, review: params.review ?? (history && coming?.month) ?? request.review, asOf };
}

export interface Refining {
  answer: Answer<OutlookView>;
  /** From 0 to 1. */
  done: number;
  stopped: boolean;
  setStopped: (stopped: boolean) => void;
}

export function useOutlook(request: OutlookRequest): Refining {
  const key = JSON.stringify(request);
  const [state, setState] = useState({ key, stage: 0, stopped: false });
  const { stage, stopped } = state.key === key ? state : { stage: 0, stopped: false };
  const answer = useQuestion('outlook', { ...request, runs: itemAt(STAGES, stage) });
  const value = answer.value && JSON.stringify(answer.value.request) === key ? answer.value : undefined;
  const done = !value ? 0 : value.daysLeft === 0 ? 1 : value.runs / itemAt(STAGES, STAGES.length - 1);
  if (value && !answer.pending && !stopped && done < 1)
    setState({ key, stage: STAGES.findIndex((runs) => runs > value.runs), stopped });
  return {
    answer: { ...answer, value },
    done,
    stopped,
    setStopped: (now) => setState({ key, stage, stopped: now }),
  };
}

import type { ReactNode } from 'react';
import type { ReviewRequest } from '../../workbench/page/types';
import { useAnswer } from '../state/useQuestion';
import { Doubts } from './Doubts';

export function ReviewDoubts({ request, forPrint }: { request: ReviewRequest; forPrint?: boolean }): ReactNode {
  const { value, pending } = useAnswer('doubts', request);
  return <Doubts doubts={pending ? undefined : value} forPrint={forPrint} />;
}

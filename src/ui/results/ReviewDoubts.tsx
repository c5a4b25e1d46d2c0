import type { ReactNode } from 'react';
import type { ReviewRequest } from '../../workbench/page/types';
import { useQuestion } from '../state/useQuestion';
import { Doubts } from './Doubts';

export function ReviewDoubts({ request, forPrint }: { request: ReviewRequest; forPrint?: boolean }): ReactNode {
  const { value, pending } = useQuestion('doubts', request, { priority: 'background' });
  return <Doubts doubts={pending ? undefined : value} forPrint={forPrint} />;
}

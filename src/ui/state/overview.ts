import { required } from '../../text/required';
import type { Overview } from '../../workbench/page/types';
import { useWorkbench } from './workbench';

/** What the loaded data hold. No page is drawn before there are any. */
export const useOverview = (): Overview => useWorkbench((state) => required(state.overview, 'the overview'));

export const useIsSample = (): boolean => useWorkbench((state) => required(state.overview, 'the overview').sample);

import { create } from 'zustand';
import type { Need } from '../../workbench/page/types';

/** The line of the checklist that is open, with any tickers that were pasted on the page for it. */
export const useOpenNeed = create<{ need?: Need; tickers?: string }>(() => ({}));

import { useEffect } from 'react';
import { create } from 'zustand';
import { formatDate, formatMonth } from '../../text/format';
import { t } from '../../text/say';
import { useScenario } from './scenarios';
import { useWorkbench } from './workbench';

/** What the page in view is about, for the names and titles of what is saved from it. */
interface Subject {
  index?: string;
  /** A review's month, or the two ends of a period. */
  when?: readonly string[];
}

const useSubject = create<Subject>(() => ({}));

export function useSubjectOfPage(index: string, ...when: string[]): void {
  const key = when.join();
  useEffect(() => {
    useSubject.setState({ index, when: key.split(',') });
    return () => useSubject.setState({}, true);
  }, [index, key]);
}

/** "VN30 - 2026-07 - Weights - Tighter cap", without an ending. */
export function useSavedName(title: string): string {
  const { index, when } = useSubject();
  const scenario = useScenario();
  return [index, when?.join(' '), title, index && scenario?.name]
    .filter(Boolean)
    .join(' - ')
    .replace(/[\\/:*?"<>|]/g, ' ');
}

/** The line under a saved picture's title. */
export function useSavedBasis(): string {
  const { index, when = [] } = useSubject();
  const scenario = useScenario();
  const sample = useWorkbench((state) => state.overview?.sample);
  if (!index) return '';
  const days = when
    .map((dayOrMonth) => (dayOrMonth.length > 'YYYY-MM'.length ? formatDate(dayOrMonth) : formatMonth(dayOrMonth)))
    .join(' – ');
  return [index, days, scenario && t('scenario.under', scenario), sample && t('app.sample')]
    .filter(Boolean)
    .join(' · ');
}

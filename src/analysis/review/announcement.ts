import Decimal from 'decimal.js';
import { tickersOn } from '../../engine/basket';
import { carriedCounts, NEAR_DAYS, statedFamily } from '../../engine/timeline/stated-baskets';
import type { IndexReview, Review } from './review';
import type { RunContext } from '../../engine/rulebook';
import type { StepId } from '../../engine/trace';
import { addDays, daysBetween, type Day } from '../../market/calendar/day';
import { decidingEntry, findingOf, pathOf, verdictOn } from './reasons';
import { note, type Note } from '../../text/note';

export interface Difference {
  ticker: string;
  what: 'member' | 'reserve' | 'shares' | 'float' | 'factor';
  /** For a member, 1 or nothing. For a reserve, its place. */
  ours?: number;
  official?: number;
  step?: { id: StepId; clause: string };
  why: Note;
}

export interface AnnouncementCheck {
  date: Day;
  /** How many members, and how many of their figures, were held against the official ones. */
  compared: { members: number; figures: number };
  differences: Difference[];
  remarks: Note[];
}

function differencesInMembers(
  index: IndexReview,
  official: ReadonlySet<string>,
  reserve: readonly string[],
): Difference[] {
  const { steps } = index;
  const ours = new Set(index.members.map(({ ticker }) => ticker));
  const explained = (ticker: string): Pick<Difference, 'ticker' | 'step' | 'why'> => {
    const step = decidingEntry(steps, ticker, ours.has(ticker))?.step;
    return {
      ticker,
      step: step && { id: step.id, clause: step.clause },
      why: verdictOn(steps, ticker, ours.has(ticker)),
    };
  };
  const placeIn = (list: readonly string[], ticker: string): number | undefined =>
    list.indexOf(ticker) + 1 || undefined;
  return [
    ...[...ours, ...official]
      .filter((ticker) => ours.has(ticker) !== official.has(ticker))
      .map((ticker): Difference => ({
        ...explained(ticker),
        what: 'member',
        [ours.has(ticker) ? 'ours' : 'official']: 1,
      })),
    ...[...new Set(reserve.length > 0 ? [...reserve, ...index.reserve] : [])]
      .map((ticker): Difference => ({
        ...explained(ticker),
        what: 'reserve',
        ours: placeIn(index.reserve, ticker),
        official: placeIn(reserve, ticker),
      }))
      .filter((difference) => difference.ours !== difference.official),
  ];
}

/** The review against the basket that the data have from its effective date. Nothing if they have none. */
export function checkAnnouncement(
  runContext: RunContext,
  { dates }: Pick<Review, 'dates'>,
  index: IndexReview,
): AnnouncementCheck | undefined {
  const distance = (day: Day): number => Math.abs(daysBetween(day, dates.effective));
  const [basket] = [0, NEAR_DAYS]
    .flatMap((days) => statedFamily(runContext, addDays(dates.effective, days)).get(index.code) ?? [])
    .filter(({ date, partial }) => !partial && date > dates.capping && distance(date) <= NEAR_DAYS)
    .sort((a, b) => distance(a.date) - distance(b.date));
  if (!basket) return undefined;

  const official = new Map(
    [...basket.members].map(([security, figures]) => [security.tickerOn(dates.effective), figures]),
  );
  const differences = differencesInMembers(index, new Set(official.keys()), tickersOn(basket.reserve, dates.effective));
  const inputsDiffer = (): boolean => differences.some(({ what }) => what !== 'reserve' && what !== 'factor');
  // A published figure is rounded, to as many decimals as the longest in its column.
  const decimals = (values: (number | undefined)[]): number =>
    Math.max(2, ...values.map((value) => new Decimal(value ?? 0).decimalPlaces()));
  let figures = 0;
  for (const [what, key, stepId] of [
    ['shares', 'shares', undefined],
    ['float', 'freeFloat', 'rounding'],
    ['factor', 'cappingFactor', 'capping'],
  ] as const) {
    const tolerance =
      what === 'shares'
        ? 1
        : Math.max(1e-6, 0.5000001 * 10 ** -decimals([...official.values()].map((member) => member[key])));
    for (const member of index.members) {
      const { ticker } = member;
      const ours = what === 'shares' ? member.openingShares : member[key];
      const theirs = official.get(ticker)?.[key];
      if (theirs === undefined) continue;
      figures++;
      if (Math.abs(ours - theirs) <= tolerance) continue;
      const entry = pathOf(index.steps, ticker).find(({ step }) => step.id === stepId);
      const finding = entry
        ? findingOf(entry.step, entry.check)
        : note(what === 'shares' ? 'announcement.count' : 'announcement.notCapped');
      const why =
        what === 'factor' && entry
          ? note(inputsDiffer() ? 'announcement.follows' : 'announcement.otherCloses', {
              finding,
              day: index.weighedOn,
            })
          : finding;
      differences.push({
        ticker,
        what,
        ours,
        official: theirs,
        step: entry && { id: entry.step.id, clause: entry.step.clause },
        why,
      });
    }
  }
  return {
    date: basket.date,
    compared: { members: official.size, figures },
    differences,
    remarks: carriedCounts(runContext, index.code, basket.date),
  };
}

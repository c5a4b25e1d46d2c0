// Every key here is a promise to programs that read it: see docs/command-line.md.
import type { Outlook } from '../analysis/outlook/outlook';
import type { IndexHistory } from '../analysis/performance/history';
import type { NamedParameter } from '../workspace/named-parameters';
import type { Weights } from '../analysis/review/weights';
import type { BroughtForward } from '../analysis/performance/brought-forward';
import type { IndexReview, Review } from '../analysis/review/review';
import type { Member } from '../engine/basket';

function memberJson({ ticker, shares, freeFloat, cappingFactor, weight }: Member, count = shares): object {
  return { ticker, shares: Math.round(count), freeFloat, cappingFactor, weight };
}

function forwardJson(brought: BroughtForward | undefined): object | undefined {
  const through = brought?.through.map(({ date, clause, review, added, removed }) => ({
    date,
    clause,
    review,
    added,
    removed,
  }));
  return brought && { from: brought.from, through };
}

function indexJson({ members, added, removed, reserve, broughtForward }: IndexReview): object {
  return {
    members: members.map((member) => memberJson(member, member.openingShares)),
    added,
    removed,
    reserve,
    broughtForward: forwardJson(broughtForward),
  };
}

export function reviewJson(
  { dates: { data, capping, announcement, effective }, previewOf, indices, decisions }: Review,
  alone?: Review,
): object {
  return {
    dates: { data, capping, announcement, effective },
    preview: previewOf !== undefined,
    indices: Object.fromEntries(indices.map((index) => [index.code, indexJson(index)])),
    ...(alone && { decisions, byRulesAlone: reviewJson(alone) }),
  };
}

export function weightsJson(index: string, day: string, { members, reserve, broughtForward }: Weights): object {
  return {
    dates: { data: day, capping: day, effective: day },
    indices: {
      [index]: {
        members: members.map((member) => memberJson(member)),
        added: [],
        removed: [],
        reserve,
        broughtForward: forwardJson(broughtForward),
      },
    },
  };
}

export function historyJson(
  { days, price, totalReturn, divisor, members, broughtForward }: IndexHistory,
  alone?: IndexHistory,
): object {
  return {
    levels: days.map((date, at) => ({ date, price: price[at], totalReturn: totalReturn[at], divisor: divisor[at] })),
    members,
    broughtForward: forwardJson(broughtForward),
    ...(alone && { byRulesAlone: historyJson(alone) }),
  };
}

export function outlookJson({ asOf, daysLeft, stocks }: Outlook, runs: number): object {
  const odds = stocks.filter((stock) => stock.odds > 0).map((stock) => [stock.ticker, stock.odds]);
  return { asOf, runs, daysLeft, odds: Object.fromEntries(odds) };
}

export function parametersJson(parameters: readonly NamedParameter[]): object {
  return {
    parameters: parameters.map((parameter) => {
      const { name, clause, unit, value } = parameter;
      return {
        name,
        clause,
        unit,
        default: value,
        ...(parameter.unit === 'switch' ? {} : { min: parameter.min, max: parameter.max }),
      };
    }),
  };
}

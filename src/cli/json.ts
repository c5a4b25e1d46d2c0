// Every key here is a promise to programs that read it: see docs/command-line.md.
import type { IndexHistory } from '../analysis/performance/history';
import type { NamedParameter } from '../engine/parameters';
import type { IndexReview, Review } from '../engine/timeline/review';
import type { Member } from '../engine/weighting/weigh';

function memberJson({ ticker, shares, freeFloat, cappingFactor, weight }: Member, count = shares): object {
  return { ticker, shares: Math.round(count), freeFloat, cappingFactor, weight };
}

function indexJson({ members, added, removed, reserve }: IndexReview): object {
  return { members: members.map((member) => memberJson(member, member.openingShares)), added, removed, reserve };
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

export function weightsJson(
  index: string,
  day: string,
  members: readonly Member[],
  reserve: readonly string[],
): object {
  return {
    dates: { data: day, capping: day, effective: day },
    indices: { [index]: { members: members.map((member) => memberJson(member)), added: [], removed: [], reserve } },
  };
}

export function historyJson(
  { days, price, totalReturn, divisor, members }: IndexHistory,
  alone?: IndexHistory,
): object {
  return {
    levels: days.map((date, at) => ({ date, price: price[at], totalReturn: totalReturn[at], divisor: divisor[at] })),
    members,
    ...(alone && { byRulesAlone: historyJson(alone) }),
  };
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

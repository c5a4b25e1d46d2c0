import type { Baskets } from '../../engine/basket';
import { product } from '../../market/basics/exact';
import type { Security } from '../../market/securities/security';
import { yardstick } from './eligibility';
import type { Context, Memory } from './measures';
import { ALL_SHARE, VIETNAM } from './parameters';

/** 5.4.3: the reviews in a row that a barred stock has passed, this one included. Nothing, if it is not or no longer barred. */
export function passesSinceBarred(security: Security, context: Context): number | undefined {
  const { kind, dates, measures, memory, p } = context;
  const before = memory?.passes.get(security);
  if (before === undefined || kind === 'trial') return before;
  const value = measures.tradedValue.of(security.tickerOn(dates.effective)) ?? Infinity;
  const passes = value >= product(yardstick(VIETNAM, context), p.liquidity.entry) ? before + 1 : 0;
  return passes < p.liquidity.passesToReturn ? passes : undefined;
}

/** A failure counts whichever other test the stock also failed. Stated baskets only show those of the members that left. */
export function remember(context: Context, after: Baskets, stated: boolean): Memory {
  const { market, dates, measures, memory, previous, p } = context;
  const isMember = (security: Security): boolean => !!after.get(VIETNAM)?.members.has(security);
  const left = [...(previous.get(VIETNAM)?.members.keys() ?? [])].filter((security) => !isMember(security));

  const passes = new Map<Security, number>();
  for (const security of memory?.passes.keys() ?? []) {
    const passed = isMember(security) ? undefined : passesSinceBarred(security, context);
    if (passed !== undefined) passes.set(security, passed);
  }
  const needed = (index: string, share: number): number => product(yardstick(index, context), share);
  for (const security of left) {
    const value = measures.tradedValue.of(security.tickerOn(dates.effective)) ?? Infinity;
    const failed = value < needed(VIETNAM, p.liquidity.exit) || value < needed(ALL_SHARE, p.liquidity.allShareExit);
    if (failed && p.liquidity.passesToReturn > 0) passes.set(security, 0);
  }

  const roomOf = (security: Security): number => measures.foreignRoom.of(security.tickerOn(dates.effective)) ?? NaN;
  const lackedRoom = [
    ...[...(memory?.lackedRoom ?? [])].filter((security) => !(roomOf(security) > p.foreign.roomToReturn)),
    ...(stated ? left : market.securities).filter((security) => roomOf(security) <= p.foreign.minRoom),
  ];
  return { passes, lackedRoom: new Set(lackedRoom.filter((security) => !isMember(security))) };
}

import { keptMembers, withLateChanges } from '../../engine/selection/common-steps';
import { decided } from '../../engine/timeline/decisions';
import type { ReviewContext, SelectedIndex, Selection } from '../../engine/rulebook';
import type { Pool } from '../../engine/trace';
import { note } from '../../text/note';
import { selectAllShare } from './all-share';
import { ALL_SHARE, VIETNAM, type Values } from './parameters';
import { unchangedCounts } from './shares';
import { sittingOf } from './sitting';
import { selectVietnam } from './vietnam';
import { investability, weightingOf } from './weighting';

/** Section 5 */
export function select(context: ReviewContext, p: Values): Selection {
  const sitting = sittingOf(context, p);
  const { market, dates, measures, memory, previousBand } = sitting;
  const { allShare: screened, sized } = selectAllShare(sitting);
  const { tickers, steps } = decided(
    keptMembers(ALL_SHARE, context, { clause: '5.8.1', rule: note('ftse.members') }) ?? screened,
    [ALL_SHARE],
    context,
  );
  const allShare = { tickers, steps };
  const vietnam = selectVietnam(allShare, sized, sitting);

  const settled = (index: string, pool: Pool): SelectedIndex => ({
    ...withLateChanges(pool, index, context, {
      clause: '5.8.6',
      rule: note('ftse.lateChanges', { effective: dates.effective }),
      keeps: () => context.previous.has(index),
    }),
    weighting: weightingOf(index, p, previousBand),
    stated: unchangedCounts(index, sitting),
  });
  const [tradable, broad] = [
    settled(VIETNAM, vietnam),
    settled(ALL_SHARE, decided(allShare, [VIETNAM], context, 'inclusions')),
  ];

  const bandOf = investability(p, previousBand);
  for (const security of broad.tickers.map((ticker) => market.security(ticker))) {
    const band = bandOf(security, dates.capping)?.band;
    if (band !== undefined) memory.bands.set(security, band);
  }
  // 5.9.1: the index is only capped while every member has foreign room.
  const shut = p.screens.foreignRoom
    ? tradable.tickers.filter((ticker) => (measures.foreignRoom.of(ticker) ?? 1) <= p.foreign.minRoom)
    : [];
  return {
    indices: new Map([
      [VIETNAM, shut.length > 0 ? { ...tradable, weighting: broad.weighting } : tradable],
      [ALL_SHARE, broad],
    ]),
    statistics: [measures.tradedValue],
    window: measures.window,
    warnings: shut.length > 0 ? [note('ftse.notCapped', { tickers: shut })] : [],
  };
}

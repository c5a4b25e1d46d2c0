import { describeSpell } from '../../engine/selection/universe';
import { withWeights } from '../../engine/weighting/weigh';
import { keyByTicker, required } from '../../market/basics/collections';
import type { Market } from '../../market/market';
import { eveOf } from '../../market/securities/security';
import { STATUSES } from '../../market/schema/tables';
import { note } from '../../text/note';
import type { ReviewDates } from '../../engine/review-rules';
import type { Member } from '../../engine/basket';
import type { Step } from '../../engine/trace';
import { identityOf, warning, type Warning } from '../../engine/warning';

interface Chosen {
  code: string;
  steps: readonly Step[];
  weighedOn: string;
  members: (Member & { openingShares: number })[];
  added: readonly string[];
}

/** A smaller move in weight is the usual drift between capping and the effective date. */
const NOTABLE = 0.01;
const SERIOUS = STATUSES.filter((status) => status !== 'warning');

function laterShares(market: Market, { effective }: ReviewDates, { code, members, weighedOn }: Chosen): Warning[] {
  if (members.every(({ shares, openingShares }) => Math.abs(openingShares - shares) < 1)) return [];
  const opening = keyByTicker(
    withWeights(
      members.map((member) => {
        const security = market.security(member.ticker);
        const close = security.closeOn(weighedOn, eveOf(effective));
        // One that was weighed after a merger or a split-off has its later figures already.
        const later = security.sharesOn(weighedOn) === member.shares && close !== undefined;
        return later ? { ...member, close, shares: member.openingShares } : member;
      }),
    ),
  );
  return members.flatMap(({ ticker, weight, shares, openingShares }) => {
    const { weight: opens } = required(opening.get(ticker), 'a member’s opening weight');
    return Math.abs(openingShares - shares) >= 1 && Math.abs(opens - weight) >= NOTABLE
      ? warning(note('warning.laterShares', { index: code, ticker, weight, opens }), {
          index: code,
          tickers: [ticker],
          days: [effective],
          weightsOnly: true,
        })
      : [];
  });
}

function laterFloats({ steps }: Chosen): Warning[] {
  const screen = steps.find(({ id }) => id === 'free-float');
  const clause = screen?.clause ?? '';
  const screened = keyByTicker(screen?.checks ?? []);
  return (steps.find(({ kind }) => kind === 'rounding')?.checks ?? []).flatMap(
    ({ ticker, value, threshold: factor }) => {
      const { value: was, threshold = 0, outcome } = screened.get(ticker) ?? {};
      if (factor === 0) return warning(note('warning.noFactor', { ticker }), { tickers: [ticker], weightsOnly: true });
      return outcome === 'passed' && value !== undefined && was !== undefined && value < was && value <= threshold
        ? warning(note('warning.laterFloat', { ticker, float: value, clause }), { tickers: [ticker], clause })
        : [];
    },
  );
}

/** What has happened since the data date that the rules pass over, and a reader would not. */
export function lateFactWarnings(market: Market, dates: ReviewDates, indices: readonly Chosen[]): Warning[] {
  const opening = { from: dates.effective, to: dates.effective };
  const all = indices.flatMap((index) => [
    ...laterShares(market, dates, index),
    ...laterFloats(index),
    ...index.added.flatMap((ticker) =>
      market
        .security(ticker)
        .spellsIn(opening, SERIOUS)
        .map((spell) =>
          warning(note('warning.entersUnderStatus', { ticker, spell: describeSpell(spell) }), {
            tickers: [ticker],
            days: [dates.effective],
          }),
        ),
    ),
  ]);
  // A stock is in several indices of a family, and each would say the same of it.
  return [...new Map(all.map((found) => [identityOf(found), found])).values()];
}

import { membersOf, type Baskets, type Holding, type StatedHolding } from '../../engine/basket';
import { recap } from '../../engine/weighting/recap';
import type { Change, Upkeep, UpkeepContext } from '../../engine/rulebook';
import type { Weighting } from '../../engine/weighting/weigh';
import { groupBy, keyByTicker } from '../../market/collections';
import type { Day } from '../../market/day';
import type { Market } from '../../market/market';
import { eveOf } from '../../market/security';
import { note } from '../../text/note';
import { departuresIn, type Departure } from './departures';
import { SECTOR_INDICES, TIERS } from './indices';
import type { Values } from './parameters';
import { replaceLeavers, type Tiers } from './replacement';
import { reserveMonth, strikesOffReserve } from './statuses';
import { weightingOf } from './weighting';

/** The members of every index, once the three tiers have changed. */
function seriesFrom(market: Market, tiers: Tiers, baskets: Baskets, day: Day): Map<string, readonly string[]> {
  const allshare = TIERS.flatMap((tier) => tiers[tier].tickers);
  const [before, after] = [membersOf(baskets.get('VNALLSHARE')), new Set(allshare)];
  const entrants = allshare.filter((ticker) => !before.has(ticker));
  return new Map([
    ...TIERS.map((tier) => [tier, tiers[tier].tickers] as const),
    ['VN100', [...tiers.VN30.tickers, ...tiers.VNMIDCAP.tickers]],
    ['VNALLSHARE', allshare],
    ...[...SECTOR_INDICES].map(([index, sector]): [string, string[]] => [
      index,
      [
        ...[...membersOf(baskets.get(index))].filter((ticker) => after.has(ticker)),
        ...entrants.filter((ticker) => market.security(ticker).fact('sector', day) === sector),
      ],
    ]),
  ]);
}

/** Section 8: removals between reviews, their replacements, and capping again afterwards (7.7, 7.10). */
export function upkeepOf({ market, period, warn }: UpkeepContext, p: Values): Upkeep {
  const { calendar } = market;
  const weighting = (index: string): Weighting => weightingOf(index, market, p);
  const due = groupBy(departuresIn(market, period, p), (departure) => departure.day);
  // A stock that was taken out stays off the reserve lists until the next review draws new ones.
  const takenOut = new Set<string>();

  const changesOn = (day: Day, departures: readonly Departure[], baskets: Baskets<Holding>): Change[] => {
    const month = reserveMonth(calendar, day);
    const tiersBefore = Object.fromEntries(
      TIERS.map((tier) => [
        tier,
        { tickers: [...membersOf(baskets.get(tier))], reserve: baskets.get(tier)?.reserve ?? [] },
      ]),
    ) as unknown as Tiers;
    const members = new Set(TIERS.flatMap((tier) => tiersBefore[tier].tickers));
    const leaving = departures.flatMap((departure) => {
      const ticker = departure.security.tickerOn(day);
      const why = members.has(ticker) ? departure.why(baskets) : undefined;
      return why ? [{ ...departure, ticker, why }] : [];
    });
    const acquirers = departures.flatMap(({ acquirer, security }) =>
      acquirer && market.knows(acquirer) && members.has(security.tickerOn(day))
        ? [market.security(acquirer).tickerOn(day)]
        : [],
    );
    if (leaving.length === 0) return [];

    for (const { ticker } of leaving) takenOut.add(`${month} ${ticker}`);
    const offList = (ticker: string): boolean =>
      takenOut.has(`${month} ${ticker}`) || strikesOffReserve(market.security(ticker), day, month, p);
    const { tiers, warnings } = replaceLeavers(
      tiersBefore,
      new Map(leaving.map(({ ticker, why }) => [ticker, why])),
      offList,
    );
    for (const what of warnings) warn(note('warning.about', { subject: day, what }));

    const cause = {
      clause: [...new Set(leaving.map(({ clause }) => clause))].join(', '),
      what: note('list.sentences', { items: leaving.map(({ ticker, why }) => note('cause.leaves', { ticker, why })) }),
    };
    const known = keyByTicker([...baskets.values()].flatMap((basket) => basket.members));
    const closesOf = calendar.shift(day, -p.upkeep.noticeDays - 1);

    return [...seriesFrom(market, tiers, baskets, day)].flatMap(([index, tickers]) => {
      const old = baskets.get(index);
      const held = keyByTicker(old?.members ?? []);
      const same =
        tickers.length === held.size && tickers.every((ticker) => held.has(ticker) && !acquirers.includes(ticker));
      if (!old || same) return [];
      const figuresOf = (ticker: string): StatedHolding => {
        const security = market.security(ticker);
        const shares = security.sharesOn(day);
        // 8.2: an acquirer takes its new count and float.
        if (acquirers.includes(ticker) && shares !== undefined) {
          const freeFloat = weighting(index).float.round(security, day)?.factor ?? known.get(ticker)?.freeFloat;
          return { ticker, shares: security.carry(shares, day, eveOf(old.date)), freeFloat };
        }
        return held.get(ticker) ?? known.get(ticker) ?? { ticker };
      };
      const reserve = index === 'VN30' || index === 'VNMIDCAP' ? tiers[index].reserve : [];
      const basket = recap(
        market,
        weighting(index),
        { date: old.date, members: tickers.map(figuresOf), reserve },
        closesOf,
      );
      return [{ index, cause, basket }];
    });
  };

  return (day, baskets) => {
    const departures = due.get(day);
    return departures ? changesOn(day, departures, baskets()) : [];
  };
}

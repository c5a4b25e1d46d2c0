import { finish, replay } from '../src/engine/replay';
import type { Market } from '../src/market/market';
import { rulebookOf } from '../src/rulebooks';
import { INVENTED } from '../src/sample/company';
import { inventMarket } from '../src/sample/invent';

const SEED = 20_260_715;
/** Nearly all the sample's companies have listed by the first day, so nearly every stock has every day. */
const PRICES = { from: '2020-10-01', to: '2035-09-28' };

export const RULEBOOK = 'hose-4.0';
export const REVIEW = '2035-07';

/** 400 stocks over 15 years, with HOSE baskets in force so that a review has members to favour and to compare with. */
export function largeMarket(): Market {
  const market = inventMarket(PRICES, SEED);
  const rulebook = rulebookOf(RULEBOOK);
  const opening = { from: '2035-05-07', to: '2035-05-07', baskets: 'rules' } as const;
  const { baskets } = finish(replay({ market, rulebook, rules: rulebook.rules() }, opening));
  return market.withTables({
    baskets: baskets.flatMap(({ index, basket: { date, members } }) =>
      members.map(({ ticker, shares, freeFloat, cappingFactor }) => ({
        ...INVENTED,
        index,
        date,
        ticker,
        shares,
        free_float: freeFloat,
        capping_factor: cappingFactor,
      })),
    ),
  });
}

export function priceRows({ prices }: Market): number {
  return [...prices.series.values()].reduce((rows, { close }) => rows + close.filter((value) => value > 0).length, 0);
}

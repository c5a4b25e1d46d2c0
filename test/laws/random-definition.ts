import fc from 'fast-check';
import { define } from '../defined/definitions';
import { eventfulMarket, FAMILIES } from './eventful-market';

const measure = fc.constantFrom(
  'average_market_cap',
  'float_market_cap',
  'matched_value',
  'volatility',
  'price_return',
);

/** The parts of a definition, for `define`. */
export const randomDefinition = fc.record(
  {
    universe: fc.constantFrom({ exchanges: ['HOSE'] }, { exchanges: ['HOSE', 'HNX'] }, { index: 'VN100' }),
    screens: fc.subarray([
      { field: 'sector', notIn: ['Energy'] },
      { measure: 'free_float', atLeast: 0.4, members: 0.2, topUp: 6 },
    ]),
    rank: fc.array(fc.record({ measure }), { maxLength: 2 }),
    select: fc.constantFrom({ size: 5 }, { size: 6, certain: 3, last: 9, reserves: 3 }),
    weight: fc.record(
      { by: fc.constantFrom('float', 'full', 'equal'), times: fc.constant('trading_value') },
      { requiredKeys: ['by'] },
    ),
    caps: fc.constantFrom({ stock: 0.3 }, { stock: 0.4, sector: 0.7 }),
  },
  { requiredKeys: ['universe'] },
);

/** An eventful HOSE market with a basket stated for MINE. `rulebook()` gives MINE's random rules. */
export const definedMarket = (options) =>
  fc.tuple(eventfulMarket(FAMILIES[0], options), randomDefinition).map(([{ tables, ...drawn }, parts]) => {
    const stated = tables.baskets
      .filter(({ index }) => index === tables.baskets[0].index)
      .map((row) => ({ ...row, index: 'MINE' }));
    return {
      ...drawn,
      tables: { ...tables, baskets: [...tables.baskets, ...stated] },
      parts,
      rulebook: () => define({ updates: [4, 10], ...structuredClone(parts) }),
    };
  });

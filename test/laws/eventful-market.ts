import fc from 'fast-check';
import { basketRows, range, S, weekdays } from '../markets';

const COUNT = 24;

/**
 * For each rulebook: the day of the one stated basket, the review that is looked at with its dates, and sizes small
 * enough for every rule to bind. An earlier review or update lies between the two.
 */
export const FAMILIES = [
  {
    id: 'hose-4.0',
    exchanges: ['HOSE', 'UPCOM'],
    stated: '2025-03-03',
    reviews: [
      ['2025-07', '2025-06-30', '2025-08-04'],
      ['2025-04', '2025-03-31', '2025-05-05'],
    ],
    overrides: {
      'vn30.size': 8,
      'vn30.certainRank': 5,
      'vn30.bufferRank': 11,
      'vn30.minCandidates': 0,
      'vn30.minMatchedValue': 0,
      'midcap.size': 8,
      'midcap.certainRank': 5,
      'midcap.bufferRank': 10,
      'weighting.stockCap': 0.3,
      'vn30.groupCap': 0.4,
      'vn30.sectorCap': 0.6,
    },
    caps: { VN30: 0.3, VNMIDCAP: 0.3, VN100: 0.3, VNALLSHARE: 0.3 },
    baskets: {
      VN30: [range(2, 9), range(10, 13)],
      VNMIDCAP: [range(10, 17), range(18, 21)],
      VNSMALLCAP: [[S(1), ...range(18, 22)]],
    },
  },
  {
    id: 'hnx30-2012',
    exchanges: ['HNX', 'HOSE'],
    stated: '2025-03-03',
    reviews: [
      ['2025-04', '2025-03-31', '2025-04-30'],
      ['2025-07', '2025-06-30', '2025-07-31'],
    ],
    overrides: { 'hnx30.size': 10, 'hnx30.keptMembers': 7, 'hnx30.industryShare': 0.3, 'upkeep.fastEntry': true },
    caps: { HNX30: 0.15 },
    baskets: { HNX30: [range(2, 11), range(12, 22)] },
  },
  {
    id: 'ftse-vietnam-2011',
    exchanges: ['HOSE', 'HNX'],
    stated: '2025-03-24',
    reviews: [
      ['2025-06', '2025-05-30', '2025-06-23'],
      ['2025-09', '2025-08-29', '2025-09-22'],
    ],
    overrides: { 'size.entry': 0.97, 'size.exit': 0.99, 'vietnam.minMembers': 0 },
    caps: { 'FTSE-VIETNAM': 0.15 },
    baskets: { 'FTSE-VIETNAM': [range(2, 14)], 'FTSE-VIETNAM-ALL-SHARE': [range(2, 18)] },
  },
  {
    id: 'vnx-women-ceo',
    exchanges: ['HOSE', 'HNX', 'UPCOM'],
    stated: '2025-03-24',
    reviews: [
      ['2025-09', '2025-08-29', '2025-09-22'],
      ['2025-06', '2025-05-30', '2025-06-23'],
    ],
    overrides: { 'top.wideSize': 15, 'upkeep.fastEntry': true },
    caps: { VNXWM10: 0.15, VNXWM25: 0.15 },
    baskets: { VNXWM10: [range(2, 11)], VNXWM25: [range(2, 16)], VNXWM: [range(1, 22)] },
  },
];

export const DAYS = weekdays('2025-02-24', '2025-09-24');

/**
 * A market with one stated basket and events of every kind, most of them between a review's data date and its
 * effective date. The last two stocks are born on the way. `still` stocks keep their first close but for their events.
 */
export function eventfulMarket({ exchanges, stated, reviews, baskets }, { still = false } = {}) {
  return fc.constantFrom(...reviews).chain(([month, data, effective]) => {
    const within = (from) => fc.constantFrom(...DAYS.filter((day) => day >= from && day <= effective));
    const date = fc.oneof({ arbitrary: within(data), weight: 3 }, within(stated));
    const ticker = fc.constantFrom(...range(1, COUNT - 2));
    const one = (fields) => fc.record({ date, ticker, ...fields });
    const of = fc.constantFrom;
    return fc
      .record({
        seed: fc.integer({ min: 1, max: 9999 }),
        indices: fc.subarray(Object.keys(baskets), { minLength: 1 }),
        start: within(stated),
        endings: fc.uniqueArray(
          one({ type: of('delisting', 'merger', 'merger'), other: ticker, issue: of(0, 2e7, 9e8) }),
          { maxLength: 3, selector: (own) => own.ticker },
        ),
        actions: fc.array(
          one({
            type: of('split', 'stock_dividend', 'rights', 'share_change'),
            held: of(2),
            received: of(1, 3),
            price: of(5000),
            shares: of(1e7, 4e8),
          }),
          { maxLength: 5 },
        ),
        spinOff: one({ type: of('spin_off'), held: of(5), received: of(1), price: of(9000), other: of(S(COUNT)) }),
        listed: date,
        statuses: fc.array(
          fc.record({
            ticker,
            from: date,
            lasts: of(2, 12, 200),
            status: of('warning', 'controlled', 'suspended', 'disclosure_violation', 'suspended_corporate_action'),
          }),
          { maxLength: 4 },
        ),
        facts: fc.array(
          fc.oneof(
            one({ exchange: of(...exchanges) }),
            one({ free_float: of(0.04, 0.31, 0.9) }),
            one({ woman_ceo: of('yes', 'no') }),
            one({ foreign_held: of(0.1, 0.93, 1) }),
            one({ shares: of(3e8, 2e9) }),
          ),
          { maxLength: 6 },
        ),
      })
      .map(({ seed, indices, start, endings, actions, spinOff, listed, statuses, facts }) => {
        const noise = (a, b) => Math.abs(Math.sin(seed + a * 12.9898 + b * 78.233) * 43_758.5453) % 1;
        const born = { [S(COUNT)]: spinOff.date, [S(COUNT - 1)]: listed };
        const ends = Object.fromEntries(endings.map((own) => [own.ticker, own.date]));
        const securities = range(1, COUNT).map((own, at) => ({
          ticker: own,
          date: DAYS[0],
          exchange: exchanges[0],
          listed: born[own] ?? '2015-01-05',
          shares: Math.round(2e9 * (0.9 ** (at % 22) + 0.3 * noise(at, 0))),
          free_float: 0.3 + Math.round(50 * noise(at, 1)) / 100,
          sector: ['Financials', 'Materials', 'Energy'][at % 3],
          industry: `I${at % 5}`,
          group: at % 7 === 1 ? 'G' : undefined,
          woman_ceo: 'yes',
          foreign_limit: 1,
          foreign_held: 0.1,
        }));
        const prices = securities.flatMap(({ ticker: own }, at) =>
          DAYS.filter((day) => day >= (born[own] ?? '') && day < (ends[own] ?? '9999'))
            .slice(0, still ? 1 : undefined)
            .map((day, offset) => ({
              date: day,
              ticker: own,
              close: still ? 9000 : Math.round(20_000 + 4000 * noise(offset, at)),
              volume: 4e5 + 4e6 * noise(at, day.slice(5, 7)),
            })),
        );
        const mergers = endings.filter((own) => own.type === 'merger' && own.other !== own.ticker);
        const events = [
          ...endings.map(({ date: day, ticker: own, type, other }) => ({
            date: day,
            ticker: own,
            type,
            other: other === own ? undefined : other,
          })),
          ...mergers
            .filter(({ issue }) => issue)
            .map(({ date: day, other, issue }) => ({ date: day, ticker: other, type: 'share_change', shares: issue })),
          ...actions,
          spinOff,
        ];
        const tables = {
          securities: [...securities, ...facts, { ticker: 'CLOCK', type: 'fund' }],
          prices: [...prices, ...DAYS.map((day) => ({ date: day, ticker: 'CLOCK', close: 1 }))],
          events,
          statuses: statuses.map(({ lasts, ...spell }) => ({ ...spell, to: DAYS[DAYS.indexOf(spell.from) + lasts] })),
          baskets: indices.flatMap((index) => basketRows(index, stated, ...baskets[index])),
        };
        return { tables, month, effective, from: DAYS[DAYS.indexOf(start) - 1] };
      });
  });
}

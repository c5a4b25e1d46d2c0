import { describe, expect, test } from 'vitest';
import { say } from '../../src/text/say';
import { range, runOf, S } from '../markets';
import { logOf, movesOf } from '../rulebooks/explained';
import { inForce, VNX, vnxMarket } from './market';

const [TOP_10, TOP_25, BENCHMARK] = ['VNXWM10', 'VNXWM25', 'VNXWM'];
const run = (tables, changes = {}, overrides = {}) =>
  runOf(
    vnxMarket({ 40: { woman_ceo: 'no' }, ...changes }, { ...inForce('2025-09-22'), ...tables }),
    { from: '2025-09-22', to: '2025-10-31' },
    VNX,
    overrides,
  );
const event = (rank, type, more) => ({ date: '2025-10-13', ticker: S(rank), type, ...more });
const ceo = (rank, date, woman_ceo) => ({ ticker: S(rank), date, woman_ceo });
const idle = (rank) => (ticker) => (ticker === S(rank) ? { volume: 1 } : {});

describe('4.3: floats between reviews', () => {
  const holder = (more) => ({ ticker: S(20), holder: 'H', holder_type: 'government', percent: 0.5, ...more });
  const fromHolders = (...holdings) => logOf(run({ holdings }, { 20: { free_float: undefined } }), TOP_25);

  test('a fall counts as a rise does, and the benchmark takes no notice', () => {
    const result = run({ securities: [{ ticker: S(20), date: '2025-10-13', free_float: 0.39 }] });
    expect(logOf(result, TOP_25)).toEqual([expect.stringMatching(/^2025-10-15 4.3: S020.*50.00% to 39.00%/)]);
    expect([result.member(TOP_25, S(20)).freeFloat, logOf(result, BENCHMARK)]).toEqual([0.4, []]);
  });

  test('a holder’s report of a sale moves the float', () => {
    expect(fromHolders(holder(), holder({ date: '2025-10-13', percent: 0.39 }))).toEqual([
      expect.stringMatching(/^2025-10-15 4.3: .*50.00% to 61.00%/),
    ]);
  });

  test('new shares move it, where they dilute a holding that is given in shares', () => {
    // Of 181 million shares and then of 362 million.
    const holdings = [holder({ percent: undefined, shares: 90.5e6, date: '2020-01-02' })];
    const events = [event(20, 'share_change', { shares: 181e6 })];
    const { member } = run({ holdings, events }, { 20: { free_float: undefined } });
    expect(['2025-10-14', '2025-10-15'].map((day) => member(TOP_25, S(20), day).freeFloat)).toEqual([0.5, 0.8]);
  });

  test('a lock-in frees its shares on the day after its last', () => {
    expect(fromHolders(holder({ holder_type: 'fund', percent: 0.2, locked_until: '2025-10-13' }))).toEqual([
      expect.stringMatching(/^2025-10-16 4.3: .*80.00% to 100.00%/),
    ]);
  });

  test('a float that becomes known, or unknown, has not moved', () => {
    const baskets = inForce('2025-09-22').baskets.map((row) => ({ ...row, free_float: 0.5 }));
    const securities = [
      { ticker: S(20), date: '2025-10-13', free_float: 0.9 },
      { ticker: S(21), date: '2025-10-13', free_float: null },
    ];
    expect(logOf(run({ baskets, securities }, { 20: { free_float: undefined } }), TOP_25)).toEqual([]);
  });
});

describe('4.3: the foreign limit', () => {
  const dated = (facts, date = '2025-10-13') => ({ ticker: S(20), date, ...facts });
  const moved = (before, ...securities) => run({ securities }, { 20: before });
  const factors = ({ member }) => ['2025-10-14', '2025-10-15'].map((day) => member(TOP_25, S(20), day).freeFloat);
  const LIMITED = { free_float: 0.78, foreign_limit: 0.3 };

  test.each([
    [0.4, 0.3],
    [0.4001, 0.5],
    [1, 0.8],
    [0.2, 0.3],
    [0.1999, 0.2],
  ])('going from 0.3 to %d gives a factor of %d two trading days later', (foreign_limit, factor) =>
    expect(factors(moved(LIMITED, dated({ foreign_limit })))).toEqual([0.3, factor]),
  );

  test('is named in the log', () =>
    expect(logOf(moved(LIMITED, dated({ foreign_limit: 1 })), TOP_25)[0]).toMatch(
      /4.3: S020.*foreign limit went from 30.00% to 78.00%/,
    ));

  test('counts only as far as it holds the float down', () =>
    expect(factors(moved({ free_float: 0.58, foreign_limit: 0.49 }, dated({ foreign_limit: 1 })))).toEqual([0.5, 0.5]));

  test('hides the part of a change in the float that lies above it', () =>
    expect(factors(moved({ free_float: 0.4, foreign_limit: 0.49 }, dated({ free_float: 0.9 })))).toEqual([0.4, 0.4]));

  test('of zero takes the member out of the Top indices alone', () => {
    const result = moved(LIMITED, dated({ foreign_limit: 0 }));
    expect([TOP_25, BENCHMARK].map((index) => movesOf(result, index))).toEqual([[['2025-10-15', S(20), '']], []]);
  });

  test('that changes twice in two days gives each change its own notice', () => {
    const result = moved(LIMITED, dated({ foreign_limit: 0.5 }), dated({ foreign_limit: 0.7 }, '2025-10-14'));
    expect([...factors(result), result.member(TOP_25, S(20), '2025-10-16').freeFloat]).toEqual([0.3, 0.5, 0.7]);
  });
});

describe('4.4: triggers, on a Top 10 of equal weights in which S001 has a factor of a half', () => {
  const equal = (last = 1e8) =>
    range(1, 10).map((ticker, at) => ({
      index: TOP_10,
      date: '2025-09-22',
      ticker,
      shares: [2e8, ...Array(8).fill(1e8), last][at],
      free_float: 0.5,
      capping_factor: at === 0 ? 0.5 : 1,
    }));

  test('a leaver of exactly 10% sets off no capping, and a larger one does', () => {
    const leaves = (shares) => logOf(run({ baskets: equal(shares), events: [event(10, 'delisting')] }), TOP_10);
    expect(leaves(1e8)).toEqual([expect.stringMatching(/^2025-10-13 6.1: S010 leaves/)]);
    // 101 ÷ 1,001
    expect(leaves(1.01e8)).toEqual([expect.stringMatching(/^2025-10-13 6.1, 4.4: .*turns over 10.09%/)]);
  });

  test('a weight that falls by more than 2 points sets it off, also in two steps', () => {
    // At 7,826 S002 weighs just under 8%: 0.7826 ÷ 9.7826.
    const falls = (close) => {
      const closeOn = (date) => (date >= '2025-10-13' ? close : date >= '2025-10-06' ? 9000 : 10_000);
      const row = (ticker, date) => (ticker === S(2) ? { close: closeOn(date) } : {});
      return logOf(run({ baskets: equal(), row }), TOP_10);
    };
    expect(falls(7827)).toEqual([]);
    expect(falls(7826)).toEqual([expect.stringMatching(/^2025-10-14 4.4: .*S002 has moved from 10.00% to 8.00%/)]);
  });
});

describe('6.2: the committee is told of a suspension', () => {
  const told = (rank, from, to) =>
    /is suspended/.test(run({ statuses: [{ ticker: S(rank), status: 'suspended', from, to }] }).said);

  test('of a member of either tradable index, but not of the benchmark alone', () =>
    expect([told(25, '2025-10-13'), told(26, '2025-10-13')]).toEqual([true, false]));

  test('that began before the basket, if it still lasts', () =>
    expect([told(1, '2025-09-01'), told(1, '2025-09-01', '2025-09-19')]).toEqual([true, false]));
});

describe('6.3: an acquirer', () => {
  const events = [event(15, 'merger', { other: S(30) })];

  test('takes the place only in the indices that held the company', () => {
    const result = run({ events });
    expect([TOP_10, TOP_25, BENCHMARK].map((index) => movesOf(result, index)[0])).toEqual([
      undefined,
      ['2025-10-13', S(15), S(30)],
      ['2025-10-13', S(15), ''],
    ]);
    expect(logOf(result, TOP_25)[0]).toMatch(/^2025-10-13 6.3: /);
  });

  test('stays out if it fails a screen', () =>
    expect(movesOf(run({ events, row: idle(30) }), TOP_25)).toEqual([['2025-10-13', S(15), '']]));

  test('that is a member already takes its new count, in the benchmark too', () => {
    const securities = [{ ticker: S(30), date: '2025-10-13', shares: 1.8e8 }];
    const { member } = run({ events: [event(35, 'merger', { other: S(30) })], securities });
    expect(['2025-10-10', '2025-10-13'].map((day) => member(BENCHMARK, S(30), day).shares)).toEqual([1.71e8, 1.8e8]);
  });
});

describe('6.3: a member that survives a merger', () => {
  const merger = (rank, into) => [event(rank, 'merger', { other: S(into) })];
  const holders = ({ tickers }, rank) => [TOP_10, TOP_25, BENCHMARK].map((index) => tickers(index).includes(S(rank)));
  /** S005 has 196 million shares, so a velocity of 5% takes 9.8 million. */
  const trading = (total) => (ticker, date) =>
    ticker === S(5) ? { volume: date === '2025-10-10' ? total - 69 : 1 } : {};

  test('stays with a velocity of 5% at the last close', () =>
    expect(holders(run({ events: merger(2, 5), row: trading(9.8e6) }), 5)).toEqual([true, true, true]));

  test('leaves both Top indices that day with less', () => {
    const result = run({ events: merger(2, 5), row: trading(9.8e6 - 1) });
    expect(holders(result, 5)).toEqual([false, false, true]);
    expect(logOf(result, TOP_10)[0]).toMatch(/^2025-10-13 6.3.*S005 leaves.*fails the screens/);
  });

  test('must have traded on half of the 70 days', () => {
    const quoted = (days) => (ticker, _date, day) => (ticker === S(5) && day >= days ? { volume: 0 } : {});
    const stays = (days) => holders(run({ events: merger(2, 5), row: quoted(days) }), 5)[0];
    expect([stays(35), stays(34)]).toEqual([true, false]);
  });

  test('is tested though the company that it absorbs is in no Top index', () =>
    expect(holders(run({ events: merger(35, 5), row: idle(5) }), 5)).toEqual([false, false, true]));

  test('does not move up to the place of the company that it absorbs, if it fails', () =>
    expect(holders(run({ events: merger(2, 20), row: idle(20) }), 20)).toEqual([false, false, true]));

  test('stays if the data lack its float', () => {
    const baskets = inForce('2025-09-22').baskets.map((row) => ({ ...row, free_float: 0.5 }));
    expect(holders(run({ baskets, events: merger(2, 5) }, { 5: { free_float: undefined } }), 5)[0]).toBe(true);
  });
});

test('6.3: an acquirer that the benchmark does not hold enters no Top index', () => {
  const events = [event(2, 'merger', { other: S(40) })];
  const baskets = [...inForce('2025-09-22').baskets, { index: BENCHMARK, date: '2025-09-22', ticker: S(40) }];
  const enters = (tables) => run(tables, { 40: {} }).tickers(TOP_10).includes(S(40));
  expect([enters({ events }), enters({ events, baskets })]).toEqual([false, true]);
});

describe('6.4: a new listing', () => {
  const listing = (facts, overrides) => run({}, { 40: { listed: '2025-10-13', ...facts } }, overrides);
  const flagged = (result) =>
    [TOP_10, TOP_25, BENCHMARK].filter((index) =>
      result.indices.get(index).warnings.some((warning) => /S040, listed/.test(say(warning))),
    );

  test('is logged in the benchmark with its date', () =>
    expect(logOf(listing(), BENCHMARK)).toEqual([expect.stringMatching(/^2025-10-14 6.4: S040 enters.*13 Oct 2025/)]));

  test('is flagged for fast entry if it would be third, and not if fourth', () => {
    // The second member has 199 million shares, and the third 198.
    const third = listing({ shares: 198.5e6 });
    expect([flagged(third), flagged(listing({ shares: 197.5e6 }))]).toEqual([[TOP_10, TOP_25], []]);
    expect(third.said).toMatch(/S040, listed on 2025-10-13, would be number 3 in VNXWM10.*6.4/);
  });

  test('enters two weeks on where fast entry is switched on, and nobody leaves', () => {
    const result = listing({ shares: 198.5e6 }, { 'upkeep.fastEntry': true });
    expect(logOf(result, TOP_25)[0]).toMatch(/^2025-10-27 6.4: S040 enters.*13 Oct 2025.*number 3/);
    expect(result.tickers(TOP_10)).toEqual([...range(1, 10), S(40)]);
  });

  test.each([{ woman_ceo: 'no' }, { type: 'fund' }])('with %o joins nothing, however large', (facts) => {
    const result = listing({ shares: 9e8, ...facts });
    expect([flagged(result), result.tickers(BENCHMARK)]).toEqual([[], range(1, 39)]);
  });

  test('without a float has no rank, however many are looked at', () =>
    expect(flagged(listing({ shares: 9e8, free_float: undefined }, { 'upkeep.fastEntryRank': 30 }))).toEqual([]));
});

describe('6.5 and 6.6: a company that is split off', () => {
  const split = (type, other) => [event(20, type, { held: 100, received: 1, price: 10_000, other: S(other) })];

  test.each([
    ['spin_off', '6.5'],
    ['split_up', '6.6'],
  ])(
    'in a %s leaves the tradable indices under %s if it fails a screen, and stays in the benchmark',
    (type, clause) => {
      const result = run({ events: split(type, 39), row: idle(39) });
      expect(logOf(result, TOP_25).at(-1)).toContain(`2025-10-14 ${clause}: S039 leaves`);
      expect(result.tickers(BENCHMARK)).toContain(S(39));
    },
  );

  test('that has no price yet is held at the event’s, so the ex-date leaves the level and the divisor alone', () => {
    const events = [event(20, 'spin_off', { held: 4, received: 1, price: 8000, other: 'KID' })];
    const row = (ticker, date) => (ticker === S(20) && date >= '2025-10-13' ? { close: 8000 } : {});
    const result = run({ events, row, securities: [{ ticker: 'KID', listed: '2026-02-02' }] });
    expect(result.member(TOP_25, 'KID')).toMatchObject({ close: 8000, shares: 181e6 / 4, freeFloat: 0.5 });
    const { price, divisor } = result.indices.get(TOP_25);
    expect([price.at(-1), divisor.at(-1) / divisor[0]]).toEqual([expect.closeTo(1000, 9), expect.closeTo(1, 12)]);
    expect(result.tickers(BENCHMARK)).not.toContain('KID');
  });

  test('stays if it qualifies, and is not flagged for a fast entry that it does not need', () => {
    const row = (ticker) => (ticker === S(40) ? { volume: 1e7 } : {});
    const result = run(
      { events: split('spin_off', 40), row },
      { 40: { listed: '2025-10-13', shares: 2e6 } },
      { 'upkeep.fastEntryRank': 26 },
    );
    expect(movesOf(result, TOP_25)).toEqual([['2025-10-13', '', S(40)]]);
    expect(result.said).not.toMatch(/would be number \d+ in VNXWM25/);
  });
});

describe('6.7: a change of CEO', () => {
  test('takes a member out of every index, and a woman’s return brings it back to the benchmark alone', () => {
    const result = run({ securities: [ceo(20, '2025-10-06', 'no'), ceo(20, '2025-10-20', 'yes')] });
    expect(logOf(result, BENCHMARK)).toEqual([
      expect.stringMatching(/^2025-10-06 6.7: S020 leaves.*6 Oct 2025/),
      expect.stringMatching(/^2025-10-20 6.7: S020 enters.*20 Oct 2025/),
    ]);
    expect(movesOf(result, TOP_25)).toEqual([['2025-10-06', S(20), '']]);
  });

  test('is no change where a row only repeats the last', () => {
    const securities = [ceo(40, '2025-10-06', 'yes')];
    expect(movesOf(run({ securities }, { 40: {} }), BENCHMARK)).toEqual([]);
  });

  test('bears on a later stated basket only while it lasts', () => {
    const stays = (...more) =>
      run({ securities: [ceo(20, '2025-09-01', 'no'), ...more] })
        .tickers(TOP_25)
        .includes(S(20));
    expect([stays(), stays(ceo(20, '2025-09-22', 'yes')), stays(ceo(20, '2025-09-23', 'yes'))]).toEqual([
      false,
      true,
      false,
    ]);
  });
});

import { describe, expect, test } from 'vitest';
import { membersAt } from '../../src/analysis/performance/positions';
import { runReview } from '../../src/analysis/review/review';
import { say } from '../../src/text/say';
import { range, refusalOf, S } from '../markets';
import { FAMILIES, historyUnder, indexUnder, tickersIn, under } from './scenarios';

const reason = 'Minute 12';

/** A history under decisions. Prices are flat, so any move in any level is a break. */
function historyOf({ market, id, period, index }, decisions) {
  const run = historyUnder(under(market, { decisions }, id), period);
  for (const { price } of run.indices.values())
    expect(price.filter((level) => !(Math.abs(level - 1000) < 1e-6))).toHaveLength(0);
  const members = (day, code = index) => membersAt(run.indices.get(code), market.calendar.positionUpTo(day), day);
  return {
    members,
    tickers: (day, code?) => tickersIn({ members: members(day, code) }),
    logged: run.indices.get(index).log.filter(({ what }) => say(what).includes(reason)),
  };
}

describe.each(FAMILIES)('$id', (family) => {
  const { id, market, index, size, month, period, between } = family;
  const outsider = S(size + 4);
  const reviewed = (decisions) => indexUnder(under(market, { decisions }, id), month, index);
  const { dates } = runReview(under(market, {}, id), month);
  const figures = (members, key) => members.find(({ ticker }) => ticker === S(2))?.[key];
  const action = (decision, carriedOut) => ({ decision: { ...decision, index, reason }, carriedOut });
  const ACTIONS = [
    action({ action: 'exclude', ticker: S(2) }, (members) => figures(members, 'ticker') === undefined),
    action({ action: 'include', ticker: outsider }, (members) => tickersIn({ members }).includes(outsider)),
    action(
      { action: 'replace', ticker: S(2), by: outsider },
      (members) => tickersIn({ members }).join() === [S(1), ...range(3, size), outsider].join(),
    ),
    action({ action: 'float', ticker: S(2), value: 0.33 }, (members) => figures(members, 'freeFloat') === 0.33),
    action({ action: 'factor', ticker: S(2), value: 0.25 }, (members) => figures(members, 'cappingFactor') === 0.25),
  ];

  test('by the rules alone the basket stays', () => expect(tickersIn(reviewed([]))).toEqual(range(1, size)));

  test.each(ACTIONS)('$decision.action at a review is in the result and the trace', ({ decision, carriedOut }) => {
    const { members, steps } = reviewed([{ ...decision, review: month }]);
    expect(carriedOut(members)).toBe(true);
    const found = steps.flatMap(({ checks }) =>
      checks.filter((check) => check.ticker === decision.ticker && check.reason),
    );
    expect(found.map((check) => say(check.reason)).join()).toContain(reason);
  });

  test.each(ACTIONS)('$decision.action at a review is in the history', ({ decision, carriedOut }) => {
    const { members, logged } = historyOf(family, [{ ...decision, review: month }]);
    expect([between, logged[0].date].map((day) => carriedOut(members(day)))).toEqual([false, true]);
    expect(logged).toMatchObject([{ kind: 'review', date: market.calendar.onOrAfter(dates.effective) }]);
  });

  test.each(ACTIONS)('$decision.action between reviews holds from its day', ({ decision, carriedOut }) => {
    const { members, logged } = historyOf(family, [{ ...decision, date: between }]);
    const days = [-1, 0, 5].map((by) => market.calendar.shift(between, by));
    expect(days.map((day) => carriedOut(members(day)))).toEqual([false, true, true]);
    expect(logged).toMatchObject([{ kind: 'change', date: between }]);
  });

  test('a decision for another review changes nothing', () =>
    expect(tickersIn(reviewed([{ ...ACTIONS[0].decision, review: month.replace('2025', '2026') }]))).toEqual(
      range(1, size),
    ));

  test('a factor outlasts another decision of the same day', () => {
    const decisions = [ACTIONS[4], ACTIONS[1]].map(({ decision }) => ({ ...decision, date: between }));
    expect(figures(historyOf(family, decisions).members(between), 'cappingFactor')).toBe(0.25);
  });

  test('a moved effective date moves the change of basket', () => {
    const to = market.calendar.shift(dates.effective, 3);
    const move = { action: 'move', review: month, which: 'effective', to, reason };
    expect(runReview(under(market, { decisions: [move] }, id), month)).toMatchObject({
      dates: { ...dates, effective: to },
      moved: ['effective'],
    });
    const { tickers, logged } = historyOf(family, [move, { ...ACTIONS[0].decision, review: month }]);
    expect([market.calendar.shift(to, -1), to].map((day) => tickers(day).includes(S(2)))).toEqual([true, false]);
    expect(logged.map(({ date }) => date)).toEqual([to]);
  });

  test('a date moved out of order is refused', async () => {
    const decisions = [{ action: 'move', review: month, which: 'data', to: period.to, reason }];
    expect(await refusalOf(() => reviewed(decisions))).toContain('order');
  });
});

describe('the HOSE tiers', () => {
  const [hose] = FAMILIES;
  const TIERS = ['VN30', 'VNMIDCAP', 'VNSMALLCAP'];
  const dated = (action, rank, more) => ({ action, ticker: S(rank), date: hose.between, reason, ...more });
  const tiers = (...decisions) => {
    const { tickers } = historyOf(hose, decisions);
    return TIERS.map((tier) => tickers('2025-06-20', tier));
  };

  test('an exclusion between reviews is filled from each reserve list in turn', () =>
    expect(tiers(dated('exclude', 1, { index: 'VN30' }))).toEqual([range(2, 31), range(32, 101), range(102, 110)]));

  test('an excluded stock does not come back from a reserve list', () =>
    expect(tiers(dated('exclude', 31), dated('exclude', 1, { date: '2025-06-12' }))[0]).toEqual([
      ...range(2, 30),
      S(32),
    ]));

  test('a stock excluded from VN30 at a review goes to VNMidcap, and VN30 stays full', () => {
    const runContext = under(hose.market, { decisions: [{ action: 'exclude', ticker: S(1), index: 'VN30', reason }] });
    expect(TIERS.map((tier) => tickersIn(indexUnder(runContext, '2025-07', tier)))).toEqual([
      range(2, 31),
      [S(1), ...range(32, 100)],
      range(101, 110),
    ]);
  });

  test.each([
    [{ reason: ' ' }, 'reason'],
    [{ ticker: 'XYZ' }, 'XYZ'],
    [{ index: 'VN31' }, 'VN31'],
    [{ review: '2025-06' }, '2025-07'],
  ])('a decision with %o is refused', async (fault, said) =>
    expect(
      await refusalOf(() => under(hose.market, { decisions: [{ action: 'exclude', ticker: S(1), reason, ...fault }] })),
    ).toContain(said),
  );
});

test('a stock that replaces another between the data date and the effective date joins no other sector’s index', () => {
  const sectors = { 2: { sector: 'Energy' }, 34: { sector: 'Utilities' } };
  const [{ market: plain }] = FAMILIES;
  const securities = plain.tables.securities.map((row) => ({ ...row, ...sectors[Number(row.ticker.slice(1))] }));
  const decisions = [{ action: 'replace', index: 'VN30', ticker: S(2), by: S(34), date: '2025-07-10', reason }];
  const { indices } = runReview(under(plain.withTables({ securities }), { decisions }), '2025-07');
  const homes = indices.filter((index) => tickersIn(index).includes(S(34))).map(({ code }) => code);
  expect(homes).toEqual(['VN30', 'VN100', 'VNALLSHARE', 'VNUTI']);
});

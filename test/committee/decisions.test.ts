import { describe, expect, test } from 'vitest';
import { membersAt } from '../../src/analysis/performance/positions';
import { chosenAt, runReview } from '../../src/analysis/review/review';
import { say } from '../../src/text/say';
import { ALL_SHARE, bothBaskets, FTSE, ftseMarket, VIETNAM } from '../ftse/market';
import { hnxMarket } from '../hnx30/market';
import { basketRows, flatPrices, marketOf, range, refusalOf, S, soundStocks, weekdays } from '../markets';
import { inForce, VNX, vnxMarket } from '../vnx/market';
import { historyUnder, indexUnder, tickersIn, under } from '../what-if/scenarios';

const decided = (action, rank, more) => ({ action, ticker: S(rank), reason: 'Minute 7', ...more });
const except = (tickers, ...ranks) => tickers.filter((ticker) => !ranks.map(S).includes(ticker));

/** The last day of a history under decisions. */
function endOf(market, decisions, period, id = 'hose-4.0') {
  const run = historyUnder(under(market, { decisions }, id), period);
  const members = (index) => membersAt(run.indices.get(index), market.calendar.positionUpTo(run.to), run.to);
  return {
    tickers: (index) => tickersIn({ members: members(index) }),
    member: (index, rank) => members(index).find(({ ticker }) => ticker === S(rank)),
  };
}

const TIERS = [
  ...basketRows('VN30', '2025-05-05', range(1, 30), range(31, 35)),
  ...basketRows('VNMIDCAP', '2025-05-05', range(31, 100), range(101, 105)),
  ...basketRows('VNSMALLCAP', '2025-05-05', range(101, 110)),
];

/** 112 stocks of equal value, ranked by their ready-made sizes. S112 has no free float. */
function hoseMarket({ closes = {}, ...tables } = {}) {
  const equal = Object.fromEntries(range(1, 112).map((_, at) => [at + 1, { shares: 1e9 }]));
  const prices = flatPrices(range(1, 112), weekdays('2025-06-02', '2025-11-07'));
  return marketOf({
    securities: soundStocks(112, { ...equal, 112: { shares: 1e9, free_float: undefined } }),
    prices: prices.map((row) => (row.ticker === S(1) ? { ...row, close: closes[row.date] ?? row.close } : row)),
    baskets: TIERS,
    ...tables,
  });
}
const hose = hoseMarket();
const JUNE = { from: '2025-06-02', to: '2025-06-20' };
const date = '2025-06-10';
const reviewed = (decisions, index = 'VN30', month = '2025-07', market = hose) =>
  indexUnder(under(market, { decisions }), month, index);

describe('under HOSE 7.7, a decision is capped at the closes of five trading days before', () => {
  const market = hoseMarket({ closes: { '2025-06-03': 60_000 } });
  const factor = (...decisions) => endOf(market, decisions, JUNE).member('VN30', 1).cappingFactor;

  // (0.1 ÷ 6) ÷ (0.9 ÷ 29)
  test('for a removal', () => expect(factor(decided('exclude', 30, { date }))).toBe(0.537));

  // (0.1 ÷ 12) ÷ (0.9 ÷ 29)
  test('for a float', () => expect(factor(decided('float', 1, { date, value: 1 }))).toBe(0.2685));

  test('so a day later the high close has no say', () =>
    expect(factor(decided('exclude', 30, { date: '2025-06-11' }))).toBe(1));
});

describe('between reviews', () => {
  test('the committee can name who replaces a stock that a rule removes that day', () => {
    const market = hoseMarket({ statuses: [{ ticker: S(2), status: 'controlled', from: '2025-06-03' }] });
    const { tickers } = endOf(market, [decided('replace', 2, { index: 'VN30', by: S(34), date })], JUNE);
    expect(tickers('VN30')).toEqual([...except(range(1, 30), 2), S(34)]);
  });

  test('a fast entrant takes the place that a removal opens that day, and nobody else makes way', () => {
    const baskets = basketRows('HNX30', '2025-05-05', range(1, 30), range(31, 40));
    const market = hnxMarket({ 55: { listed: '2025-05-12', shares: 4e8 } }, { count: 60, baskets });
    const decisions = [decided('exclude', 5, { date: '2025-05-27' })];
    const runContext = under(market, { decisions, parameters: { 'upkeep.fastEntry': true } }, 'hnx30-2012');
    const { basket } = historyUnder(runContext, { from: '2025-05-05', to: '2025-05-30' }).baskets.at(-1);
    const members = [...basket.members.keys()].map((member) => ({ ticker: member.tickerOn(basket.date) }));
    expect(tickersIn({ members })).toEqual([...except(range(1, 30), 5), S(55)]);
  });

  test('a stock that is taken out of VN100 leaves the family', () => {
    const { tickers } = endOf(hose, [decided('exclude', 40, { index: 'VN100', date })], JUNE);
    expect(tickers('VNALLSHARE')).toEqual(except(range(1, 110), 40));
  });

  test('a stock that is let into VNAllshare joins VNSmallcap', () => {
    const { tickers } = endOf(hose, [decided('include', 111, { index: 'VNALLSHARE', date })], JUNE);
    expect(tickers('VNSMALLCAP')).toEqual(range(101, 111));
  });

  test('a stock that is let back in has its sector index again', () => {
    const back = decided('include', 105, { index: 'VNSMALLCAP', date: '2025-06-12' });
    expect(endOf(hose, [decided('exclude', 105, { date }), back], JUNE).tickers('VNFIN')).toContain(S(105));
  });

  test('a reserve that is excluded at every review is passed over', () => {
    const { tickers } = endOf(hose, [decided('exclude', 31, { index: 'VN30' }), decided('exclude', 1, { date })], JUNE);
    expect(tickers('VN30')).toEqual([...range(2, 30), S(32)]);
  });
});

describe('after the data date', () => {
  const late = { date: '2025-07-21' };

  test('a removal is a late change, which uses up a reserve and is capped on the eve (4.4, 7.6)', () => {
    const result = reviewed([decided('exclude', 2, late)]);
    expect(tickersIn(result)).toEqual(except(range(1, 31), 2));
    expect(result).toMatchObject({ reserve: range(32, 35), weighedOn: '2025-08-01' });
  });

  test('a member of VNMidcap that is barred from VN30 keeps its place', () =>
    expect(tickersIn(reviewed([decided('exclude', 31, { index: 'VN30', ...late })], 'VNMIDCAP'))).toEqual(
      range(31, 100),
    ));

  test('a stock that is removed and then let back in leaves VN30 with its 30', () => {
    const decisions = [decided('exclude', 2, late), decided('include', 2, { index: 'VN30', date: '2025-07-23' })];
    expect(tickersIn(reviewed(decisions))).toEqual(range(1, 30));
  });
});

describe('a decision holds until members are next chosen', () => {
  test.each([
    ['at every review', {}, false],
    ['at the review in force', { review: '2025-07' }, false],
    ['at an earlier review', { review: '2025-01' }, true],
    ['from after that review’s data date', { date: '2025-07-01' }, false],
    ['from its data date', { date: '2025-06-30' }, true],
  ])('a first construction under an exclusion %s has the stock: %s', (_, when, chosen) => {
    const period = { from: '2025-09-01', to: '2025-09-03' };
    const { tickers } = endOf(hoseMarket({ baskets: [] }), [decided('exclude', 5, when)], period);
    expect(tickers('VN30')).toEqual(chosen ? range(1, 30) : except(range(1, 31), 5));
  });

  test('an exclusion from a sector index lasts through an update', () => {
    const decisions = [decided('exclude', 1, { index: 'VNFIN', review: '2025-07' })];
    const banks = tickersIn(reviewed(decisions, 'VNFIN', '2025-10'));
    expect([S(1), S(5)].map((ticker) => banks.includes(ticker))).toEqual([false, true]);
  });

  test('unless a basket that is stated later overtakes it', () => {
    const market = hoseMarket({ baskets: TIERS.map((row) => ({ ...row, date: '2025-08-04' })) });
    const decisions = [decided('exclude', 1, { review: '2025-07' })];
    expect(tickersIn(reviewed(decisions, 'VN100', '2025-10', market))).toEqual(range(1, 100));
  });
});

describe('in the indices drawn from the one decided on', () => {
  test('a float holds, and a capping factor does not', () => {
    const decisions = ['float', 'factor'].map((action) => decided(action, 1, { index: 'VN100', value: 0.2, date }));
    const { member } = endOf(hose, decisions, JUNE);
    expect(['VN30', 'VN100', 'VNALLSHARE'].map((index) => member(index, 1))).toMatchObject([
      { freeFloat: 0.2, cappingFactor: 1 },
      { freeFloat: 0.2, cappingFactor: 0.2 },
      { freeFloat: 0.5, cappingFactor: 1 },
    ]);
  });

  test.each([
    ['VNXWM', false],
    ['VNXWM10TRUSD', false],
    ['VNXWM25', true],
  ])('a stock that is out of %s enters the Top 10 as an acquirer: %s', (index, enters) => {
    const events = [{ date: '2025-07-29', ticker: S(2), type: 'merger', other: S(11) }];
    const row = (ticker, day) => (ticker === S(2) && day >= '2025-07-29' ? { volume: 0 } : {});
    const market = vnxMarket({}, { ...inForce('2025-07-07'), events, row });
    const decisions = [decided('exclude', 11, { index, date: '2025-07-22' })];
    const { tickers } = endOf(market, decisions, { from: '2025-07-14', to: '2025-08-01' }, VNX);
    expect(tickers('VNXWM10')).toEqual(except(range(1, enters ? 11 : 10), 2));
  });
});

describe('FTSE', () => {
  const market = ftseMarket({}, { ...bothBaskets(), to: '2026-03-31' });
  const isBack = (decision, month, index = VIETNAM) =>
    tickersIn(indexUnder(under(market, { decisions: [decision] }, FTSE), month, index)).includes(decision.ticker);

  // The review of March 2026 has the data date 27 February.
  test.each([
    ['2025-08-27', '2025-12', false],
    ['2025-08-27', '2026-03', true],
    ['2025-08-28', '2026-03', false],
  ])('6.2.3: a member removed on %s is back at %s: %s', (day, month, back) =>
    expect(isBack(decided('exclude', 3, { date: day }), month)).toBe(back),
  );

  test('6.2.3: the wait is only for a member, and only in the index that it was removed from', () => {
    expect(isBack(decided('exclude', 21, { date: '2025-08-27' }), '2025-09')).toBe(true);
    const decision = decided('exclude', 3, { index: VIETNAM, date: '2025-08-27' });
    expect([VIETNAM, ALL_SHARE].map((index) => isBack(decision, '2025-09', index))).toEqual([false, true]);
  });

  test.each([
    [3.5e9, 1],
    // (0.15 ÷ 3.6) ÷ (0.85 ÷ 20)
    [3.6e9, 0.980392],
  ])('an entrant with %d shares beside twenty of 1 billion has the factor %d', (shares, factor) => {
    const decisions = [decided('include', 21, { index: VIETNAM, date: '2025-07-08' })];
    const period = { from: '2025-07-01', to: '2025-07-10' };
    const { member } = endOf(ftseMarket({ 21: { shares } }, bothBaskets()), decisions, period, FTSE);
    expect(member(VIETNAM, 21).cappingFactor).toBeCloseTo(factor, 6);
  });
});

describe('an include', () => {
  const OCCASIONS = [{ review: '2025-07' }, { review: '2025-10' }, { date }];
  const smallcap = (decisions) => endOf(hose, decisions, { ...JUNE, to: '2025-11-07' });
  const include = (when) => decided('include', 112, { index: 'VNSMALLCAP', ...when });

  test.each(OCCASIONS)('that cannot be weighed is refused: %o', async (when) =>
    expect(await refusalOf(() => smallcap([include(when)]))).toMatch(/include S112 .* no free float/),
  );

  test.each(OCCASIONS)('is weighed on a float that is decided with it: %o', (when) => {
    const decisions = [include(when), decided('float', 112, { value: 0.3, ...when })];
    const period = { ...JUNE, to: when.date ?? '2025-11-07' };
    expect(endOf(hose, decisions, period).member('VNSMALLCAP', 112).freeFloat).toBe(0.3);
  });

  const moved = hoseMarket({ events: [{ date: '2025-06-05', ticker: S(111), type: 'delisting' }] });

  test('of a stock that is no longer listed is refused between reviews', async () => {
    const decisions = [decided('include', 111, { index: 'VN30', date })];
    expect(await refusalOf(() => endOf(moved, decisions, JUNE))).toMatch(/S111 in VN30: it is not listed/);
  });

  test.each(['2025-07', '2025-10'])('and at %s it is left out, with a warning', (month) => {
    const decisions = [decided('include', 111, { index: 'VN30' })];
    const { indices, warnings } = runReview(under(moved, { decisions }), month);
    expect(tickersIn(indices[0])).toEqual(range(1, 30));
    expect(warnings.map(say).join()).toMatch(/S111 in VN30: it is not listed/);
  });

  test.each(['VN30', 'VNFIN'])('of a stock on another exchange is left out of %s too', (index) => {
    const securities = hose.tables.securities.map((row) =>
      row.ticker === S(111) ? { ...row, exchange: 'UPCOM' } : row,
    );
    const elsewhere = hose.withTables({ securities });
    const decisions = [decided('include', 111, { index })];
    const { indices, warnings } = runReview(under(elsewhere, { decisions }), '2025-07');
    expect(indices.flatMap((result) => tickersIn(result))).not.toContain(S(111));
    expect(tickersIn(indices[0])).toEqual(range(1, 30));
    expect(warnings.map(say).join()).toContain(`S111 in ${index}: it is not listed`);
  });

  test('in a sector index is no obstacle to a question about VN30', () => {
    const decisions = [decided('include', 2, { index: 'VNFIN' })];
    expect(chosenAt(under(hose, { decisions }), '2025-07', 'VN30').tickers).toHaveLength(30);
  });
});

test.each([
  [40, 41, /S040 is not in VN30/],
  [1, 2, /S002 is in VN30 already/],
])('a dated replacement of rank %d by rank %d is refused', async (rank, by, said) => {
  const decisions = [decided('replace', rank, { index: 'VN30', by: S(by), date })];
  expect(await refusalOf(() => endOf(hose, decisions, JUNE))).toMatch(said);
});

describe('two decisions', () => {
  const july = { review: '2025-07' };
  const out = (index, when = july) => decided('exclude', 1, { index, ...when });
  const into = (index, when = july) => decided('include', 1, { index, ...when });
  const float = (value, index?) => decided('float', 1, { value, index, ...july });
  const swap = (rank, by) => decided('replace', rank, { index: 'VN30', by: S(by), ...july });
  const move = (to) => ({ action: 'move', which: 'effective', to, reason: 'Minute 7', ...july });

  test.each([
    ['out of an index and in it', out('VN30'), into('VN30')],
    ['out of a whole and in its part', out('VN100'), into('VN30')],
    ['out everywhere at every review, and in at one', out(undefined, {}), into('VN30')],
    ['out and in before one open', out('VN30', { date: '2025-06-07' }), into('VN30', { date: '2025-06-09' })],
    ['in two tiers', into('VN30'), into('VNMIDCAP')],
    ['replaced and included', swap(1, 40), into('VN30')],
    ['replaced by two stocks', swap(1, 40), swap(1, 41)],
    ['the replacement of two stocks', swap(1, 40), swap(2, 40)],
    ['two floats', float(0.3), float(0.4, 'VN30')],
    ['one date on two days', move('2025-08-05'), move('2025-08-06')],
  ])('contradict each other: %s', async (_, first, second) => {
    expect(await refusalOf(() => under(hose, { decisions: [first, second] }))).toContain('contradict');
    expect(await refusalOf(() => under(hose, { decisions: [second, first] }))).toContain('contradict');
  });

  test.each([
    ['out of a part and in its whole', out('VN30'), into('VN100')],
    ['out of one tier and in another', out('VN30'), into('VNMIDCAP')],
    ['at two reviews', out('VN30'), into('VN30', { review: '2026-01' })],
    ['on two days', out('VN30', { date }), into('VN30', { date: '2025-06-11' })],
    ['floats in two tiers', float(0.3, 'VNMIDCAP'), float(0.4, 'VN30')],
    ['the same one twice', swap(1, 40), swap(1, 40)],
  ])('can both hold: %s', (_, first, second) =>
    expect(under(hose, { decisions: [first, second] }).decisions).toHaveLength(2),
  );

  test('a stock cannot replace itself', async () =>
    expect(await refusalOf(() => under(hose, { decisions: [swap(1, 1)] }))).toContain('itself'));
});

import { describe, expect, test } from 'vitest';
import { doubtsOn, exposureOfAll } from '../../src/analysis/data-checks/doubts';
import { exposureOfReview } from '../../src/analysis/review/exposure';
import { addDays } from '../../src/market/calendar/day';
import { say } from '../../src/text/say';
import { folderOf, workbench } from '../command-line';
import { basketRows, flatPrices, hoseMarket, range, reviewOf, S, weekdays } from '../markets';
import { csvOfRows } from '../rows';
import { load } from './files';

const DAYS = weekdays('2025-03-03', '2025-05-30');
/** The tenth day, which is row 11 of the file. */
const DAY = DAYS[9];
const stepping = (before, after, at = 9, ticker = 'AAA') =>
  DAYS.map((date, day) => ({ date, ticker, close: day < at ? before : after }));
const bonus = (held = 1, date = DAY) => [{ date, ticker: 'AAA', type: 'stock_dividend', held, received: 1 }];
const filesOf = (tables) =>
  Object.fromEntries(Object.entries(tables).map(([table, rows]) => [`${table}.csv`, csvOfRows(rows)]));

async function doubts(tables, exposure = exposureOfAll) {
  const data = await load(filesOf(tables));
  return doubtsOn(data, exposure(data.market));
}
const said = async (...given) => (await doubts(...given)).map(({ what }) => say(what));

describe('prices are checked against events', () => {
  test('a drop that an event explains raises nothing', async () =>
    expect(await said({ prices: stepping(40_000, 20_000), events: bonus() })).toEqual([]));

  test('a drop with no event, beyond the limit only', async () => {
    expect(await said({ prices: stepping(40_000, 37_200) })).toEqual([]);
    expect(await said({ prices: stepping(40_000, 36_900) })).toEqual([
      expect.stringMatching(/^prices\.csv, row 11: AAA moved −7\.75% on 2025-03-14.*no event/),
    ]);
  });

  test('monthly closes may move further', async () =>
    expect(
      await said({
        prices: [DAYS[0], DAYS[22]].map((date, at) => ({ date, ticker: 'AAA', close: 40_000 - 10_000 * at })),
      }),
    ).toEqual([]));

  test('an event with no drop, with its remedy', async () => {
    const [{ what, remedy }] = await doubts({ prices: stepping(20_000, 20_000), events: bonus() });
    expect([say(what), remedy]).toEqual([
      expect.stringMatching(/^events\.csv, row 2: AAA.*−50.*adjusted/),
      expect.objectContaining({ column: 2, field: 'adjusted_close' }),
    ]);
  });

  test('an event with another drop', async () =>
    expect(await said({ prices: stepping(40_000, 20_000), events: bonus(4) })).toEqual([
      expect.stringMatching(/by −20.*moved −50.*Check the ratio/),
    ]));

  test('an event up to five days off its drop is one finding, and further off two', async () => {
    const off = (days) => said({ prices: stepping(40_000, 20_000, 9 + days), events: bonus() });
    expect(await off(5)).toEqual([expect.stringMatching(/event on 2025-03-14.*on 2025-03-21.*probably the ex-date/)]);
    expect([(await off(-1)).length, (await off(6)).length]).toEqual([1, 2]);
  });
});

test('a unit that changes midway is named, in closes and in values', async () => {
  expect(await said({ prices: stepping(21, 21_000) })).toEqual([
    expect.stringMatching(/row 11.*unit probably changes/),
  ]);
  const prices = flatPrices(['AAA'], DAYS).map((row, at) => ({ ...row, volume: 1000, value: at < 3 ? 1e4 : 1e7 }));
  expect(await said({ prices })).toEqual([expect.stringMatching(/row 2: On 3 days.*another unit/)]);
});

test('a date is lone from two years off the rest', async () => {
  const after = (days) => said({ prices: flatPrices(['AAA'], [...DAYS, addDays(DAYS.at(-1), days)]) });
  expect([await after(730), await after(731)]).toEqual([[], [expect.stringMatching(/row 67.*2027-05-31/)]]);
  const event = (date) => said({ prices: flatPrices(['AAA'], DAYS), events: bonus(1, date) });
  expect([await event('2015-03-13'), await event('2052-03-13')]).toEqual([
    [],
    [expect.stringMatching(/events\.csv, row 2.*2052/)],
  ]);
});

test('a price is stale after 30 days, unless the stock is suspended', async () => {
  const until = (last, more) =>
    said({
      prices: [
        ...flatPrices(
          ['AAA'],
          DAYS.filter((day) => day <= last),
        ),
        ...flatPrices(['BBB'], DAYS),
      ],
      ...more,
    });
  expect([await until('2025-04-30'), await until('2025-04-29')]).toEqual([
    [],
    [expect.stringMatching(/AAA has no price after 2025-04-29/)],
  ]);
  expect(await until('2025-04-29', { statuses: [{ ticker: 'AAA', status: 'suspended', from: '2025-04-30' }] })).toEqual(
    [],
  );
});

describe('adjusted closes are put back', () => {
  const closesOf = async (prices, events) => {
    const { market } = await load(filesOf({ prices, events }), { adjustedCloses: true });
    return [0, 9, 20].map((at) => market.security('AAA').closeOn(DAYS[at]));
  };

  test('through a bonus and a rights issue', async () => {
    // One new share at 10,000 for each two at 25,000 gives 20,000. Before the bonus of one for one, that was 50,000.
    const rights = { date: DAYS[20], ticker: 'AAA', type: 'rights', held: 2, received: 1, price: 10_000 };
    expect(await closesOf(stepping(20_000, 20_000), [{ ...bonus()[0], price: '' }, rights])).toEqual([
      50_000, 25_000, 20_000,
    ]);
  });

  test('but not where the price plainly falls at the event', async () =>
    expect(await closesOf(stepping(40_000, 20_000), bonus())).toEqual([40_000, 20_000, 20_000]));

  test('and a history then has the true return', () => {
    // AAA has 100 shares at 40,000 and ends with 200 at 21,000. BBB stays at 4 million, so the index gains 2.5%.
    const folder = folderOf({
      'prices.csv': [...stepping(20_000, 21_000, 30), ...stepping(40_000, 40_000, 0, 'BBB')],
      'events.csv': bonus(),
      'baskets.csv': basketRows('VN30', DAYS[0], ['AAA', 'BBB']).map((row) => ({
        ...row,
        shares: 100,
        free_float: 1,
        capping_factor: 1,
      })),
    });
    const run = (...more) =>
      workbench(
        'history',
        folder,
        '--rulebook',
        'hose-4.0',
        '--index',
        'VN30',
        '--from',
        DAYS[0],
        '--to',
        DAYS[32],
        '--baskets',
        'published',
        '--base',
        '1000',
        '--json',
        ...more,
      );
    expect(run().stderr).toMatch(/AAA has an event on 2025-03-14.*--adjusted-closes/);
    const mended = run('--adjusted-closes');
    expect(mended.json().levels.at(-1).price).toBeCloseTo(1025, 9);
    expect(mended.stderr).not.toContain('has an event');
  });
});

describe('a doubt follows the data to a result', () => {
  const prices = [...stepping(40_000, 20_000), ...stepping(40_000, 30_000, 20, 'BBB')];
  const holding =
    (weights, from = DAYS[0]) =>
    () =>
      Object.entries(weights).map(([ticker, weight]) => ({
        ticker,
        weight,
        from,
        to: DAYS.at(-1),
      }));

  test('by its weight × its size', async () => {
    expect(await said({ prices }, holding({ AAA: 0.34, BBB: 0.66 }))).toEqual([
      expect.stringMatching(/AAA moved.*Likewise: BBB/),
    ]);
    expect(await said({ prices }, holding({ AAA: 0.33, BBB: 0.67 }))).toEqual([
      expect.stringMatching(/BBB moved.*Likewise: AAA/),
    ]);
  });

  test('only if it touches a member, within the period', async () => {
    expect(await said({ prices }, holding({ AAA: 1 }, DAYS[9]))).toEqual([expect.not.stringContaining('BBB')]);
    expect(await said({ prices }, holding({ AAA: 1 }, DAYS[10]))).toEqual([]);
  });

  test('and a scenario can settle it, but raises none', async () => {
    const data = await load(filesOf({ prices }));
    const events = [...bonus(), ...bonus(1, DAYS[40])].map((event) => ({ file: 'scenario', row: 1, ...event }));
    expect(doubtsOn(data, holding({ AAA: 1 })(), data.market.withTables({ events }))).toEqual([]);
  });

  test('from a row that the importer left out', async () => {
    const events = ['AAA', 'BBB'].map((ticker) => ({ Mã: ticker, 'Ngày GDKHQ': DAY, 'Sự kiện': 'Cổ phiếu thưởng' }));
    expect(await said({ prices: flatPrices(['AAA', 'BBB'], DAYS), events }, holding({ BBB: 1 }))).toEqual([
      expect.stringMatching(/^events\.csv, row 3: 1 event lacks.*BBB/),
    ]);
  });

  test('of a review, through its members and the candidates at its edge', () => {
    const market = hoseMarket();
    const review = reviewOf(market);
    const exposed = exposureOfReview(market, review, [review.index('VN30')]).map(({ ticker }) => ticker);
    expect(exposed).toEqual(expect.arrayContaining(range(1, 35)));
    expect(exposed).not.toContain(S(60));
  });
});

describe('the command line', () => {
  test('names the flag that reads a column, and takes it', () => {
    const folder = folderOf({ 'AAA.csv': 'date,close,Zeta\n2025-03-13,21000,5000\n' });
    expect(workbench('read', folder, '--table', 'prices').stderr).toContain('--column "Zeta=volume"');
    expect(workbench('read', folder, '--table', 'prices', '--column', 'Zeta=volume').stdout).toContain(
      'AAA,21000,5000',
    );
    expect(workbench('read', folder, '--table', 'prices', '--column', 'Zeta=colour').status).toBe(2);
  });

  test('makes the one plain list a basket', () => {
    const folder = folderOf({ 'members.csv': 'STT,Mã\n1,AAA\n', 'facts.csv': 'ticker,shares\nAAA,5\nBBB,6\n' });
    expect(
      workbench('read', folder, '--table', 'baskets', '--basket', 'VN30:2025-08-04').stdout.trim().split('\n').slice(1),
    ).toEqual(['VN30,2025-08-04,AAA,,,,']);
  });

  test('prints no control character from a file’s name', () => {
    const { stderr } = workbench('read', folderOf({ 'a\u001B[2Jb.csv': 'apples,pears\n1,2\n' }), '--table', 'prices');
    expect(stderr).toContain('a[2Jb.csv');
  });
});

import { describe, expect, test } from 'vitest';
import { scheduledReview } from '../../src/engine/timeline/schedule';
import { rulebookOf } from '../../src/rulebooks';
import { rulebookFrom } from '../../src/rulebooks/defined';
import { say } from '../../src/text/say';
import { basketRows, range, reviewOf, runContextOf, runOf, S } from '../markets';
import { hnxMarket } from './market';

const datesOf = (id, month, tables) =>
  scheduledReview(runContextOf(hnxMarket({}, { count: 2, ...tables }), id), month).dates;

describe('the dates of `hnx30`', () => {
  test.each([
    ['2025-04', { data: '2025-03-31', announcement: '2025-04-22', capping: '2025-04-30', effective: '2025-05-01' }],
    ['2025-10', { data: '2025-09-30', announcement: '2025-10-23', capping: '2025-10-31', effective: '2025-11-03' }],
    // 31 January 2026 is a Saturday.
    ['2026-01', { data: '2025-12-31', announcement: '2026-01-22', capping: '2026-01-30', effective: '2026-02-02' }],
  ])('in %s', (month, dates) => expect(datesOf('hnx30', month)).toEqual(dates));

  test('pass over the holidays on both sides of the month’s end', () => {
    const holidays = ['2026-04-30', '2026-05-01'].map((date) => ({ date }));
    expect(datesOf('hnx30', '2026-04', { holidays })).toMatchObject({ capping: '2026-04-29', effective: '2026-05-04' });
  });

  test('leave those of `hnx30-2012` alone', () =>
    expect(datesOf('hnx30-2012', '2025-10')).toEqual({
      data: '2025-09-30',
      capping: '2025-10-21',
      announcement: '2025-10-22',
      effective: '2025-10-31',
    }));
});

describe('a row of `reviews` moves both', () => {
  const moved = (id, dates) => datesOf(id, '2025-10', { reviews: [{ family: 'hnx30', review: '2025-10', ...dates }] });

  test('and only `hnx30` takes its capping along with the effective date', () =>
    expect(['hnx30', 'hnx30-2012'].map((id) => moved(id, { effective_date: '2025-10-27' }))).toMatchObject([
      { capping: '2025-10-24', effective: '2025-10-27' },
      { capping: '2025-10-21', effective: '2025-10-27' },
    ]));

  test('unless the row has a capping date too', () =>
    expect(moved('hnx30', { capping_date: '2025-10-15', effective_date: '2025-10-27' }).capping).toBe('2025-10-15'));
});

test('both choose the same members, and only `hnx30` is capped at the month’s last closes', () => {
  // On 30 April S001 is worth 3,000 million shares at par, against the 8,265 million of the other 29.
  const close = (ticker, date) => (ticker === S(1) && date >= '2025-04-30' ? 100_000 : 10_000);
  const market = hnxMarket({}, { count: 40, close });
  const reviews = ['hnx30', 'hnx30-2012'].map((id) => reviewOf(market, '2025-04', id));
  expect(reviews.map(({ tickers }) => tickers('HNX30'))).toEqual([range(1, 30), range(1, 30)]);
  expect(reviews.map(({ member }) => member('HNX30', S(1)).cappingFactor)).toEqual([
    expect.closeTo(((0.15 / 0.85) * 8265) / 3000, 10),
    1,
  ]);
});

test('under `hnx30` the old basket still holds on the month’s last trading day', () => {
  const baskets = basketRows('HNX30', '2025-02-03', [...range(1, 29), S(40)]);
  const { tickers } = runOf(hnxMarket({}, { count: 40, baskets }), { from: '2025-04-01', to: '2025-05-09' }, 'hnx30');
  expect(['2025-04-30', '2025-05-01'].map((day) => tickers('HNX30', day).at(-1))).toEqual([S(40), S(30)]);
});

test('`hnx30` says that the other amendments are unknown', () =>
  expect(say(rulebookOf('hnx30').edition)).toMatch(/other amendments.*unknown/));

test.each([
  ['HNX30', 'hnx30-2012', 'hnx30-2012'],
  ['HNX30', 'hnx30', 'hnx30'],
  ['HNX30', undefined, 'hnx30'],
  ['VN30', 'hose-3.1', 'hose'],
  ['VN30', 'hnx30-2012', 'hose'],
])('a definition that draws on %s, based on %s, takes its parent under %s', (index, basedOn, id) =>
  expect(rulebookFrom({ code: 'MINE', reviews: [4], universe: { index }, basedOn }).defined.parentRulebook).toBe(id),
);

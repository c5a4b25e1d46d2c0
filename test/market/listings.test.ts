import { describe, expect, test } from 'vitest';
import { marketOf, weekdays } from '../markets';

const DAYS = weekdays('2025-01-02', '2025-06-30');
const rows = (ticker, days, volume = 100) => days.map((date) => ({ date, ticker, close: 10_000, volume }));
const upTo = (day) => DAYS.filter((own) => own <= day);
const from = (day) => DAYS.filter((own) => own >= day);
const stock = ({ prices = rows('AAA', DAYS), securities = [{ ticker: 'AAA', exchange: 'HOSE' }], ...tables }) =>
  marketOf({ securities, prices: [...prices, ...rows('ZZZ', DAYS)], ...tables }).security('AAA');
const moving = (first, second) => [
  { ticker: 'AAA', exchange: first, listed: '2015-01-05' },
  { ticker: 'AAA', exchange: second, date: '2025-03-10' },
];
const ending = (type) => [{ date: '2025-03-03', ticker: 'AAA', type }];
const HOSE = ['HOSE'];

describe('a move between exchanges', () => {
  test('a stock from UPCOM is as old as its stay on HOSE', () => {
    const moved = stock({ securities: moving('UPCOM', 'HOSE') });
    expect(moved.listedAsOf('2025-06-30', HOSE)).toBe('2025-03-10');
    expect(['2025-03-07', '2025-03-10'].map((day) => moved.isListed(day, HOSE))).toEqual([false, true]);
  });

  test('a stock that leaves HOSE is off it from the day of the move', () => {
    const moved = stock({ securities: moving('HOSE', 'UPCOM') });
    expect(['2025-03-07', '2025-03-10'].map((day) => moved.isListed(day, HOSE))).toEqual([true, false]);
  });

  test('a move between two exchanges of one rulebook interrupts nothing, though it halts trading', () => {
    const prices = rows('AAA', [...upTo('2025-02-28'), ...from('2025-03-10')]);
    const moved = stock({ securities: moving('HNX', 'HOSE'), events: ending('delisting'), prices });
    expect(moved.listedAsOf('2025-06-30', ['HOSE', 'HNX'])).toBe('2015-01-05');
    expect(moved.isListed('2025-03-05', ['HOSE', 'HNX'])).toBe(true);
    expect(moved.isListed('2025-03-05', ['HNX'])).toBe(false);
  });
});

describe('rows after the end of a listing', () => {
  const listedAgain = (type, later) =>
    stock({ events: ending(type), prices: [...rows('AAA', upTo('2025-02-28')), ...later] }).isListed(
      '2025-06-30',
      HOSE,
    );

  test('trades after a halt of three trading days start a new listing, and earlier ones do not', () => {
    expect(listedAgain('delisting', rows('AAA', from('2025-03-06')))).toBe(true);
    expect(listedAgain('delisting', rows('AAA', from('2025-03-05')))).toBe(false);
  });

  test.each(['delisting', 'merger'])('rows without volume do not undo a %s', (type) => {
    expect(listedAgain(type, rows('AAA', from('2025-03-17'), 0))).toBe(false);
    expect(listedAgain(type, rows('AAA', from('2025-03-17')))).toBe(true);
  });

  test('a company that was taken over is gone if it only trades for five more days', () => {
    const until = (day) => stock({ events: ending('merger'), prices: rows('AAA', upTo(day)) });
    expect(until('2025-03-10').isListed('2025-03-11', HOSE)).toBe(false);
    expect(until('2025-03-11').isListed('2025-03-11', HOSE)).toBe(true);
    expect(until('2025-03-11').isListed('2025-04-08', HOSE)).toBe(false);
  });
});

describe('statuses', () => {
  const spells = (second) =>
    stock({
      statuses: [
        { ticker: 'AAA', status: 'suspended', from: '2025-03-03', to: '2025-03-07' },
        { ticker: 'AAA', status: 'suspended', from: second, to: '2025-03-14' },
      ],
    }).statuses.map((spell) => [spell.from, spell.to]);

  test('two spells with only a weekend between them are one', () =>
    expect(spells('2025-03-10')).toEqual([['2025-03-03', '2025-03-14']]));

  test('a trading day between them keeps them apart', () => expect(spells('2025-03-11')).toHaveLength(2));
});

test('a day with a published level is a trading day, though it has no prices', () => {
  const prices = rows('AAA', ['2025-03-03', '2025-03-05']);
  const levels = [{ date: '2025-03-04', index: 'VN30', level: 1000 }];
  expect(marketOf({ prices }).calendar.shift('2025-03-03', 1)).toBe('2025-03-05');
  expect(marketOf({ prices, levels }).calendar.shift('2025-03-03', 1)).toBe('2025-03-04');
});

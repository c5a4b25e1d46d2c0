import { describe, expect, test } from 'vitest';
import { checkAnnouncement } from '../../src/analysis/review/announcement';
import { openQuestions } from '../../src/analysis/review/open-questions';
import { reviewCalendar } from '../../src/analysis/review/review-calendar';
import { runReview } from '../../src/analysis/review/review';
import { calendarFile } from '../../src/reports/ics';
import { isShortNotice } from '../../src/reports/words/describe';
import { say } from '../../src/text/say';
import { basketRows, flatPrices, hoseMarket, range, runContextOf, weekdays } from '../markets';

function onVn30(ask, market) {
  const runContext = runContextOf(market);
  const review = runReview(runContext, '2025-07');
  return ask(
    runContext,
    review,
    review.indices.find(({ code }) => code === 'VN30'),
  );
}

describe('the check against the announcement', () => {
  const against = (baskets) =>
    onVn30(checkAnnouncement, hoseMarket({ 5: { matched_value: 26e9 }, 2: { free_float: 0.52 } }, { baskets }));
  const official = (changes = {}, date = '2025-08-04') =>
    basketRows('VN30', date, [...range(1, 4), ...range(6, 31)]).map((row) => ({ ...row, ...changes[row.ticker] }));

  test('needs a basket of this review', () => {
    expect(against(official({}, '2025-05-05'))).toBeUndefined();
    expect(against(official({}, '2025-08-15'))).toBeUndefined();
    expect(against(official({}, '2025-08-14')).differences).toEqual([]);
  });

  test('names the step behind a member, a float and a factor', () => {
    const { differences } = against(
      official({ S031: { ticker: 'S005' }, S002: { free_float: 0.5 }, S003: { free_float: 0.5, capping_factor: 0.9 } }),
    );
    expect(
      differences.map(({ ticker, what, ours, official: theirs, step }) => [ticker, what, ours, theirs, step.clause]),
    ).toEqual([
      ['S031', 'member', 1, undefined, '4.3.1.f'],
      ['S005', 'member', undefined, 1, '4.3.1.b'],
      ['S002', 'float', 0.55, 0.5, '3.3.5'],
      ['S003', 'factor', 1, 0.9, '7.4'],
    ]);
  });
});

describe('the calendar', () => {
  const july = (tables) =>
    reviewCalendar([runContextOf(hoseMarket({}, tables))], 2025).find(({ month }) => month === '2025-07');

  // The announcement is on Wednesday 16 July, and clause 11 asks for five trading days.
  test.each([
    ['2025-07-22', 4, true],
    ['2025-07-23', 5, false],
    ['2025-07-24', 6, false],
  ])('an effective date of %s is %d days of notice', (effective_date, given, short) => {
    const entry = july({ reviews: [{ family: 'hose', review: '2025-07', effective_date }] });
    expect([entry.notice.given, isShortNotice(entry)]).toEqual([given, short]);
  });

  test('says when a date rests on no holiday list', () => {
    expect(july({ holidays: [{ date: '2024-09-02' }] }).assumed).toBe(true);
    expect(july({ holidays: [{ date: '2025-09-02' }] }).assumed).toBe(false);
    expect(july({ prices: flatPrices(['S001'], weekdays('2025-06-02', '2025-08-04')) }).assumed).toBe(false);
  });

  test('folds its lines at 75 octets, and never within a letter', async () => {
    const reason = 'Dời ngày vì kỳ nghỉ Tết Nguyên đán 🎆 '.repeat(9).trim();
    const bytes = await (await calendarFile([{ ...july({}), reasons: [reason] }])).arrayBuffer();
    const text = new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    expect(Math.max(...text.split('\r\n').map((line) => Buffer.byteLength(line)))).toBe(75);
    expect(text.replaceAll('\r\n ', '')).toContain(reason);
  });

  test('exports all-day events, and a reason stays text', async () => {
    const text = await (await calendarFile([{ ...july({}), reasons: ['a\nEND:VEVENT'] }])).text();
    expect(text).toContain('DTSTART;VALUE=DATE:20250804\r\nDTEND;VALUE=DATE:20250805');
    expect(text.match(/^END:VEVENT/gm)).toHaveLength(4);
  });
});

describe('what is left to the committee', () => {
  test('lists an opinion with emphasis, a suspension and what was not tested', () => {
    const statuses = [{ ticker: 'S007', status: 'suspended', from: '2025-07-20' }];
    const { stocks, untested } = onVn30(
      openQuestions,
      hoseMarket(
        { 3: { audit_opinion: 'emphasis' }, 6: { net_profit: undefined } },
        { statuses, baskets: basketRows('VN30', '2025-05-05', range(1, 30)) },
      ),
    );
    expect(stocks.map(({ ticker }) => ticker)).toEqual(['S003', 'S007']);
    expect(untested).toContainEqual(
      expect.objectContaining({ missing: 'net_profit', leftOut: false, tickers: ['S006'] }),
    );
  });

  test.each([
    [15_000, undefined],
    [15_100, /rose 51%/],
    [5000, undefined],
    [4900, /fell 51%/],
  ])('points at a price that went from 10,000 to %d', (close, said) => {
    const prices = [
      ...flatPrices(range(1, 130), ['2025-03-31', '2025-04-01', '2025-07-15']),
      { date: '2025-06-30', ticker: 'S001', close },
    ];
    const { stocks } = onVn30(openQuestions, hoseMarket({}, { prices }));
    expect(stocks.map(({ what }) => say(what)).join()).toMatch(said ?? /^$/);
  });
});

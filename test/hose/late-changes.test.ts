import { describe, expect, test } from 'vitest';
import { basketRows, hoseMarket, range, reviewOf, S } from '../markets';
import { findingOf } from '../rulebooks/explained';

const BROAD = ['VN30', 'VNMIDCAP', 'VN100', 'VNSMALLCAP', 'VNALLSHARE'];
const status = (rank, kind, from, to) => ({ ticker: S(rank), status: kind, from, to });
const under = (...statuses) => reviewOf(hoseMarket({}, { statuses }, 115));
const without = (tickers, rank) => tickers.filter((ticker) => ticker !== S(rank));
/** The indices that are capped on the eve of the effective date, and not on 15 July. */
const cappedAgain = ({ index }) => BROAD.filter((code) => index(code).weighedOn === '2025-08-01');

describe('4.4: a warning after the announcement', () => {
  const warned = status(3, 'warning', '2025-07-17');

  test('makes a VN30 stock change places with the first reserve, and both tiers are capped again', () => {
    const result = under(warned);
    expect(['VN30', 'VNMIDCAP', 'VN100'].map(result.tickers)).toEqual([
      without(range(1, 31), 3),
      [S(3), ...range(32, 100)],
      range(1, 100),
    ]);
    expect(findingOf(result, 'replacement', S(3))).toMatch(/^failed: .*warning since 17 Jul 2025/);
    expect(cappedAgain(result)).toEqual(['VN30', 'VNMIDCAP']);
  });

  test('is no late change on the day of the announcement itself, where it is a screen', () => {
    const result = under(status(3, 'warning', '2025-07-16'));
    expect([result.tickers('VN30'), cappedAgain(result)]).toEqual([without(range(1, 31), 3), []]);
  });

  test('sends the stock to VNSmallcap if the reserve comes from there', () => {
    const thin = Object.fromEntries(range(31, 100).map((_, at) => [31 + at, { matched_volume: 1 }]));
    const { tickers } = reviewOf(hoseMarket(thin, { statuses: [warned] }, 105));
    expect([tickers('VN30').at(-1), tickers('VNSMALLCAP')]).toEqual([S(101), [S(3), ...range(102, 105)]]);
  });

  test('passes over a first reserve that is warned itself', () =>
    expect(under(warned, status(31, 'warning', '2025-07-17')).tickers('VN30')).toEqual([
      ...without(range(1, 30), 3),
      S(32),
    ]));

  test('leaves VN30 a place short where there is no reserve', () => {
    const { tickers } = reviewOf(hoseMarket({}, { statuses: [warned] }, 30));
    expect([tickers('VN30'), tickers('VNMIDCAP')]).toEqual([without(range(1, 30), 3), [S(3)]]);
  });

  test('does nothing to a stock of the other tiers', () => {
    const result = under(status(115, 'warning', '2025-07-17'), status(50, 'warning', '2025-07-17'));
    expect([result.tickers('VNSMALLCAP'), cappedAgain(result)]).toEqual([range(101, 115), []]);
  });

  test('does nothing where the screen is switched off', () => {
    const market = hoseMarket({}, { statuses: [warned] }, 40);
    expect(reviewOf(market, '2025-07', 'hose-4.0', { 'screens.warning': false }).tickers('VN30')).toEqual(range(1, 30));
  });

  test('does nothing at an update', () => {
    const baskets = basketRows('VN30', '2025-08-04', range(1, 30), [S(31)]);
    const market = hoseMarket({}, { baskets, statuses: [status(3, 'warning', '2025-10-20')] }, 40);
    expect(reviewOf(market, '2025-10').tickers('VN30')).toEqual(range(1, 30));
  });
});

describe('4.4: other statuses after the data date', () => {
  test('a breach of disclosure rules takes a chosen stock out of the whole series', () => {
    const result = under(status(3, 'disclosure_violation', '2025-07-21', '2025-07-22'));
    expect(result.tickers('VNALLSHARE')).toEqual(without(range(1, 115), 3));
    expect(findingOf(result, 'union', S(3), 'VN100')).toMatch(/^failed: .*disclosure/);
    expect(cappedAgain(result)).toEqual(BROAD);
  });

  test('a suspension for a corporate action counts if its 30th day comes by the effective date', () => {
    const chosen = (from) =>
      under(status(3, 'suspended_corporate_action', from))
        .tickers('VN30')
        .includes(S(3));
    expect([chosen('2025-06-24'), chosen('2025-06-25')]).toEqual([false, true]);
  });

  test('a short suspension for a corporate action changes nothing', () =>
    expect(under(status(3, 'suspended_corporate_action', '2025-07-21', '2025-07-25')).tickers('VN30')).toEqual(
      range(1, 30),
    ));

  test('7.6: only the baskets whose members change are capped again', () => {
    expect(cappedAgain(under(status(115, 'controlled', '2025-07-21')))).toEqual(['VNSMALLCAP', 'VNALLSHARE']);
    expect(cappedAgain(under(status(50, 'controlled', '2025-07-21')))).toEqual(BROAD.slice(1));
  });

  test('7.6: a basket in which one stock only changes tiers is capped again if another leaves', () =>
    expect(cappedAgain(under(status(3, 'warning', '2025-07-17'), status(50, 'controlled', '2025-07-21')))).toEqual(
      BROAD,
    ));

  test('an update is capped at its usual closes, even where a member leaves', () => {
    const baskets = basketRows('VN30', '2025-08-04', range(1, 30), [S(31)]);
    const market = hoseMarket({}, { baskets, statuses: [status(3, 'controlled', '2025-10-20')] }, 40);
    expect(reviewOf(market, '2025-10').index('VN30')).toMatchObject({ removed: [S(3)], weighedOn: '2025-10-14' });
  });
});

describe('3.2: suspensions for a corporate action', () => {
  const outcome = (...statuses) => reviewOf(hoseMarket({}, { statuses }, 10)).check('status', S(3)).outcome;
  const action = (from, to) => status(3, 'suspended_corporate_action', from, to);

  test('count at the screen if the 30th day is the data date, and not if it is the next', () =>
    expect([outcome(action('2025-05-20')), outcome(action('2025-05-21'))]).toEqual(['failed', 'excepted']));

  test('run on from another suspension that they adjoin', () => {
    // March has 21 weekdays.
    const before = status(3, 'suspended', '2025-03-03', '2025-03-31');
    expect(['2025-04-10', '2025-04-11'].map((to) => outcome(before, action('2025-04-01', to)))).toEqual([
      'excepted',
      'failed',
    ]);
  });

  test('are each counted alone where trading resumes in between', () => {
    expect(outcome(action('2025-04-01', '2025-04-30'), action('2025-05-05', '2025-05-30'))).toBe('excepted');
    expect(outcome(action('2025-04-01', '2025-05-30'), action('2025-06-09', '2025-06-10'))).toBe('failed');
  });
});

describe('4.3.2.b: VNMidcap’s reserves', () => {
  const first = (from, to) => under(status(101, 'warning', from, to)).index('VNMIDCAP').reserve;

  test('do not look back at a warning that ended before the data date', () =>
    expect([first('2025-05-05', '2025-06-27'), first('2025-05-05', '2025-06-30')]).toEqual([
      range(101, 110),
      range(102, 111),
    ]));

  test('pass over one that starts by the effective date', () =>
    expect([first('2025-08-04'), first('2025-08-05')]).toEqual([range(102, 111), range(101, 110)]));
});

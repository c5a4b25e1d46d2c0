import fc from 'fast-check';
import { expect, test } from 'vitest';
import { assemble } from '../../src/import/assemble';
import { readFiles } from '../../src/import/load';
import { originOfClose } from '../../src/import/origins';
import { parsedCopyOf, sheetsOfCopy } from '../../src/import/parsed-copy';
import { cleanCsv } from '../../src/reports/clean-tables';
import { weekdays } from '../markets';

const DAYS = weekdays('2025-06-02', '2025-06-20');
const TICKERS = ['AAA', 'BBB', 'CCC'];

const sheetsOf = (lines) =>
  readFiles([
    { name: 'prices.csv', blob: new Blob([['date,ticker,close,volume', ...lines].join('\n')]) },
    { name: 'securities.csv', blob: new Blob(['ticker,shares\nAAA,1000000']) },
  ]);

function seenIn(sheets) {
  const { market, findings, conflicts } = assemble(sheets, 'last');
  const origins = TICKERS.filter((ticker) => market.knows(ticker)).flatMap((ticker) =>
    market.calendar.days.map((day) => originOfClose(market, sheets, ticker, day)),
  );
  return { prices: [...cleanCsv(market, 'prices')].join(''), tables: market.tables, findings, conflicts, origins };
}

test('a parsed copy gives the same market, findings and rows, whatever their order, gaps and repeats', async () => {
  const line = fc
    .tuple(
      fc.constantFrom(...DAYS),
      fc.constantFrom(...TICKERS),
      fc.constantFrom(20_000, 20_100),
      fc.constantFrom('', 0, 500),
    )
    .map((cells) => cells.join());
  await fc.assert(
    fc.asyncProperty(
      fc.array(line, { minLength: 1, maxLength: 60, size: 'max' }),
      fc.boolean(),
      async (lines, sorted) => {
        const sheets = await sheetsOf(sorted ? lines.toSorted() : lines);
        expect(seenIn(await sheetsOfCopy(structuredClone(parsedCopyOf(sheets))))).toEqual(seenIn(sheets));
      },
    ),
    { seed: 18, numRuns: 150 },
  );
});

test('a copy that is cut short is not used', async () => {
  const copy = parsedCopyOf(await sheetsOf(DAYS.map((day) => `${day},AAA,20000,500`)));
  await expect(sheetsOfCopy({ ...copy, figures: copy.figures.slice(0, -24) })).rejects.toThrow(RangeError);
});

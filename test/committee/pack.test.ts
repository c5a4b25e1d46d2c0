import { read, utils } from '@e965/xlsx';
import { strFromU8, unzipSync } from 'fflate';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { folderOf, workbench } from '../command-line';
import { basketRows, flatPrices, range, soundStocks } from '../markets';

const NAME = '=1+1 <b>Đỏ</b>';
const REASON = '@SUM(1) & <i>\u0007';
const data = folderOf({
  'securities.csv': soundStocks(60, { 1: { shares: 3e10 }, 31: { name: NAME } }),
  'prices.csv': flatPrices(range(1, 60), ['2025-07-15', '2025-10-14']),
  'baskets.csv': basketRows('VN30', '2025-05-05', range(1, 30)),
});
const out = folderOf({
  'scenario.json': JSON.stringify({
    format: 1,
    decisions: [{ action: 'exclude', index: 'VN30', ticker: 'S005', reason: REASON }],
  }),
});

function packOf(name) {
  const file = path.join(out, name);
  const result = workbench(
    'review',
    data,
    '--rulebook',
    'hose-4.0',
    '--review',
    '2025-07',
    '--scenario',
    path.join(out, 'scenario.json'),
    '--out',
    file,
    '--json',
  ).json();
  return { file, result, book: read(readFileSync(file), { sheetStubs: true }) };
}
const { file, result, book } = packOf('pack.xlsx');
const rowsOf = (sheet, own = book) => utils.sheet_to_json(own.Sheets[sheet], { header: 1 });

test('a decision shows beside the result by the rules alone', () => {
  expect(result.indices.VN30.removed).toEqual(['S005']);
  expect(result.byRulesAlone.indices.VN30.removed).toEqual([]);
  expect(rowsOf('Decisions')[1].at(-1)).toContain('@SUM(1) & <i>');
  expect(rowsOf('By the rules alone').map((row) => row.slice(0, 2))).toContainEqual(['VN30', 'S005']);
});

test('only the weights have formulas, and a name stays text', () => {
  const withFormulas = book.SheetNames.filter((name) => Object.values(book.Sheets[name]).some((cell) => cell.f));
  expect(withFormulas).toEqual(['Weights']);
  expect(rowsOf('Changes').flat()).toContain(NAME);
});

test('the formulas take the cells of their own row and index', () => {
  const { Weights: sheet } = book.Sheets;
  // S001 is capped at 10%, and VN30 fills rows 3 to 32.
  expect([sheet.B3.v, sheet.I3.f, sheet.K3.f]).toEqual(['S001', 'D3*E3*F3*G3', 'I3/SUM($I$3:$I$32)']);
  expect(sheet.J3.v).toBeCloseTo(0.1, 4);
  expect([sheet.A32.v, sheet.A33.v === 'VN30']).toEqual(['VN30', false]);
});

test('each input has its SHA-256', () => {
  const digest = createHash('sha256')
    .update(readFileSync(path.join(data, 'prices.csv')))
    .digest('hex');
  expect(rowsOf('index-workbench').find(([name]) => String(name).endsWith('prices.csv'))[2]).toBe(digest);
});

test('the same inputs give the same cells', () => {
  const again = packOf('again.xlsx').book;
  expect(again.SheetNames.map((name) => rowsOf(name, again))).toEqual(book.SheetNames.map((name) => rowsOf(name)));
});

test('the pack loads back as the next review’s previous basket', () => {
  const next = workbench('review', data, file, '--rulebook', 'hose-4.0', '--review', '2025-10', '--json').json().indices
    .VN30;
  expect(next.members.map(({ ticker }) => ticker).sort()).toEqual([...range(1, 4), ...range(6, 31)]);
});

test('a place that cannot be written to is named', () => {
  const { status, stderr } = workbench(
    'review',
    data,
    '--rulebook',
    'hose-4.0',
    '--review',
    '2025-07',
    '--out',
    path.join(out, 'none', 'a.xlsx'),
  );
  expect([status, stderr]).toEqual([1, expect.stringContaining('a.xlsx cannot be written')]);
});

test('the summary stands alone, below a table that stays where it was', () => {
  const rows = rowsOf('Summary');
  expect(rows[0][0]).toMatch(/VN30: S031 enters; S005 leaves\. Turnover \d/);
  expect(rows[5].slice(0, 2)).toEqual(['Index', 'Members']);
  const lines = rows.map(([text]) => text).join('\n');
  expect(lines).toMatch(/In and out\nS031 enters. Rank 30.*\nS005 leaves. .*Close calls.*to settle.*may be wrong/s);
});

test('every sheet has a print area that fits the width, and repeats its header', () => {
  const ranges = (name) => book.Workbook.Names.filter(({ Name }) => Name === `_xlnm.${name}`).map(({ Ref }) => Ref);
  expect(ranges('Print_Area')).toHaveLength(book.SheetNames.length);
  expect(ranges('Print_Area')).toContain("'Capping iterations'!$A$1:$F$41");
  expect(ranges('Print_Titles')).toContain("'Weights'!$2:$2");
  const sheets = Object.entries(unzipSync(readFileSync(file))).filter(([name]) => /sheet\d+\.xml$/.test(name));
  const fitted = sheets.filter(([, xml]) =>
    /<sheetPr><pageSetUpPr fitToPage.*<sheetData.*fitToWidth="1"/s.test(strFromU8(xml)),
  );
  expect(fitted).toHaveLength(book.SheetNames.length);
});

import { expect, test } from 'vitest';
import { folderOf, workbench } from '../command-line';

const SAVED = 'test/fixtures/format-2.workbench';
const RULES = ['--rulebook', 'hose-4.0'];
const VN30 = [...RULES, '--index', 'VN30'];
const JULY = ['--review', '2025-07'];

test('a workspace file brings its typed corrections, dated facts and active scenario', () => {
  const { json, stderr } = workbench('review', SAVED, ...RULES, ...JULY, '--json');
  const { members, removed } = json().indices.VN30;
  expect(removed).toEqual(['S007']);
  expect(members.map(({ ticker }) => ticker)).not.toContain('S005');
  expect(['S002', 'S003'].map((own) => members.find(({ ticker }) => ticker === own).freeFloat)).toEqual([0.3, 0.2]);
  expect(stderr).toContain('active scenario applies: A loss');
});

test('a workspace file of format 1 is a path too', () => {
  expect(workbench('read', 'test/fixtures/format-1.workbench', '--table', 'baskets').stdout).toContain('VN30');
});

test('explain gives a stock’s verdict, steps and sources', () => {
  const stock = workbench('explain', SAVED, ...VN30, ...JULY, '--ticker', 's005', '--json').json();
  expect(stock).toMatchObject({ ticker: 'S005', member: false, reasons: [{ step: 'status', clause: '3.2' }] });
  expect(stock.steps.at(-1)).toMatchObject({ step: 'status', outcome: 'failed' });
  expect(stock.sources).toContainEqual({ field: 'shares', value: 1.96e9, file: 'securities.csv', row: 6 });
  expect(workbench('explain', SAVED, ...VN30, ...JULY, '--ticker', 'NOPE')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('no stock NOPE'),
  });
});

const good = folderOf({ 'prices.csv': 'date,ticker,close,Zeta\n2025-07-15,AAA,10000,x\n' });
const bad = folderOf({ 'prices.csv': 'date,ticker,close\n2025-07-15,AAA,10000\n2025-07-16,AAA,abc\n' });

test('check gives each receipt, what the rules lack and the health report', () => {
  const { files, lacks, findings } = workbench('check', good, ...RULES, '--json').json();
  expect(files).toMatchObject([{ tables: ['prices'], rows: { read: 1 }, columns: { notUnderstood: ['Zeta'] } }]);
  expect(lacks).toContainEqual(expect.objectContaining({ input: 'free_float', lacking: 1, stocks: 1 }));
  expect(findings).toContainEqual(
    expect.objectContaining({ message: expect.stringContaining('no row in securities'), row: 2 }),
  );
});

test('check prints the receipt of a file that it refuses', () => {
  expect(workbench('check', bad)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('1 bad'),
    stderr: expect.stringContaining('row 3'),
  });
});

test.each([
  [
    ['review', ...RULES, ...JULY],
    /^index,ticker,shares,free_float,capping_factor,weight,close,close_date,change\nVN30,S001,2000000000,0.5,.*,10000,2025-07-15,\n/,
  ],
  [['weights', ...VN30, '--date', '2025-07-15'], /^index,ticker,.*,close_date\nVN30,S001,/],
  [
    ['history', ...VN30, '--from', '2025-07-15', '--to', '2025-07-15', '--base', '100'],
    /^date,price,total_return,divisor\n2025-07-15,100,/,
  ],
  [['outlook', ...VN30, ...JULY, '--runs', '2'], /^ticker,odds\n(.*\n)*S001,1\n/],
  [
    ['explain', ...VN30, ...JULY, '--ticker', 'S001'],
    /^step,clause,outcome,value,threshold,margin,finding\nuniverse,1.3.1,passed/,
  ],
  [['check'], /^kind,file,row,message\nreceipt,securities.csv/],
])('%j prints CSV', ([command, ...flags], form) => {
  const { stdout, stderr } = workbench(command, SAVED, ...flags, '--csv');
  expect(stdout || stderr).toMatch(form);
});

test('CSV and JSON together are a wrong call', () => {
  expect(workbench('check', good, '--csv', '--json').status).toBe(2);
});

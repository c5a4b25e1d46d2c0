// @vitest-environment jsdom
import { screen, waitFor, within } from '@testing-library/react';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { csvOf } from '../../src/reports/csv';
import { addWords, catalogue, speak } from '../../src/text/catalogue';
import { givenHeading, heading } from '../../src/text/headers/heading';
import { download } from '../../src/ui/downloads/download';
import { dateColumn, figureColumn, nameColumn, tickerColumn } from '../../src/ui/tables/columns';
import { DataTable } from '../../src/ui/tables/DataTable';
import { PlainTable } from '../../src/ui/tables/PlainTable';
import { show } from './render';

// There is no worker here, so the file's text is made on this thread.
vi.mock('../../src/ui/state/workbench', async (original) => ({
  ...(await original()),
  ask: async (_name, rows) => csvOf(rows),
}));
vi.mock('../../src/ui/downloads/download');

beforeEach(() => {
  vi.mocked(download).mockClear();
  // jsdom lays nothing out, and only the rows in view are drawn.
  vi.spyOn(Element.prototype, 'clientHeight', 'get').mockReturnValue(280);
  vi.spyOn(HTMLElement.prototype, 'offsetHeight', 'get').mockReturnValue(28);
});

const STOCKS = [
  { ticker: 'DGC', name: 'Hóa chất Đức Giang', weight: 0.091234 },
  { ticker: 'NEW', name: 'Mới niêm yết' },
  { ticker: 'HPG', name: 'Hòa Phát', weight: 0.1 },
  { ticker: 'ACB', name: 'Á Châu', weight: 0.0095 },
];
const columns = () => [tickerColumn(), nameColumn(), figureColumn(heading('weight'), 'ratio', (row) => row.weight)];
const table = (props) => <DataTable title="Weights" rows={STOCKS} columns={columns()} {...props} />;

const textsOf = (elements) => elements.map((element) => element.textContent);
const titles = () => textsOf(screen.getAllByRole('columnheader'));
const bodyRows = () => screen.getAllByRole('row').slice(1);
const cells = () => bodyRows().map((row) => textsOf(within(row).getAllByRole('cell')));
const tickers = () => cells().map(([ticker]) => ticker);

async function downloaded(user) {
  await user.click(screen.getByText('CSV'));
  await waitFor(() => expect(download).toHaveBeenCalled());
  const [, text] = vi.mocked(download).mock.lastCall;
  return text.trimEnd().split('\n');
}

describe('sorting', () => {
  test('figures sort by value, the largest first, with blanks last either way', async () => {
    const { user } = show(table());
    const title = screen.getByRole('button', { name: 'Weight (%)' });
    await user.click(title);
    expect(tickers()).toEqual(['HPG', 'DGC', 'ACB', 'NEW']);
    expect(title.parentElement.getAttribute('aria-sort')).toBe('descending');
    await user.click(title);
    expect(tickers()).toEqual(['ACB', 'DGC', 'HPG', 'NEW']);
    await user.click(title);
    expect(tickers()).toEqual(['DGC', 'NEW', 'HPG', 'ACB']);
  });

  test('text sorts from A, with an accented letter beside its plain one', async () => {
    const { user } = show(table());
    await user.click(screen.getByRole('button', { name: 'Name' }));
    expect(tickers()[0]).toBe('ACB');
    expect(tickers()[3]).toBe('NEW');
  });

  test('dates sort by the day, and not by how they are shown', async () => {
    const rows = [{ day: '2026-01-05' }, { day: '2025-12-31' }, { day: '2026-04-01' }];
    const { user } = show(table({ rows, columns: [dateColumn(heading('date'), ({ day }) => day)] }));
    await user.click(screen.getByRole('button', { name: 'Date' }));
    expect(cells().flat()).toEqual(['31 Dec 2025', '5 Jan 2026', '1 Apr 2026']);
    expect(await downloaded(user)).toEqual(['Date', '2025-12-31', '2026-01-05', '2026-04-01']);
  });
});

describe('searching', () => {
  test('case and accents do not matter, and the rows found are counted', async () => {
    const { user } = show(table());
    await user.type(screen.getByRole('searchbox'), 'duc GIANG');
    expect(tickers()).toEqual(['DGC']);
    expect(screen.queryByText('1 of 4')).not.toBeNull();
  });

  test('figures are not searched, and an empty result says so', async () => {
    const { user } = show(table());
    await user.type(screen.getByRole('searchbox'), '0.1');
    expect(bodyRows()).toEqual([]);
    expect(screen.queryByText('Nothing matches “0.1”.')).not.toBeNull();
  });

  test('a row is found by words that it does not show', async () => {
    const { user } = show(table({ keywords: ({ ticker }) => (ticker === 'HPG' ? 'steel' : undefined) }));
    await user.type(screen.getByRole('searchbox'), 'steel');
    expect(tickers()).toEqual(['HPG']);
  });
});

test('a row can be chosen from the keyboard', async () => {
  const onChoose = vi.fn();
  const { user } = show(table({ onChoose }));
  screen.getByRole('button', { name: 'HPG' }).focus();
  await user.keyboard('{Enter}');
  expect(onChoose.mock.calls).toEqual([[STOCKS[2]]]);
});

describe('downloading', () => {
  test('the file has the rows found, in their order, with figures in full', async () => {
    const { user } = show(table());
    await user.type(screen.getByRole('searchbox'), 'hoa');
    await user.click(screen.getByRole('button', { name: 'Weight (%)' }));
    expect(cells().map((row) => row[2])).toEqual(['10.00', '9.12']);
    expect(await downloaded(user)).toEqual([
      'Ticker,Name,Weight (%)',
      'HPG,Hòa Phát,10',
      'DGC,Hóa chất Đức Giang,9.1234',
    ]);
    expect(vi.mocked(download).mock.lastCall[0]).toBe('Weights.csv');
  });

  test('the file has the rows that are out of view', async () => {
    const rows = Array.from({ length: 300 }, (_, number) => ({ ticker: `S${number}` }));
    const { user } = show(table({ rows }));
    expect(bodyRows().length).toBeLessThan(50);
    expect(await downloaded(user)).toHaveLength(301);
  });

  test('in Vietnamese the headers change, and the figures keep their point', async () => {
    await speak('vi');
    const { user } = show(table({ rows: [STOCKS[0]] }));
    expect(cells()[0][2]).toBe('9,12');
    expect(await downloaded(user)).toEqual(['Mã,Tên,Tỷ trọng (%)', 'DGC,Hóa chất Đức Giang,9.1234']);
  });

  test('a reworded title leaves the header as it was', async () => {
    const reword = (text) => addWords({ 'column.weight': text }, async () => ({}));
    const wording = catalogue()['column.weight'];
    reword('Share of the index');
    const reworded = table();
    reword(wording);
    const { user } = show(reworded);
    expect(titles()[2]).toBe('Share of the index (%)');
    expect((await downloaded(user))[0]).toBe('Ticker,Name,Weight (%)');
  });

  test('a user’s text never becomes a formula or markup, and a negative figure stays a number', async () => {
    const rows = ['=1+1', '+1', '-1', '@A1', '<b>x</b>'].map((name) => ({ name, sold: -5 }));
    const fund = figureColumn(givenHeading('fund', '=Fund'), 'count', ({ sold }) => sold);
    const { user } = show(table({ rows, columns: [nameColumn(), fund] }));
    expect(cells()[4][0]).toBe('<b>x</b>');
    expect(await downloaded(user)).toEqual([
      `Name,"'=Fund"`,
      `"'=1+1",-5`,
      `"'+1",-5`,
      `"'-1",-5`,
      `"'@A1",-5`,
      '<b>x</b>,-5',
    ]);
  });

  test.each([NaN, Infinity])('the figure %s is blank', async (weight) => {
    const { user } = show(table({ rows: [{ ticker: 'AAA', weight }] }));
    expect((await downloaded(user))[1]).toBe('AAA,,');
  });

  test.each([
    ['a table that scrolls', DataTable],
    ['a plain table', PlainTable],
  ])('in %s, a column can differ between the page and the file', async (_kind, Table) => {
    const differing = [
      { ...tickerColumn(), cell: ({ ticker }) => `[${ticker}]`, exported: ({ ticker }) => `${ticker}.VN` },
      { ...nameColumn(), only: 'page' },
      { ...heading('remark'), value: () => 'kept', only: 'download' },
    ];
    const { user } = show(<Table title="Weights" rows={[STOCKS[2]]} columns={differing} />);
    expect(titles()).toEqual(['Ticker', 'Name']);
    expect(cells()).toEqual([['[HPG]', 'Hòa Phát']]);
    expect(await downloaded(user)).toEqual(['Ticker,Remark', 'HPG.VN,kept']);
  });
});

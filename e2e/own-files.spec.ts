import { read, utils } from '@e965/xlsx';
import { expect, test } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { weekdays } from '../test/markets';
import { choose, csvFile, downloadOf, extract, goTo, loadExtract, stored } from './page';

/** QAA, QAB…, largest first. */
const TICKERS = Array.from(
  { length: 60 },
  (_, at) => `Q${String.fromCodePoint(65 + Math.floor(at / 26), 65 + (at % 26))}`,
);
const RISER = TICKERS[30];
const BASKET = TICKERS.slice(0, 30);

/** A Vietnamese vendor's export: a title, day first, closes in thousands with a decimal comma. */
function priceExport(from, to, closeOf = () => 20) {
  const lines = weekdays(from, to).flatMap((day, at) =>
    TICKERS.map(
      (ticker) =>
        `${ticker};${day.split('-').reverse().join('/')};${closeOf(ticker, at).toFixed(2).replace('.', ',')};3000000`,
    ),
  );
  return csvFile(
    'gia.csv',
    ['Lịch sử giá', 'Mã CK;Ngày;Giá đóng cửa (nghìn đồng);KL khớp lệnh', ...lines, ''].join('\n'),
  );
}

const companies = csvFile(
  'doanh-nghiep.csv',
  [
    'Mã CK,Tên công ty,Sàn,Số CP lưu hành',
    ...TICKERS.map((ticker, at) => `${ticker},CTCP ${ticker},HOSE,${(400 - at) * 1e6}`),
  ].join('\n'),
);

const line = (page, name) => page.getByRole('listitem', { name, exact: true });
const changed = (page) => page.getByRole('region', { name: 'What changed' });
const paste = (page, text) =>
  page.evaluate((own) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', own);
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  }, text);

async function reachPreview(page) {
  await page.goto('#/data');
  await choose(page, [priceExport('2024-07-01', '2025-05-30'), companies]);
  await expect(changed(page)).toContainText('240 days of prices for 60 stocks');
  const checklist = page.getByRole('region', { name: 'What VN30, July 2025 needs' });
  await expect(checklist).toContainText('No answer yet. It needs: free floats.');

  await line(page, 'Free floats').getByRole('button').click();
  const floats = TICKERS.filter((ticker) => ticker !== 'QAE' && ticker !== 'QCH').map((ticker) => `${ticker} 50%`);
  await page.getByRole('textbox', { name: /Or paste a ticker/ }).fill(floats.join('\n'));
  await page.getByRole('button', { name: 'Load the pasted text' }).click();
  // QCH, the smallest, lacks one too, and could not get in with any.
  await expect(line(page, 'Free floats')).toContainText('Missing where it could matter: QAE.');
  await page.getByRole('textbox', { name: 'Free float (%)' }).fill('40');
  await page.getByRole('textbox', { name: 'Source (optional)' }).fill('Annual report');
  await page.getByRole('button', { name: 'Add to the data' }).click();
  await expect(changed(page)).toContainText(`Now in: QAE. Now out: ${RISER}.`);

  await paste(page, BASKET.join(', '));
  await expect(line(page, 'Current basket')).toContainText('30 tickers');
  await page.getByRole('button', { name: 'Add the basket' }).click();
  await expect(line(page, 'Current basket')).toContainText('30 members, in force from 5 May 2025');
}

test('from an empty store to a VN30 preview, with a vendor’s files and pasted text', async ({ page }) => {
  await reachPreview(page);
  await page.getByRole('link', { name: 'See the preview' }).click();
  await expect(page.getByRole('heading', { name: 'VN30: review of July 2025' })).toBeVisible();
  await expect(page.getByText('No stock enters or leaves.')).toBeVisible();
  await expect(page.getByText('Closes are those of 30 May 2025.')).toBeVisible();
  await expect(page.getByRole('option', { name: 'Scenario 1' })).toHaveCount(0);

  await page.evaluate(() => (location.hash += '&stock=QAE'));
  const sources = page.getByRole('region', { name: 'Where the figures come from' });
  await expect(sources).toContainText('QAE, Free float: 40% (source: Annual report)');
  await sources.getByRole('button', { name: 'doanh-nghiep.csv, row 6' }).click();
  await expect(page.getByRole('dialog').locator('[aria-current=true]')).toContainText('396000000');
  await page.keyboard.press('Escape');
  await page.getByRole('link', { name: 'Report' }).click();
  await expect(page.getByRole('table', { name: 'Typed corrections' })).toContainText('Annual report');
});

test('a month of prices is added to stored work, and the page says what changed', async ({ page }) => {
  await reachPreview(page);
  await stored(page);
  await page.reload();
  await expect(line(page, 'Current basket')).toContainText('30 members');
  await choose(page, [
    priceExport('2025-06-02', '2025-06-30', (ticker, at) => (ticker === RISER ? 20 * 1.05 ** at : 20)),
  ]);
  await page.getByRole('button', { name: 'Add to it' }).click();
  await expect(changed(page)).toContainText('21 more days for 60 stocks.gia (2).csv: 1,260 rows read.');
  await expect(changed(page)).toContainText(
    new RegExp(`Now in: ${RISER}\\. Now out: QBD\\. Largest moves in weight: ${RISER} 0\\.00% to`),
  );

  await page.getByRole('button', { name: 'Remove gia (2).csv' }).click();
  await expect(changed(page)).toContainText('21 days fewer for 60 stocks');
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(line(page, 'Prices')).toContainText('to 30 Jun 2025');
});

test('a file of the same name can replace the loaded one', async ({ page }) => {
  await loadExtract(page);
  await choose(page, [csvFile('baskets.csv', extract[2].buffer.toString().replace('S005', 'S031'))]);
  await page.getByRole('button', { name: 'Replace it' }).click();
  await expect(page.getByRole('region', { name: /VN30, July 2025 needs/ })).toContainText('No stock enters or leaves.');
});

test('undated floats that dated ones hide are named, and can be given a date', async ({ page }) => {
  await loadExtract(page);
  await choose(page, [
    csvFile('dated.csv', 'ticker,date,free_float\nS001,2025-03-31,0.5\n'),
    csvFile('new.csv', 'ticker,free_float\nS001,0.2\n'),
  ]);
  await expect(changed(page)).toContainText(
    /S001, Free float: 50(\.0+)?% is used \(dated.csv, row 2, dated 31 Mar 2025\), not 20/,
  );
  await changed(page).getByRole('button', { name: 'Use them from this day' }).click();
  await expect(changed(page)).toContainText(/Largest moves in weight: S001.*Free float: changed for 1 stock/);
});

test('Fund trades asks for the basket, and a stock that is out gives every reason', async ({ page }) => {
  await page.goto('#/data');
  await choose(page, extract.slice(0, 2));
  await expect(line(page, 'Current basket')).toContainText('Missing');
  await goTo(page, 'Review');
  await page.getByRole('tab', { name: 'Fund trades' }).click();
  const tickers = page.getByRole('textbox', { name: /^Tickers/ });
  await tickers.fill('S001 S002 NOPE');
  await page.getByRole('button', { name: 'Add the basket' }).click();
  await expect(page.getByRole('alert')).toContainText('The data have no NOPE');
  await tickers.fill('S001 S002 S005');
  await page.getByRole('button', { name: 'Add the basket' }).click();
  await expect(page.getByText(/Weights at the closes of 15 Jul 2025/)).toBeVisible();

  await page.getByRole('button', { name: 'Edit: Free float of S005' }).click();
  await page.getByRole('textbox', { name: 'Free float (%)' }).fill('1');
  await page.getByRole('button', { name: 'Add to the data' }).click();
  await expect(page.getByRole('complementary')).toContainText(/\(3\.3\.3\)Also: order-matched value .*\(4\.3\.1\.b\)/);
});

test('a typed status and stock dividend reach the result and the workbook, and can be undone', async ({ page }) => {
  await loadExtract(page);
  const type = async (name, ticker, day, fill) => {
    await line(page, name).getByRole('button').click();
    const form = line(page, name).getByRole('form');
    await form.getByRole('combobox', { name: 'Stock', exact: true }).fill(ticker);
    await fill(form);
    await form.getByRole('spinbutton').first().click();
    await page.keyboard.type(day);
    await form.getByRole('button', { name: 'Add to the data' }).click();
  };
  await type('Dividends', 's002', '21072025', async (form) => {
    await form.getByRole('combobox', { name: 'Kind' }).selectOption('stockDividend');
    await form.getByRole('textbox', { name: 'For shares held' }).fill('100');
    await form.getByRole('textbox', { name: 'Shares received' }).fill('15');
  });
  const entries = page.getByRole('list', { name: 'Typed corrections' });
  await expect(entries).toContainText('S002: stock dividend or bonus of 15 for 100, ex-date 21 Jul 2025');
  await type('Trading statuses', 'S003', '02062025', (form) =>
    form.getByRole('combobox', { name: 'Status' }).selectOption('controlled'),
  );
  await expect(changed(page)).toContainText('Now in: S032. Now out: S003.');

  await goTo(page, 'Review');
  const book = read(readFileSync(await downloadOf(page, page.getByRole('button', { name: 'Workbook' }))));
  expect(utils.sheet_to_csv(book.Sheets['Typed corrections'])).toContain('S003: under control from 2 Jun 2025');
  expect(utils.sheet_to_csv(book.Sheets.constituents)).toContain('S002,2288500000');
  await goTo(page, 'Data');
  await page.getByRole('button', { name: 'Undo', exact: true }).click();
  await expect(changed(page)).toContainText('Now in: S003. Now out: S032.');
  await expect(entries.getByRole('listitem')).toHaveCount(1);
});

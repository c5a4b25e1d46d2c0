import { read, write } from '@e965/xlsx';
import { expect } from '@playwright/test';
import { csvOfRows } from '../test/rows';
import { basketRows, flatPrices, range, soundStocks } from '../test/markets';

export const csvFile = (name, content) => ({
  name,
  mimeType: 'text/csv',
  buffer: Buffer.from(Array.isArray(content) ? csvOfRows(content) : content),
});

export const workbookOf = ({ name, buffer }) => ({
  name: name.replace('.csv', '.xlsx'),
  mimeType: 'application/octet-stream',
  buffer: write(read(buffer.toString(), { type: 'string' }), { type: 'buffer', bookType: 'xlsx' }),
});

/** A July 2025 review in which S005 trades too little and S031 takes its place. */
export const extract = [
  csvFile(
    'securities.csv',
    soundStocks(60, { 5: { matched_value: 26e9, name: 'Thép <b>Đỏ</b>' }, 6: { net_profit: undefined } }),
  ),
  csvFile('prices.csv', flatPrices(range(1, 60), ['2025-07-15'])),
  csvFile('baskets.csv', basketRows('VN30', '2025-05-05', range(1, 30))),
];

export const choose = (page, files) => page.locator('input[type=file]').first().setInputFiles(files);

export async function loadExtract(page) {
  await page.goto('#/data');
  await choose(page, extract);
  await expect(page.getByRole('heading', { name: 'Your data: 60 securities' })).toBeVisible();
}

export const goTo = (page, place) =>
  page.getByRole('navigation', { name: 'Places' }).getByRole('link', { name: place }).click();

export async function downloadOf(page, button) {
  const [download] = await Promise.all([page.waitForEvent('download'), button.click()]);
  return download.path();
}

export async function openWith(page, button, file) {
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByRole('button', { name: button }).click(),
  ]);
  await chooser.setFiles(file);
}

/** Lets S005 of the extract back in. */
export async function lowerTheLine(page, app = '') {
  await page.goto(`${app}#/what-if?review=2025-07`);
  const line = page.getByRole('textbox', { name: 'VN30: Minimum order-matched value' });
  await line.fill('25');
  await line.press('Enter');
}

export async function stored(page) {
  await goTo(page, 'Data');
  await expect(page.getByText('Everything is stored.')).toBeVisible();
}

export const pagesOf = (pdf) => pdf.toString('latin1').match(/\/Type \/Page\b/g).length;

export async function unfoldSteps(page) {
  const folded = page.getByRole('button', { name: /removed nobody/, expanded: false });
  while ((await folded.count()) > 0) await folded.first().click();
}

export const settled = async (page) => {
  await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
  await expect(page.locator('.waiting, [aria-busy=true], progress')).toHaveCount(0);
};

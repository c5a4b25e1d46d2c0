import { expect, test } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { LESSONS } from '../src/lessons/syllabus';
import { downloadOf, loadExtract, lowerTheLine, settled } from './page';

const title = (page) => page.getByRole('heading', { level: 1 });

test('the rail folds the steps that removed nobody, and a stock’s path leads with the one that decided', async ({
  page,
}) => {
  await loadExtract(page);
  await page.goto('#/review?review=2025-07');
  const eligibility = page.getByRole('group', { name: 'Eligibility' });
  await expect(eligibility.getByRole('link', { name: /Listing age/ })).toHaveCount(0);
  await expect(page.getByRole('table', { name: 'How did 60 stocks become 30?' }).getByRole('row')).toHaveText([
    'Universe60',
    'Matched value−159',
    'Buffer−2930',
  ]);
  await page.getByRole('link', { name: 'Decided at: Matched value' }).click();
  await expect(title(page)).toContainText('Out here: S005. 59 go on.');
  await eligibility.getByRole('button', { name: /removed nobody/ }).click();
  await expect(eligibility.getByRole('link', { name: /Listing age/ })).toBeVisible();
});

test('a sector has one weight on every step, and a near miss shows its digits', async ({ page }) => {
  await page.goto('#/review');
  const after = await page
    .getByRole('row', { name: /Real Estate/ })
    .getByRole('cell')
    .nth(1)
    .innerText();
  await page.goto('#/review?step=capping');
  await expect(page.locator('.set-bars')).toContainText(`Real Estate${after}%`);
  await page.goto('#/review?review=2026-01&step=turnover');
  await expect(page.getByRole('row', { name: /NAPM/ })).toContainText(/−0\.0+[1-9].*Failed/);
});

test('a download is named for its index, review and scenario, and a picture gains a title', async ({ page }) => {
  await loadExtract(page);
  await lowerTheLine(page);
  await expect(title(page)).toContainText('The scenario brings in S005, and takes out S031.');
  await page.goto('#/review?review=2025-07');
  for (const [button, name] of [
    ['CSV of Weights', 'Weights - Scenario 1.csv'],
    ['Workbook', 'Workbook - Scenario 1.xlsx'],
  ]) {
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('button', { name: button }).click(),
    ]);
    expect(download.suggestedFilename()).toBe(`VN30 - 2025-07 - ${name}`);
  }
  await page.evaluate(() => {
    window.written = [];
    CanvasRenderingContext2D.prototype.fillText = (text) => window.written.push(text);
  });
  await page.goto('#/review?review=2025-07&step=matched-value');
  await downloadOf(page, page.getByRole('button', { name: 'Image of Matched value' }));
  expect(await page.evaluate(() => window.written)).toEqual([
    'Matched value (VND\u00A0bn)',
    'VN30 · July 2025 · Under the scenario “Scenario 1”',
  ]);
});

test('the report’s first page is enough to decide on', async ({ page }) => {
  await page.goto('#/review?view=report');
  await settled(page);
  const brief = page.locator('.brief');
  await expect(brief.getByRole('heading', { level: 2 })).toHaveText([
    'In and out',
    'Reserve list',
    'Close calls',
    'For the committee to settle',
    'Why this may be wrong',
  ]);
  await page.emulateMedia({ media: 'print' });
  // A4 less its margins, at 96 pixels to the inch.
  expect((await brief.boundingBox()).height).toBeLessThan((267 * 96) / 25.4);
});

for (const [lang, pages] of Object.entries(JSON.parse(readFileSync('test/fixtures/csv-headers.json', 'utf8'))))
  test(`every CSV file keeps its released header in ${lang}`, async ({ page }) => {
    await page.addInitScript(() => {
      URL.createObjectURL = (blob) => (window.saved(blob), '');
      HTMLAnchorElement.prototype.click = () => undefined;
    });
    const headers = () =>
      page.evaluate(async () => {
        for (const table of document.querySelectorAll('.chart .saves [aria-expanded=false]')) table.click();
        const lines = [];
        for (const button of document.querySelectorAll('main button.save')) {
          if (button.textContent !== 'CSV') continue;
          const blob = await new Promise((resolve, reject) => {
            window.saved = resolve;
            button.click();
            setTimeout(reject, 3000);
          }).catch(() => new Blob());
          lines.push((await blob.text()).split('\n')[0]);
        }
        return lines;
      });
    for (const [address, released] of Object.entries(pages)) {
      await page.goto(`#/${address}&lang=${lang}`);
      await settled(page);
      await expect.poll(headers, { message: address }).toEqual(expect.arrayContaining(released));
    }
  });

test('presenting fits 1280 × 720 with nothing cut off', async ({ page }) => {
  const cutOff = () =>
    page.evaluate(() =>
      [...document.querySelectorAll('main, .stage')].some(
        (part) => part.scrollHeight > part.clientHeight + 1 || part.scrollWidth > part.clientWidth + 1,
      ),
    );
  const slides = LESSONS.flatMap(({ id, slides: own }) => own.map((slide) => `learn?lesson=${id}&step=${slide.id}`));
  const steps = 'status turnover buffer rounding capping result'.split(' ').map((step) => `review?step=${step}`);
  for (const address of [...slides, ...steps]) {
    await page.goto(`#/${address}&present=1&lang=vi`);
    await settled(page);
    await page.keyboard.press('PageDown');
    await expect(page.locator('main figure, main .floats').first()).toBeVisible();
    await expect.poll(cutOff, { message: address }).toBe(false);
  }
});

test('on a phone each page has its title in the top 200 px, and the pickers on request', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  for (const address of [
    'data?',
    'outlook?',
    'history?',
    'what-if?',
    'design?',
    'learn?',
    'learn?lesson=float',
    'learn?lesson=review',
    'review?',
  ]) {
    await page.goto(`#/${address}&lang=vi`);
    await expect(title(page)).toBeVisible();
    const width = await page.evaluate(() =>
      Math.max(document.body.scrollWidth, document.querySelector('main').scrollWidth),
    );
    expect([address, (await title(page).boundingBox()).y < 176, width]).toEqual([address, true, 390]);
  }
  await expect(page.getByRole('combobox', { name: 'Chỉ số' })).toBeHidden();
  await page.getByRole('button', { name: /Thay đổi: VN30/ }).click();
  await page.getByRole('combobox', { name: 'Chỉ số' }).selectOption('VN100');
  await expect(title(page)).toContainText('VN100');
});

import { expect, test } from '@playwright/test';
import { choose, csvFile, goTo, loadExtract, settled } from './page';

/** Records the name of each question that the page sends to its worker. It gives those since it was last called. */
async function watchQuestions(page) {
  await page.addInitScript(() => {
    window.questions = [];
    const send = Object.getOwnPropertyDescriptor(Worker.prototype, 'postMessage').value;
    Worker.prototype.postMessage = function (message, ...rest) {
      if (message.path?.[0] === 'ask') window.questions.push(message.argumentList[0].value.name);
      send.call(this, message, ...rest);
    };
  });
  return () => page.evaluate(() => window.questions.splice(0));
}

const tab = (page, name) => page.getByRole('tab', { name }).click();

test('going back to a sweep, a tab or a place asks the worker nothing', async ({ page }) => {
  const asked = await watchQuestions(page);
  await loadExtract(page);
  await page.goto('#/what-if?review=2025-07&tab=sweep');
  await page.getByRole('button', { name: 'Run the sweep' }).click();
  const changes = page.getByRole('table', { name: 'Where the basket changes' });
  await expect(changes).toContainText('S031');

  const tour = async () => {
    await tab(page, 'What it would take');
    await settled(page);
    await goTo(page, 'Review');
    await settled(page);
    await goTo(page, 'What if');
    await tab(page, 'Sweep');
    await expect(changes).toContainText('S031');
  };
  await tour();
  expect(await asked()).toEqual(expect.arrayContaining(['sweep', 'thresholds', 'review', 'closeCalls']));
  await tour();
  expect(await asked()).toEqual([]);
});

test('no answer outlives its data', async ({ page }) => {
  await loadExtract(page);
  await page.goto('#/review?review=2025-07');
  await expect(page.getByRole('heading', { level: 1 })).toContainText('S031 enters');
  await goTo(page, 'Data');
  await choose(page, [
    csvFile('later.csv', [{ ticker: 'S005', date: '2025-06-30', matched_value: 90e9, shares: 1.96e9 }]),
  ]);
  await expect(page.getByRole('table', { name: /Files/ })).toContainText('later.csv');
  await page.goto('#/review?review=2025-07');
  await settled(page);
  await expect(page.getByRole('heading', { level: 1 })).not.toContainText('S031');
});

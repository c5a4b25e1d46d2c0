import { expect, test } from '@playwright/test';
import { downloadOf, goTo, loadExtract, stored } from './page';

test.use({ serviceWorkers: 'allow' });

test('after one visit the app reloads offline with its data, and no request leaves its origin', async ({
  page,
  context,
  baseURL,
}) => {
  const requests = [];
  context.on('request', (request) => requests.push(request.url()));
  await loadExtract(page);
  await stored(page);
  await page.evaluate(async () => (await navigator.serviceWorker.ready).scope);

  await context.setOffline(true);
  await page.reload();
  await expect(page.getByRole('heading', { name: 'Your data: 60 securities' })).toBeVisible();
  await goTo(page, 'Learn');
  await expect(page.getByRole('heading', { name: 'How index rules work' })).toBeVisible();
  await page.goto('#/review?review=2025-07');
  await downloadOf(page, page.getByRole('button', { name: 'Workbook' }));

  expect(requests.length).toBeGreaterThan(5);
  expect(requests.filter((url) => !url.replace(/^blob:/, '').startsWith(baseURL) && !url.startsWith('data:'))).toEqual(
    [],
  );
});

test('the content security policy stops a request to another origin', async ({ page, baseURL }) => {
  await page.goto('#/learn');
  // The test's own server, under another name, is another origin.
  const violated = await page.evaluate(
    (url) =>
      new Promise((resolve) => {
        addEventListener('securitypolicyviolation', (event) => resolve(event.effectiveDirective));
        fetch(url, { mode: 'no-cors' }).then(
          () => resolve('nothing'),
          () => undefined,
        );
      }),
    baseURL.replace('127.0.0.1', 'localhost'),
  );
  expect(violated).toBe('connect-src');
});

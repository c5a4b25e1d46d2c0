import { read } from '@e965/xlsx';
import { expect, test } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { withHost } from './host';
import { choose, downloadOf, extract, goTo, lowerTheLine, stored, workbookOf } from './page';

const title = (page) => page.getByRole('heading', { level: 1 });
const button = (page, name) => page.getByRole('button', { name });

async function openWithExtract(page, url) {
  await page.goto(`${url}/#/data`);
  await choose(page, extract);
  await expect(title(page)).toContainText('Your data: 60 securities');
}

test('the built site works from a sub-path of a static host', async ({ page }) => {
  const prefix = '/tools/workbench';
  const underPrefix = (request, response, serve) => {
    if (!request.url.startsWith(`${prefix}/`)) return response.writeHead(404).end();
    request.url = request.url.slice(prefix.length);
    return serve();
  };
  const failed = [];
  page.on('response', (response) => response.status() >= 400 && failed.push(response.url()));
  await withHost(underPrefix, async (url) => {
    await page.goto(`${url}${prefix}/#/history?lang=vi`);
    await expect(title(page)).toContainText('VN30');
    expect(failed).toEqual([]);
  });
});

test('under a header that allows only its own origin, each download ends or says why not', async ({ page }) => {
  const strict = (_, response, serve) => serve(response.setHeader('Content-Security-Policy', "default-src 'self'"));
  await withHost(strict, async (url) => {
    // The sample's sheets are large enough for the zip library to want a worker.
    await page.goto(`${url}/#/review`);
    expect(read(readFileSync(await downloadOf(page, button(page, 'Workbook')))).SheetNames).toContain('Weights');
    await button(page, 'Image of Steps').click();
    await expect(page.getByRole('alert')).toContainText('security policy does not let a picture be made');
    await openWithExtract(page, url);
    for (const name of ['Download a blank template', 'Save a workspace file', 'Download the app'])
      expect(readFileSync(await downloadOf(page, button(page, name))).length).toBeGreaterThan(500);
  });
});

test('a job that gives no sign of life can be stopped, and the data come back', async ({ page, baseURL }) => {
  await page.clock.install();
  await openWithExtract(page, baseURL.slice(0, -1));
  await page.goto('#/review?review=2025-07');
  await expect(title(page)).toContainText('S031 enters');
  await page.workers()[0].evaluate(() => {
    self.Blob = function () {
      for (;;);
    };
  });
  await button(page, 'Workbook').click();
  await page.clock.fastForward(20_000);
  await button(page, 'Stop it').click();
  await expect(title(page)).toContainText('S031 enters');
  await downloadOf(page, button(page, 'Workbook'));
});

/** After `deploy`, the host has none of the parts that were asked for, until the page is loaded again. */
function deployments() {
  let state = 'old';
  return {
    deploy: (next = 'deployed') => (state = next),
    handle: (request, response, serve) => {
      if (state === 'down') return response.destroy();
      if (state === 'deployed' && request.headers['sec-fetch-mode'] === 'navigate') state = 'new';
      return state === 'deployed' && request.url.startsWith('/assets/') ? response.writeHead(404).end() : serve();
    },
  };
}

test('after a deployment, a page and a worker whose next part is gone come back with their work', async ({ page }) => {
  const { deploy, handle } = deployments();
  await withHost(handle, async (url) => {
    await openWithExtract(page, url);
    await stored(page);
    deploy();
    await goTo(page, 'Learn');
    await expect(title(page)).toContainText('How index rules work');
    await expect(page.getByText('reloaded to fetch its latest files')).toBeVisible();

    await page.goto(`${url}/#/review?review=2025-07`);
    await page.reload();
    await expect(title(page)).toContainText('S031 enters');
    await expect(page.getByRole('region', { name: 'Close calls' })).toHaveAttribute('aria-busy', 'false');
    deploy();
    await button(page, 'Workbook').click();
    await expect(page.getByText('reloaded to fetch its latest files')).toBeVisible();
    await expect(title(page)).toContainText('S031 enters');
    await downloadOf(page, button(page, 'Workbook'));
  });
});

test('files that are dropped after a deployment are carried across the reload', async ({ page }) => {
  const { deploy, handle } = deployments();
  await withHost(handle, async (url) => {
    await page.goto(`${url}/#/data`);
    await expect(page.getByRole('table', { name: 'Tables' })).toBeVisible();
    deploy();
    await choose(page, [workbookOf(extract[0]), ...extract.slice(1)]);
    await expect(page.getByText('reloaded to fetch its latest files')).toBeVisible();
    await expect(title(page)).toContainText('Your data: 60 securities');
  });
});

test('a download that the host never answers can be cancelled', async ({ page }) => {
  await withHost(
    (request, _, serve) => request.url.endsWith('.html') || serve(),
    async (url) => {
      await page.goto(`${url}/#/data`);
      await button(page, 'Download the app').click();
      await button(page, 'Cancel').click();
      await expect(button(page, 'Download the app')).toHaveAttribute('aria-busy', 'false');
    },
  );
});

test('work that is not stored is never reloaded away, and can still be saved', async ({ page }) => {
  const { deploy, handle } = deployments();
  await page.addInitScript(() => Object.defineProperty(window, 'indexedDB', { value: undefined }));
  await withHost(handle, async (url) => {
    await openWithExtract(page, url);
    await lowerTheLine(page, `${url}/`);
    await expect(title(page)).toContainText('brings in S005');
    deploy();
    await goTo(page, 'Learn');
    await expect(page.getByText('This tab must reload to go on')).toBeVisible();
    const saved = unzipSync(readFileSync(await downloadOf(page, button(page, 'Save a workspace file').last())));
    expect(JSON.parse(strFromU8(saved['workspace.json']))).toMatchObject({
      files: { length: 3 },
      scenarios: { length: 1 },
    });
  });
});

test('a tab whose host is down stays open, and goes on once it is back', async ({ page }) => {
  const { deploy, handle } = deployments();
  await withHost(handle, async (url) => {
    await page.goto(`${url}/#/review`);
    await expect(title(page)).toContainText('enter');
    deploy('down');
    await goTo(page, 'Learn');
    const banner = page.getByRole('status').filter({ hasText: 'cannot be reached' });
    await expect(banner).toBeVisible();
    deploy('new');
    await banner.getByRole('button').click();
    await expect(title(page)).toContainText('How index rules work');
  });
});

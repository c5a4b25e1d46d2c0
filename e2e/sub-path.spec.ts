import { expect, test } from '@playwright/test';
import { once } from 'node:events';
import { createServer } from 'node:http';
import sirv from 'sirv';

test('the built site works from a sub-path of a static host', async ({ page }) => {
  const [prefix, files] = ['/tools/workbench', sirv('dist/app')];
  const server = createServer((request, response) => {
    if (request.url.startsWith(`${prefix}/`))
      files(Object.assign(request, { url: request.url.slice(prefix.length) }), response);
    else response.writeHead(404).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const failed = [];
  page.on('response', (response) => response.status() >= 400 && failed.push(response.url()));
  try {
    await page.goto(`http://127.0.0.1:${server.address().port}${prefix}/#/history?lang=vi`);
    await expect(page.getByRole('heading', { level: 1 })).toContainText('VN30');
    expect(failed).toEqual([]);
  } finally {
    server.close();
    server.closeAllConnections();
  }
});

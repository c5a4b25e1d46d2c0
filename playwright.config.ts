import { defineConfig } from '@playwright/test';
import { findBrowser } from './e2e/browser';

const port = Number(process.env.WORKBENCH_TEST_PORT ?? 4631);

export default defineConfig({
  testDir: 'e2e',
  fullyParallel: true,
  workers: 2,
  forbidOnly: !!process.env.CI,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  use: {
    baseURL: `http://127.0.0.1:${port}/`,
    viewport: { width: 1280, height: 720 },
    locale: 'en-GB',
    serviceWorkers: 'block',
    launchOptions: { executablePath: await findBrowser() },
  },
  webServer: { command: `node dist/cli/index-workbench.js --no-open --port ${port}`, port },
});

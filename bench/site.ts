import { chromium, type Browser, type Page } from '@playwright/test';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';
import { findBrowser } from '../e2e/browser';

export const APP = 'dist/app';
const PATIENCE_MS = 60_000;

export interface Site {
  browser: Browser;
  url: string;
}

export async function withSite<Result>(work: (site: Site) => Promise<Result>): Promise<Result> {
  const server = createServer(sirv(APP));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const browser = await chromium.launch({ executablePath: await findBrowser() });
  try {
    return await work({ browser, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/` });
  } finally {
    await browser.close();
    server.close();
  }
}

/** A page with nothing cached or stored. */
export async function inFreshPage<Result>({ browser }: Site, work: (page: Page) => Promise<Result>): Promise<Result> {
  const page = await browser.newPage({
    viewport: { width: 1280, height: 720 },
    locale: 'en-GB',
    serviceWorkers: 'block',
  });
  page.setDefaultTimeout(PATIENCE_MS);
  return work(page).finally(() => page.close());
}

import { chromium, type Browser, type Page } from '@playwright/test';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';
import { findBrowser } from '../e2e/browser';

export const APP = 'dist/app';
const PATIENCE_MS = 300_000;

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

/** A page with nothing cached or stored. The policy is lifted so that the bare parse can have a worker of its own. */
export async function inFreshPage<Result>({ browser }: Site, work: (page: Page) => Promise<Result>): Promise<Result> {
  const page = await browser.newPage({
    viewport: { width: 1280, height: 720 },
    locale: 'en-GB',
    serviceWorkers: 'block',
    bypassCSP: true,
  });
  page.setDefaultTimeout(PATIENCE_MS);
  return work(page).finally(() => page.close());
}

/** What the page has seen: its longest task, and the time from each request to its worker until the answer. */
export interface Seen {
  longestTask: number;
  answers: Record<string, number[]>;
}

/** Runs in the page, before the app does. */
export function watch(): void {
  const seen: Seen = { longestTask: 0, answers: {} };
  Object.assign(window, { seen });
  new PerformanceObserver((tasks) => {
    for (const { duration } of tasks.getEntries()) seen.longestTask = Math.max(seen.longestTask, duration);
  }).observe({ type: 'longtask' });

  type Call = { id: string; path?: string[]; argumentList?: { value: string }[] };
  window.Worker = class extends Worker {
    override postMessage(call: Call, transfer?: Transferable[] | StructuredSerializeOptions): void {
      const start = performance.now();
      const onAnswer = ({ data }: MessageEvent<Call>): void => {
        if (data.id !== call.id) return;
        (seen.answers[call.argumentList![1]!.value] ??= []).push(performance.now() - start);
        this.removeEventListener('message', onAnswer);
      };
      if (call.path?.[0] === 'ask') this.addEventListener('message', onAnswer);
      super.postMessage(call, transfer as Transferable[]);
    }
  };
}

import type { Page } from '@playwright/test';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { APP, inFreshPage, watch, type Seen, type Site } from './site';
import { HISTORY, median, PARAMETER, REPLAYS, REVIEW, VALUES } from './work';

declare const seen: Seen;

const BARE_PARSE = `onmessage = ({ data }) => {
  const start = performance.now();
  let rows = 0;
  Papa.parse(data, { chunk: (results) => (rows += results.data.length), complete: () => postMessage(performance.now() - start) });
};`;

async function timeOfResult(page: Page): Promise<number> {
  const shown = await page.waitForFunction(() => document.querySelector('.stage h1') && performance.now());
  return (await shown.jsonValue())!;
}

/** From navigation to the finished review, and all the script that the page and its worker had fetched by the first paint. */
async function firstVisit(page: Page, url: string): Promise<{ firstVisit: number; kilobytes: number }> {
  const asked: [file: string, at: number][] = [];
  page.context().on('request', (request) => asked.push([new URL(request.url()).pathname, Date.now()]));
  await page.goto(url, { waitUntil: 'commit' });
  const finished = await timeOfResult(page);
  const painted = await page.evaluate(
    () => performance.timeOrigin + performance.getEntriesByName('first-contentful-paint')[0]!.startTime,
  );
  const scripts = new Set(asked.filter(([file, at]) => file.endsWith('.js') && at <= painted).map(([file]) => file));
  const bytes = [...scripts].reduce((sum, file) => sum + gzipSync(readFileSync(APP + file)).length, 0);
  return { firstVisit: finished, kilobytes: bytes / 1000 };
}

async function bareParse(page: Page, file: string): Promise<number> {
  await page.setContent('<input type="file">');
  await page.setInputFiles('input', file);
  return page.evaluate(
    (source) =>
      new Promise<number>((resolve) => {
        const worker = new Worker(URL.createObjectURL(new Blob([source])));
        worker.onmessage = ({ data }: MessageEvent<number>) => resolve(data);
        worker.postMessage(document.querySelector('input')!.files![0]);
      }),
    `${readFileSync('node_modules/papaparse/papaparse.min.js', 'utf8')};${BARE_PARSE}`,
  );
}

const settled = (page: Page): Promise<unknown> =>
  page.waitForFunction(
    () => document.querySelector('h1') && !document.querySelector('.waiting, [aria-busy=true], progress'),
  );

/** Does something that the worker must answer, and gives the time that the answer took. */
async function answered(page: Page, name: string, act: () => Promise<unknown>): Promise<number> {
  await page.evaluate((own) => (seen.answers[own] = []), name);
  await act();
  const ms = await (await page.waitForFunction((own) => seen.answers[own]![0], name)).jsonValue();
  await settled(page);
  return ms!;
}

async function longestTaskOf(page: Page, work: () => Promise<unknown>): Promise<number> {
  await page.evaluate(() => (seen.longestTask = 0));
  await work();
  return page.evaluate(() => seen.longestTask);
}

async function stepThrough(page: Page): Promise<void> {
  while (!page.url().includes('step=result')) {
    await page.keyboard.press('ArrowRight');
    await settled(page);
  }
}

async function zoomThrough(page: Page): Promise<void> {
  for (const zoom of await page.locator('.segments button').all()) {
    await zoom.click();
    await settled(page);
  }
}

/** Loads a folder, steps through a review, zooms a history, changes a parameter and reloads, as a user would. */
async function tour(
  page: Page,
  url: string,
  folder: string,
): Promise<Omit<BrowserFigures, 'bare' | 'firstVisit' | 'kilobytes'>> {
  const visit = (address: string) => () => page.evaluate((hash) => (location.hash = hash), address);
  await page.addInitScript(watch);
  await page.goto(`${url}#/data`);
  await settled(page);

  const files = readdirSync(folder).map((name) => path.join(folder, name));
  let load = 0;
  const loading = await longestTaskOf(page, async () => {
    load = await answered(page, 'load', () => page.setInputFiles('input[type=file]', files));
    await page.getByText('Everything is stored.').waitFor();
  });

  await answered(page, 'review', visit(`#/review?review=${REVIEW}&step=universe`));
  const stepping = await longestTaskOf(page, () => stepThrough(page));

  const replays: number[] = [];
  for (let run = 0; run < REPLAYS; run++) {
    // Each run ends on another day, so that none is found among the recent ones.
    const to = HISTORY.to.replace(/\d\d$/, (day) => String(Number(day) - run));
    replays.push(await answered(page, 'history', visit(`#/history?index=VNALLSHARE&from=${HISTORY.from}&to=${to}`)));
  }
  const zooming = await longestTaskOf(page, () => zoomThrough(page));

  const reviews: number[] = [];
  await answered(page, 'review', visit(`#/review?review=${REVIEW}`));
  for (const value of VALUES)
    reviews.push(await answered(page, 'review', visit(`#/review?review=${REVIEW}&set=${PARAMETER}:${value}`)));

  await page.waitForFunction(() => seen.answers.storeCopies);
  await page.reload({ waitUntil: 'commit' });
  const reload = await timeOfResult(page);

  return {
    reload,
    load,
    loading,
    stepping,
    zooming,
    firstReplay: replays[0]!,
    replay: median(replays),
    review: median(reviews),
  };
}

export type BrowserFigures = Record<
  | 'bare'
  | 'load'
  | 'reload'
  | 'firstReplay'
  | 'replay'
  | 'review'
  | 'loading'
  | 'stepping'
  | 'zooming'
  | 'firstVisit'
  | 'kilobytes',
  number
>;

/** One round, each part in a page of its own. */
export async function inBrowser(site: Site, folder: string): Promise<BrowserFigures> {
  return {
    ...(await inFreshPage(site, (page) => firstVisit(page, site.url))),
    bare: await inFreshPage(site, (page) => bareParse(page, path.join(folder, 'prices.csv'))),
    ...(await inFreshPage(site, (page) => tour(page, site.url, folder))),
  };
}

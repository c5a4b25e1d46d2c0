import type { Page } from '@playwright/test';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { required } from '../src/market/basics/collections';
import { medianOf, repeat, report } from './report';
import { APP, inFreshPage, withSite } from './site';
import { installStopwatch, lapOf, longestTask, type Lap } from './stopwatch';
import { FOLDERS, HISTORY, REVIEW } from './work';

const ROUNDS = 3;
const MOST_ANSWER_MS = 60;
/** Each size of VN30 is new, so no answer comes from a cache, and each shows in the result. */
const SIZES = Array.from({ length: 15 }, (_, at) => 31 + at);

const settled = (page: Page): Promise<unknown> =>
  page.waitForFunction(
    () => document.querySelector('h1') && !document.querySelector('.waiting, [aria-busy=true], progress'),
  );

const goTo = (page: Page, address: string): Promise<unknown> =>
  page.evaluate((hash) => (location.hash = hash), address);

/** The time from navigation to a review's headline. */
async function timeOfHeadline(page: Page): Promise<number> {
  const shown = await page.waitForFunction(() => document.querySelector('.stage h1') && performance.now());
  return required(await shown.jsonValue(), 'the time of the headline');
}

/** Also weighs all the script that the page and its worker had fetched by the first paint. */
async function firstVisit(page: Page, url: string): Promise<{ ms: number; kilobytes: number }> {
  const requests: { file: string; at: number }[] = [];
  page.context().on('request', (request) => requests.push({ file: new URL(request.url()).pathname, at: Date.now() }));
  await page.goto(url, { waitUntil: 'commit' });
  const ms = await timeOfHeadline(page);
  const painted = await page.evaluate(
    () => performance.timeOrigin + Number(performance.getEntriesByName('first-contentful-paint')[0]?.startTime),
  );
  const scripts = requests.filter(({ file, at }) => file.endsWith('.js') && at <= painted).map(({ file }) => file);
  const bytes = [...new Set(scripts)].reduce((sum, file) => sum + gzipSync(readFileSync(APP + file)).length, 0);
  return { ms, kilobytes: bytes / 1000 };
}

async function loadFiles(page: Page): Promise<Lap> {
  const files = readdirSync(FOLDERS.plain).map((name) => path.join(FOLDERS.plain, name));
  const input = page.locator('input[type=file]').first();
  const lap = await lapOf(page, { selector: 'h1', text: 'Your data: ' }, () => input.setInputFiles(files));
  await page.getByText('Everything is stored.').waitFor();
  await settled(page);
  return lap;
}

async function changeParameter(page: Page): Promise<Lap[]> {
  await goTo(page, `#/what-if?review=${REVIEW}`);
  const field = page.getByRole('textbox', { name: 'VN30: Members' });
  const laps: Lap[] = [];
  for (const size of SIZES) {
    await field.fill(String(size));
    await settled(page);
    const effect = { selector: '[aria-label="Effect on VN30"]', text: `Members${size}` };
    laps.push(await lapOf(page, effect, () => field.press('Enter')));
  }
  return laps;
}

async function drawHistory(page: Page): Promise<Lap> {
  const address = `#/history?index=VNALLSHARE&from=${HISTORY.from}&to=${HISTORY.to}`;
  const lap = await lapOf(page, { selector: '.recharts-wrapper', text: '' }, () => goTo(page, address));
  await settled(page);
  return lap;
}

interface Tour {
  load: Lap;
  history: Lap;
  changes: Lap[];
  longestTask: number;
  reload: number;
}

/** Loads the market, draws a history, changes a parameter and reloads, as a user would. */
async function tour(page: Page, url: string): Promise<Tour> {
  await page.addInitScript(installStopwatch);
  await page.goto(`${url}#/data`);
  await settled(page);
  const load = await loadFiles(page);
  const history = await drawHistory(page);
  const changes = await changeParameter(page);
  await goTo(page, `#/review?review=${REVIEW}`);
  await timeOfHeadline(page);
  await settled(page);
  const longest = await longestTask(page);
  await page.reload({ waitUntil: 'commit' });
  return { load, history, changes, longestTask: longest, reload: await timeOfHeadline(page) };
}

export function benchPage(): Promise<void> {
  return withSite(async (site) => {
    console.log(`The page, in Chromium ${site.browser.version()}`);
    const visits = await repeat(ROUNDS, () => inFreshPage(site, (page) => firstVisit(page, site.url)));
    const tours = await repeat(ROUNDS, () => inFreshPage(site, (page) => tour(page, site.url)));
    const changes = tours.flatMap((round) => round.changes);
    const figures: Parameters<typeof report>[] = [
      ['A changed parameter is answered', medianOf(changes, ({ answered }) => answered), 'ms', MOST_ANSWER_MS],
      ['  and its effect is on the page', medianOf(changes, ({ shown }) => shown), 'ms'],
      ['Load of the files', medianOf(tours, ({ load }) => load.shown), 'ms'],
      ['History of VNAllshare, to its chart', medianOf(tours, ({ history }) => history.shown), 'ms'],
      ['Back to a review after a reload', medianOf(tours, ({ reload }) => reload), 'ms'],
      ['Longest task (0 is under 50 ms)', medianOf(tours, (round) => round.longestTask), 'ms'],
      ['First visit to a finished review', medianOf(visits, ({ ms }) => ms), 'ms'],
      ['Compressed script before the first paint', medianOf(visits, ({ kilobytes }) => kilobytes), 'kB'],
    ];
    for (const figure of figures) report(...figure);
  });
}

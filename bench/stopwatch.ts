import type { Page } from '@playwright/test';

/** The times, in milliseconds from a user's act, of the worker's last message and of the result on the page. */
export interface Lap {
  answered: number;
  shown: number;
}

/** What ends a lap: an element that is not busy, and has this text. */
export interface Result {
  selector: string;
  text: string;
}

interface Stopwatch {
  longestTask: number;
  lap: Promise<Lap> | undefined;
  start: (result: Result) => void;
}

declare const stopwatch: Stopwatch;

/** Runs in the page before the app does. It knows that there is a worker, but nothing of what is said to it. */
export function installStopwatch(): void {
  let acted = 0;
  let heard = 0;
  for (const act of ['keydown', 'change', 'hashchange'])
    addEventListener(act, () => (acted ||= performance.now()), { capture: true });
  window.Worker = class extends Worker {
    constructor(...given: ConstructorParameters<typeof Worker>) {
      super(...given);
      this.addEventListener('message', () => (heard = performance.now()));
    }
  };

  const start = ({ selector, text }: Result): void => {
    acted = 0;
    installed.lap = new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        const element = document.querySelector(selector);
        if (!element?.textContent.includes(text) || element.closest('[aria-busy=true]')) return;
        observer.disconnect();
        resolve({ answered: heard - acted, shown: performance.now() - acted });
      });
      observer.observe(document, { subtree: true, childList: true, characterData: true, attributes: true });
    });
  };
  const installed: Stopwatch = { longestTask: 0, lap: undefined, start };
  Object.assign(window, { stopwatch: installed });
  new PerformanceObserver((tasks) => {
    for (const { duration } of tasks.getEntries()) installed.longestTask = Math.max(installed.longestTask, duration);
  }).observe({ type: 'longtask' });
}

/** Times one act of the user, inside the page, so that the browser's driver adds nothing. */
export async function lapOf(page: Page, result: Result, act: () => Promise<unknown>): Promise<Lap> {
  await page.evaluate((wanted) => stopwatch.start(wanted), result);
  await act();
  const lap = await page.waitForFunction(() => stopwatch.lap);
  const times = await lap.jsonValue();
  if (!times || times.answered < 0) throw new Error(`"${result.text}" was shown before the worker had answered.`);
  return times;
}

export const longestTask = (page: Page): Promise<number> => page.evaluate(() => stopwatch.longestTask);

import { expect, test } from 'vitest';
import { JobQueue } from '../../src/worker/queue';
import { refusalOf } from '../markets';

/** Work that goes on, a step at a time, until it is told to end. */
function steppedWork() {
  const state = { steps: 0, isOver: false };
  function* steps() {
    for (; !state.isOver; state.steps++) yield 0.5;
    return 'done';
  }
  return { state, work: (job) => job.run(steps()) };
}

const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const underWay = ({ state }) => expect.poll(() => state.steps).toBeGreaterThan(0);

test('background work takes no step while the user’s is under way, and goes on after it', async () => {
  const queue = new JobQueue(() => {});
  const background = steppedWork();
  const finished = queue.add(1, 'background', background.work);
  await underWay(background);

  const stepsMeanwhile = await queue.add(2, 'user', async () => {
    const before = background.state.steps;
    await pause(50);
    return background.state.steps - before;
  });
  expect(stepsMeanwhile).toBe(0);

  const steps = background.state.steps;
  await expect.poll(() => background.state.steps).toBeGreaterThan(steps);
  background.state.isOver = true;
  expect(await finished).toBe('done');
});

test('of two questions that arrive together, the user’s is answered first, even if it fails', async () => {
  const queue = new JobQueue(() => {});
  const order = [];
  await Promise.allSettled([
    queue.add(1, 'background', async () => order.push('background')),
    queue.add(2, 'user', async () => {
      order.push('user');
      throw new Error('refused');
    }),
  ]);
  expect(order).toEqual(['user', 'background']);
});

test('a short question is answered while a long one of the user’s is still running', async () => {
  const queue = new JobQueue(() => {});
  const long = steppedWork();
  const finished = queue.add(1, 'user', long.work);
  await underWay(long);
  expect(await queue.add(2, 'user', async () => 'short')).toBe('short');
  long.state.isOver = true;
  expect(await finished).toBe('done');
});

test('a running job reports progress, and stops when it is cancelled', async () => {
  const queue = new JobQueue((id) => queue.cancel(id));
  expect(await refusalOf(() => queue.add(1, 'user', steppedWork().work))).toContain('cancelled');
});

test('a job that is cancelled before its turn is never begun', async () => {
  const queue = new JobQueue(() => {});
  let hasBegun = false;
  const overtaken = queue.add(1, 'user', async () => (hasBegun = true));
  queue.cancel(1);
  expect(await refusalOf(() => overtaken)).toContain('cancelled');
  expect(hasBegun).toBe(false);
});

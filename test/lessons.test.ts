import { expect, test } from 'vitest';
import { SCENES } from '../src/lessons/scenes';
import { LESSONS } from '../src/lessons/syllabus';

const slides = LESSONS.flatMap((lesson) => lesson.slides);
const sceneOf = ({ id, controls }, changes = {}) =>
  SCENES[id]({ ...Object.fromEntries(controls.map(({ name, initial }) => [name, initial])), ...changes });
const watched = (slide, changes = {}) => sceneOf(slide, changes).watched;
const beforeAndAfter = (id) => {
  const slide = slides.find((own) => own.id === id);
  return [watched(slide), watched(slide, { [slide.controls[0].name]: slide.next })];
};

// Each slide's explanation is written for one answer, so the engine must give that one.
// The divisors are of three stocks of VND 10,000 bn at a level of 1,000, of which CAM has 500 million shares.
test.each([
  ['screen', 0, 1],
  ['spike', 20e9, 20e9],
  ['busyMonth', 20e9, (11 * 20e9 + 200e9) / 12],
  ['buffer', 0, 0],
  // The state, the founder and the individual hold 38%. The fund is free under 3.3.2.
  ['holders', 0.65, 0.65],
  ['bands', 0.5, 0.55],
  ['stockCap', 0.1, 0.1],
  ['split', 30e9, 30e9],
  ['stockDividend', 30e9, 30e9],
  ['dividend', 991.67, 975],
  ['specialDividend', 30e9, 30e9 - (2000 * 5e8) / 1000],
  ['rights', 30e9 + (10_000 * 2.5e8) / 1000, 30e9 + (15_000 * 2.5e8) / 1000],
  ['placement', 30e9 + (20_000 * 5e7) / 1000, 30e9 + (20_000 * 2e8) / 1000],
  ['capitalReturn', 30e9 - (500 * 5e8) / 1000, 30e9 - (1500 * 5e8) / 1000],
])('the slide %s goes from %d to %d', (id, before, after) => {
  expect(beforeAndAfter(id)).toEqual([before, after]);
});

test.each([
  ['turnover', -1],
  ['groupCap', -1],
  ['sectorCap', 1],
  ['returns', -1],
])('the slide %s moves in the direction %d', (id, direction) => {
  const [before, after] = beforeAndAfter(id);
  expect(Math.sign(after - before)).toBe(direction);
});

test.each(slides)('the slide $id has an answer at both ends of every control', (slide) => {
  const ends = slide.controls.flatMap(({ name, min, max }) =>
    [min, max].map((value) => watched(slide, { [name]: value })),
  );
  expect(ends.filter((value) => !Number.isFinite(value))).toEqual([]);
});

const scene = (id, changes = {}) =>
  sceneOf(
    slides.find((own) => own.id === id),
    changes,
  );
const figures = (id, changes = {}) => scene(id, changes).figures.map(([, { value }]) => Number(value.toFixed(2)));
const stepOf = ({ picture }) => picture.index.steps.find(({ id }) => id === picture.step);
const member = ({ picture }, ticker) => picture.index.members.find((own) => own.ticker === ticker);
const heldBy = (own, kind) => {
  const { caps, iterations, checks } = stepOf(own);
  const binding = new Set(iterations.at(-1).tranches.flatMap((tranche) => tranche.caps));
  return caps
    .filter((cap, at) => binding.has(at) && cap.kind === kind)
    .map((cap) => cap.members.map((at) => checks[at].ticker));
};
const entry = (id, changes = {}) => scene(id, changes).picture.entry;

// What each slide's text and explanation say, beyond the answer to its question.
const CLAIMS = {
  screen: () => [
    [stepOf(scene('screen')).checks.length, 11],
    [scene('screen', { traded: 30e9 }).picture.index.steps.find(({ id }) => id === 'ranking').checks[0].ticker, 'CAM'],
    [scene('screen', { traded: 30e9 - 1 }).watched, 0],
  ],
  spike: () => [
    [scene('spike').picture.opened.days.filter((value) => value > 20e9), [200e9, 200e9, 200e9]],
    [figures('spike', { burst: 2000e9 })[1] > 2 * figures('spike')[0], true],
  ],
  busyMonth: () => [
    [scene('busyMonth').picture.opened.days.length, 21],
    [[10, 11].map((busyDays) => scene('busyMonth', { busyDays }).picture.opened.median), [20e9, 200e9]],
  ],
  buffer() {
    const fifth = scene('buffer', { size: 65_000e9 });
    return [
      [stepOf(fifth).zones, { certain: 4, last: 8 }],
      [
        stepOf(fifth)
          .checks.slice(4, 7)
          .map(({ ticker, outcome }) => ticker === 'OI' || outcome),
        [true, 'passed', 'passed'],
      ],
      [scene('buffer', { size: 71_000e9 }).watched, 1],
    ];
  },
  turnover: () => [
    [scene('turnover').picture.days.length, 20],
    [figures('turnover')[0] > figures('turnover')[1], true],
  ],
  holders() {
    const factors = (limit) => scene('holders', { limit }).picture.floats.map(({ float }) => float.factor);
    return [
      [factors(1).length, 4],
      [new Set(factors(1)).size > 1, true],
      [scene('holders', { limit: 0.3 }).picture.floats.find(({ name }) => name.code === 'ftse.name').float.factor, 0.3],
    ];
  },
  bands: () => [[[0.101, 0.15, 0.151].map((float) => scene('bands', { float }).watched), [0.11, 0.15, 0.2]]],
  stockCap() {
    const [before, after] = [scene('stockCap'), scene('stockCap', { largest: 600_000e9 })];
    const moved = before.picture.index.members.filter(
      (own) => member(after, own.ticker).cappingFactor !== own.cappingFactor,
    );
    return [
      [stepOf(before).iterations.length > 2, true],
      [moved.map(({ ticker }) => ticker), ['CAM']],
    ];
  },
  groupCap: () => [
    [heldBy(scene('groupCap'), 'group'), [['CAM', 'OI']]],
    [member(scene('groupCap'), 'OI').cappingFactor < 1, true],
  ],
  sectorCap() {
    const [financials] = heldBy(scene('sectorCap', { sectorCap: 0.3 }), 'sector');
    return [
      [
        [financials.length, financials.includes('ME')],
        [6, false],
      ],
    ];
  },
  split: () => [[entry('split').stock, expect.objectContaining({ price: [20_000, 10_000], shares: [5e8, 1e9] })]],
  stockDividend: () => [[entry('stockDividend', { received: 10 }).stock.price, [20_000, 10_000]]],
  dividend: () => [
    [[100, 1900].map((amount) => entry('dividend', { amount }).divisor[1]), [30e9, 30e9]],
    [slides.find(({ id }) => id === 'dividend').controls[0].max, 1900],
    [figures('dividend', { amount: 1500 }), [975, 1000]],
  ],
  specialDividend: () => [
    [figures('specialDividend'), [968.33, 1000]],
    [figures('specialDividend', { amount: 2000 }), [1000, 1000]],
  ],
  rights: () => [
    [
      [entry('rights').stock.shares, figures('rights')[0]],
      [[5e8, 7.5e8], 1000],
    ],
  ],
  placement: () => [
    [entry('placement').stock, expect.objectContaining({ price: [20_000, 20_000], shares: [5e8, 5.5e8] })],
  ],
  capitalReturn: () => [
    [
      [entry('capitalReturn', { amount: 100 }).divisor[1], figures('capitalReturn')[0]],
      [29.95e9, 1000],
    ],
  ],
  // Not to the point, since a dividend is reinvested in all three stocks and not in its own.
  returns: () => [[figures('returns', { payout: 0.07 })[1] / figures('returns')[1], expect.closeTo(1, 1)]],
};

test.each(slides)('the engine bears out what the slide $id says', ({ id }) => {
  const claims = CLAIMS[id]();
  expect(claims.map(([found]) => found)).toEqual(claims.map(([, said]) => said));
});

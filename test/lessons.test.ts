import { expect, test } from 'vitest';
import { SCENES } from '../src/lessons';
import { LESSONS } from '../src/lessons/syllabus';

const slides = LESSONS.flatMap((lesson) => lesson.slides);
const watched = ({ id, controls }, changes = {}) =>
  SCENES[id]({ ...Object.fromEntries(controls.map(({ name, initial }) => [name, initial])), ...changes }).watched;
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
  ['dividend', 30e9, 30e9 - (3000 * 5e8) / 1000],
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

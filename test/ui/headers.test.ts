import { readFileSync } from 'node:fs';
import { afterEach, describe, expect, test } from 'vitest';
import { catalogue, speak } from '../../src/text/catalogue';
import { COLUMNS } from '../../src/text/headers/columns';
import { heading, headingWithUnit, termHeading } from '../../src/text/headers/heading';
import { PARAMETERS } from '../../src/text/headers/parameters';
import { SECTIONS, SHEETS } from '../../src/text/headers/sheets';
import { TERMS, UNITS } from '../../src/text/headers/terms';

/** The English and Vietnamese of each released header, by its key. */
const RELEASED = JSON.parse(readFileSync('test/fixtures/download-headers.json', 'utf8'));
const WORDINGS = {
  columns: COLUMNS,
  terms: { ...TERMS, ...PARAMETERS },
  units: UNITS,
  sheets: SHEETS,
  sections: SECTIONS,
};
const SLOTS = { index: 'VN30', ticker: 'HPG', side: 'A', months: 3, name: 'Fund', size: 1e12 };

afterEach(() => speak('en'));

test.each(Object.keys(RELEASED))('the released %s keep their words', (group) => {
  const pairs = Object.entries(WORDINGS[group]).map(([key, { en, vi }]) => [key, [en, vi]]);
  expect(Object.fromEntries(pairs)).toMatchObject(RELEASED[group]);
});

function everyHeading() {
  const titled = Object.keys(COLUMNS).filter((key) => COLUMNS[key].title);
  const terms = Object.keys(WORDINGS.terms).map((code) => termHeading(`${code}:roe`));
  const withUnits = Object.keys(UNITS).map((unit) => headingWithUnit(heading('shares'), unit));
  return [...titled.map((key) => heading(key, SLOTS)), ...terms, ...withUnits];
}

test.each(['en', 'vi'])(
  'with every message in %s reworded, every title changes and no header does',
  async (language) => {
    await speak(language);
    const before = everyHeading();
    const messages = catalogue();
    const original = { ...messages };
    for (const code of Object.keys(messages)) messages[code] = `Reworded ${messages[code]}`;
    const after = everyHeading();
    Object.assign(messages, original);

    expect(after.filter(({ title }) => !title.includes('Reworded'))).toEqual([]);
    expect(after.map(({ key, header }) => [key, header])).toEqual(before.map(({ key, header }) => [key, header]));
  },
);

describe('a header', () => {
  test('names its unit, unless that would say it twice', () => {
    expect(headingWithUnit(heading('volume'), 'shares').header).toBe('Volume (shares)');
    expect(headingWithUnit(heading('shares'), 'shares').header).toBe('Shares');
    expect(headingWithUnit(heading('margin'), 'rank').header).toBe('Margin');
  });

  test('has the name of a user’s column as it was typed', () => {
    expect(termHeading('step.column:p$&e').header).toBe('p$&e');
  });

  test('is the id of a term that has no fixed words yet', () => {
    expect(termHeading('status.controlled').header).toBe('controlled');
  });
});

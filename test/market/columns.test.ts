// Every declared column of `securities` goes the whole way. docs/adding-a-column.md says how to mend a failure here.
import { readFileSync } from 'node:fs';
import { afterAll, describe, expect, test } from 'vitest';
import { checklistFor } from '../../src/analysis/checklist/checklist';
import { fieldFor } from '../../src/import/layout/headers';
import { descriptorOf, FACT_GROUPS, FACTS, factsWith, typedRangeOf } from '../../src/market/schema/facts';
import { LISTED_FACTS, MEASURE_FACTS, PATCHABLE_FACTS } from '../../src/market/schema/facts';
import { catalogue, speak } from '../../src/text/catalogue';
import { checkManualEntry, withManualEntries } from '../../src/workspace/manual-entries';
import { manualEntrySchema } from '../../src/workspace/manual-entry';
import { patched } from '../../src/workspace/patch';
import { parseScenario } from '../../src/workspace/scenario';
import { reviewUnder, smallMarket } from '../defined/definitions';
import { load } from '../import/files';
import { marketOf, refusalOf, runContextOf } from '../markets';

const DAY = '2025-06-30';

/** Two values that a column can hold. Of numbers, the lower is first. */
function valuesOf(fact) {
  const { kind, unit } = descriptorOf(fact);
  if (typeof kind !== 'string') return kind.slice(0, 2);
  if (kind === 'text') return ['2357', '8355'];
  if (kind === 'date') return ['2015-01-05', '2016-02-08'];
  if (kind === 'ratio' || unit === 'ratio') return [0.25, 0.75];
  return { VND: [25e9, 75e9], shares: [25e6, 75e6], price: [25_000, 75_000] }[unit] ?? [25, 75];
}

function valueIn(market, fact) {
  const security = market.security('AAA');
  return fact === 'shares' ? security.sharesOn(DAY) : security.fact(fact, DAY);
}

/** The messages that a column's descriptor calls for. */
function messagesOf(fact) {
  const { kind, onChecklist, sparse } = descriptorOf(fact);
  const words = typeof kind === 'string' || fact === 'exchange' ? [] : kind;
  return [
    `fact.${fact}`,
    ...words.map((word) => `${fact === 'sector' ? 'sector' : 'word'}.${word}`),
    ...(onChecklist ? ['input-name', 'need', 'without', 'published'].map((prefix) => `${prefix}.${fact}`) : []),
    ...(sparse ? [`checklist.${fact}`] : []),
    ...(MEASURE_FACTS.includes(fact) ? [`measure.${fact}`] : []),
    ...(LISTED_FACTS.includes(fact) ? [`defined.field.${fact}`] : []),
  ];
}

afterAll(() => speak('en'));

describe.each(FACTS)('the column %s', (fact) => {
  const [before, after] = valuesOf(fact);
  const market = marketOf({
    securities: [{ ticker: 'AAA', [fact]: before }],
    prices: [{ date: DAY, ticker: 'AAA', close: 10_000 }],
  });

  test('is read from a file, exported, and read back', async () => {
    // A ticker and a close alone would be a table of prices.
    const companion = fact === 'free_float' ? 'foreign_limit' : 'free_float';
    const read = await load({ 'securities.csv': `ticker,${companion},${fact}\nAAA,0.5,${before}\nBBB,0.5,${after}\n` });
    expect(
      read.market.tables.securities.map((row) => row[fact]),
      'as read',
    ).toEqual([before, after]);
    const again = await load({ 'securities.csv': read.csv('securities') });
    expect(
      again.market.tables.securities.map((row) => row[fact]),
      'after the export',
    ).toEqual([before, after]);
  });

  test('has headers that can match, and that no other column takes', () => {
    const { headers } = descriptorOf(fact);
    const unmatchable = headers.filter((pattern) => /[^\x21-\x7e]|[A-Z_]/.test(pattern));
    expect(unmatchable, 'write headers in lower case, without spaces, accents or underscores').toEqual([]);
    const plainWords = headers
      .flatMap((pattern) => pattern.replace(/\(.*\)/, '()').split('|'))
      .filter((word) => /^\w+$/.test(word));
    const taken = plainWords.filter((word) => fieldFor('securities', word)?.field !== fact);
    expect(taken, 'these headers already mean another column').toEqual([]);
  });

  test('can be typed in', () => {
    const entry = manualEntrySchema.parse({ kind: 'fact', ticker: 'AAA', field: fact, value: after });
    checkManualEntry(market, entry);
    expect(valueIn(withManualEntries({ market, findings: [] }, [entry]).market, fact)).toBe(after);
  });

  test('is changed by a scenario, unless its descriptor forbids that', async () => {
    const scenario = () =>
      parseScenario({ format: 1, facts: [{ ticker: 'AAA', field: fact, value: after }] }, 'a.json');
    const isPatchable = descriptorOf(fact).patchable !== false;
    const outcome = isPatchable ? valueIn(patched(market, scenario()), fact) : await refusalOf(scenario);
    const refusedField = expect.stringContaining('field');
    expect(outcome).toEqual(isPatchable ? after : refusedField);
  });

  test.each(['en', 'vi'])('has its words in %s', async (language) => {
    await speak(language);
    const lacking = messagesOf(fact).filter((code) => !catalogue()[code]);
    await speak('en');
    expect(lacking, `add these to src/text/${language}/columns.ts`).toEqual([]);
  });

  test('is in the manual', () => {
    const manual = readFileSync(new URL('../../docs/tables.md', import.meta.url), 'utf8');
    expect(manual.includes(`\n| \`${fact}\` |`), `give ${fact} a row under "securities" in docs/tables.md`).toBe(true);
  });
});

test('What if edits each column that has a group there and that a scenario may change', () => {
  const wanted = PATCHABLE_FACTS.filter((fact) => descriptorOf(fact).editor);
  expect(Object.values(FACT_GROUPS).flat().sort()).toEqual(wanted.sort());
  expect(FACT_GROUPS.size.slice(0, 5)).toEqual(['shares', 'free_float', 'foreign_limit', 'foreign_held', 'listed']);
});

test.each([
  ['shares', { unit: 'shares', min: 1 }],
  ['free_float', { unit: 'ratio', min: 0, max: 1 }],
  ['net_profit', { unit: 'VND' }],
  ['trading_value', { unit: 'VND', min: 0 }],
  ['sector', undefined],
])('%s is typed within %j', (fact, range) => expect(typedRangeOf(fact)).toEqual(range));

describe('a definition', () => {
  /** S001 has the first value, S002 the second, and S003 none. */
  function outcomesOf(fact, screen) {
    const [first, second] = valuesOf(fact);
    const market = smallMarket({ 1: { [fact]: first }, 2: { [fact]: second }, 3: { [fact]: undefined } });
    const { checks } = reviewUnder({ screens: [screen] }, market).steps.find(({ clause }) => clause === '2.1');
    return ['S001', 'S002', 'S003'].map((ticker) => checks.find((check) => check.ticker === ticker)?.outcome);
  }

  test.each(MEASURE_FACTS)('screens on %s as a measure', (measure) => {
    expect(outcomesOf(measure, { measure, atLeast: valuesOf(measure)[1] })).toEqual(['failed', 'passed', 'not_tested']);
  });

  test.each(LISTED_FACTS)('screens on %s by a list', (field) => {
    const [listed] = valuesOf(field);
    // The universe has already put out another exchange's stock, and what is no stock.
    const other = field === 'exchange' || field === 'type' ? undefined : 'passed';
    expect(outcomesOf(field, { field, notIn: [listed] })).toEqual(['failed', other, 'not_tested']);
  });
});

test.each(factsWith('onChecklist').filter((fact) => fact !== 'close'))(
  'the checklist asks for %s once a step needs it',
  (fact) => {
    const stateWith = (value) => {
      const market = marketOf({
        securities: [{ ticker: 'AAA', [fact]: value }],
        prices: [{ date: DAY, ticker: 'AAA', close: 10_000 }],
      });
      const runContext = runContextOf(market);
      const rulebook = { ...runContext.rulebook, steps: [{ id: 'data', clause: '1', inputs: [fact] }] };
      return checklistFor({ ...runContext, rulebook }, '2025-07', 'VN30').lines.find(({ need }) => need === fact)
        ?.state;
    };
    expect([stateWith(undefined), stateWith(valuesOf(fact)[0])]).toEqual(['missing', 'there']);
  },
);

// Which options each command takes, and which values they accept. The command line makes its flags from these lists.
import { fieldsOf } from '../../import/layout/headers';
import { isDay, isMonth } from '../../market/calendar/day';
import { TABLE_NAMES } from '../../market/schema/tables';
import { RULEBOOKS } from '../../rulebooks';
import { LANGUAGES } from '../../text/language';
import { note, type Note } from '../../text/note';
import type { CommandName, OptionsOf } from '../api/commands';
import { namedListOf } from '../node/reading';
import { isDefinitionId, isDefinitionPath } from '../node/rules';
import { WrongCall } from './call';

export type OptionName = { [Name in CommandName]: keyof OptionsOf<Name> }[CommandName];

export interface OptionRule {
  accepts: (value: unknown) => boolean;
  /** What to give instead of a value that it does not accept. */
  advice: Note;
  choices?: readonly string[];
}

/** A `Map` or a list would pass for an object with nothing in it. */
const isObject = (value: unknown): value is object => Object.prototype.toString.call(value) === '[object Object]';

const text = (isValid: (value: string) => boolean, advice: Note): OptionRule => ({
  accepts: (value) => typeof value === 'string' && isValid(value),
  advice,
});

const oneOf = (choices: readonly string[]): OptionRule => ({
  ...text((value) => choices.includes(value), note('cli.needsChoice', { choices: choices.join(', ') })),
  choices,
});

const wholeNumber = (min: number, max: number): OptionRule => ({
  accepts: (value) => typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max,
  advice: note('cli.needsWhole', { min, max }),
});

const orObject = ({ accepts, advice }: OptionRule): OptionRule => ({
  accepts: (value) => isObject(value) || accepts(value),
  advice,
});

const record = (isValid: (value: unknown) => boolean, advice: Note): OptionRule => ({
  accepts: (value) => isObject(value) && Object.values(value).every(isValid),
  advice,
});

export const RULEBOOK_IDS = RULEBOOKS.map(({ id }) => id);
const MOST_RUNS = 100_000;
const LARGEST_SEED = 2 ** 31 - 1;

const isRulebook = (name: string): boolean =>
  RULEBOOK_IDS.includes(name) || isDefinitionPath(name) || isDefinitionId(name);
const isFieldOrNone = (field: unknown): boolean =>
  field === '' || TABLE_NAMES.some((table) => Object.hasOwn(fieldsOf(table), String(field)));
const isParameterValue = (value: unknown): boolean => typeof value === 'boolean' || Number.isFinite(value);

const day = text(isDay, note('cli.needsDay'));
const anyText = text(() => true, note('cli.needsText'));

export const OPTION_RULES: Record<OptionName, OptionRule> = {
  dateOrder: oneOf(['dmy', 'mdy']),
  priceUnit: oneOf(['vnd', 'thousand']),
  decimalMark: oneOf(['dot', 'comma']),
  column: record(isFieldOrNone, note('cli.needsColumn')),
  adjustedCloses: { accepts: (value) => typeof value === 'boolean', advice: note('cli.needsSwitch') },
  basket: text((value) => isDay(namedListOf(value).date), note('cli.needsBasket')),
  asOf: day,
  set: record(isParameterValue, note('cli.needsParameters')),
  scenario: orObject(anyText),
  lang: oneOf(LANGUAGES),
  rulebook: orObject(text(isRulebook, note('cli.needsRulebook', { ids: RULEBOOK_IDS }))),
  index: anyText,
  review: text(isMonth, note('cli.needsMonth')),
  previous: oneOf(['stated', 'backtest']),
  out: text((name) => /\.xlsx$/i.test(name), note('cli.notXlsx')),
  date: day,
  from: day,
  to: day,
  baskets: oneOf(['rules', 'published']),
  start: oneOf(['basket', 'fresh']),
  currency: anyText,
  base: { accepts: (value) => Number.isFinite(value) && Number(value) > 0, advice: note('cli.needsPositive') },
  runs: wholeNumber(1, MOST_RUNS),
  seed: wholeNumber(0, LARGEST_SEED),
  ticker: anyText,
  table: oneOf(TABLE_NAMES),
};

const ON_DATA = [
  'set',
  'scenario',
  'asOf',
  'lang',
  'dateOrder',
  'priceUnit',
  'decimalMark',
  'basket',
  'column',
  'adjustedCloses',
] as const;

type OptionList<Name extends CommandName> = readonly (keyof OptionsOf<Name> & OptionName)[];

export const OPTIONS_OF: { [Name in CommandName]: { needs: OptionList<Name>; takes: OptionList<Name> } } = {
  review: { needs: ['rulebook', 'review'], takes: ['previous', 'out', ...ON_DATA] },
  weights: { needs: ['rulebook', 'index', 'date'], takes: ON_DATA },
  history: { needs: ['rulebook', 'index'], takes: ['from', 'to', 'baskets', 'start', 'currency', 'base', ...ON_DATA] },
  outlook: { needs: ['rulebook', 'index', 'review'], takes: ['previous', 'runs', 'seed', ...ON_DATA] },
  explain: { needs: ['rulebook', 'index', 'review', 'ticker'], takes: ['previous', ...ON_DATA] },
  check: { needs: [], takes: ['rulebook', ...ON_DATA] },
  read: { needs: ['table'], takes: ON_DATA },
  parameters: { needs: ['rulebook'], takes: [] },
};

/** Refuses an option that is missing, unknown or of the wrong form, so that a misspelt one is never ignored. */
export function checkOptions(command: CommandName, options: object): void {
  const { needs, takes } = OPTIONS_OF[command];
  const known: OptionName[] = [...needs, ...takes];
  const given = new Map(Object.entries(options).filter(([, value]) => value !== undefined));
  const missing = needs.filter((option) => !given.has(option));
  const problems = missing.map((option) => note('cli.optionMissing', { command, option }));
  for (const [name, value] of given) {
    const option = known.find((candidate) => candidate === name);
    if (!option) problems.push(note('cli.optionUnknown', { command, option: name, known: known.join(', ') }));
    else if (!OPTION_RULES[option].accepts(value))
      problems.push(note('cli.optionInvalid', { option, advice: OPTION_RULES[option].advice }));
  }
  if (problems.length > 0) throw new WrongCall(...problems);
}

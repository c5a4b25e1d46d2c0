// How each option of a command is written as a flag.
import { InvalidArgumentError, Option } from 'commander';
import { say, t } from '../text/say';
import { OPTION_RULES, RULEBOOK_IDS, type OptionName } from '../workbench/commands/options';

interface Flag {
  usage: string;
  help: string;
  /** Makes the option's value of the typed text. `earlier` is the value so far, for a flag that may be repeated. */
  parse?: (text: string, earlier?: object) => unknown;
}

/** NAME=VALUE, where the value is a number, a percentage, or on or off. */
function parameter(text: string, earlier?: object): object {
  const [, name, written = ''] = /^([^=]+)=(.+)$/.exec(text) ?? [];
  const isSwitch = /^(on|off|true|false)$/i.test(written);
  const value = isSwitch ? /^(on|true)$/i.test(written) : Number(written.replace(/%$/, 'e-2'));
  if (!name || Number.isNaN(value)) throw new InvalidArgumentError(t('cli.needsOverride'));
  return { ...earlier, [name.trim()]: value };
}

/** HEADER=FIELD, where no field leaves the column out. */
function column(text: string, earlier?: object): object {
  const [, header, field = ''] = /^(.+)=(\w*)$/.exec(text) ?? [];
  if (!header) throw new InvalidArgumentError(t('cli.needsColumn'));
  return { ...earlier, [header]: field };
}

const FLAGS: Record<OptionName, Flag> = {
  dateOrder: { usage: '--date-order <ORDER>', help: t('cli.dateOrder') },
  priceUnit: { usage: '--price-unit <UNIT>', help: t('cli.priceUnit') },
  decimalMark: { usage: '--decimal-mark <MARK>', help: t('cli.decimalMark') },
  column: { usage: '--column <HEADER=FIELD>', help: t('cli.column'), parse: column },
  adjustedCloses: { usage: '--adjusted-closes', help: t('cli.adjustedCloses') },
  basket: { usage: '--basket <INDEX:DAY>', help: t('cli.basket') },
  asOf: { usage: '--as-of <DAY>', help: t('cli.asOf') },
  set: { usage: '--set <NAME=VALUE>', help: t('cli.set'), parse: parameter },
  scenario: { usage: '--scenario <FILE>', help: t('cli.scenario') },
  lang: { usage: '--lang <CODE>', help: t('cli.lang') },
  rulebook: { usage: '--rulebook <ID>', help: t('cli.rulebook', { ids: RULEBOOK_IDS }) },
  index: { usage: '--index <CODE>', help: t('cli.index') },
  review: { usage: '--review <YYYY-MM>', help: t('cli.reviewMonth') },
  previous: { usage: '--previous <SOURCE>', help: t('cli.previous') },
  out: { usage: '--out <FILE.xlsx>', help: t('cli.out') },
  date: { usage: '--date <DAY>', help: t('cli.date') },
  from: { usage: '--from <DAY>', help: t('cli.from') },
  to: { usage: '--to <DAY>', help: t('cli.to') },
  baskets: { usage: '--baskets <SOURCE>', help: t('cli.baskets') },
  start: { usage: '--start <FROM>', help: t('cli.start') },
  currency: { usage: '--currency <CODE>', help: t('cli.currency') },
  base: { usage: '--base <N>', help: t('cli.base'), parse: Number },
  runs: { usage: '--runs <N>', help: t('cli.runs'), parse: Number },
  seed: { usage: '--seed <N>', help: t('cli.seed'), parse: Number },
  ticker: { usage: '--ticker <T>', help: t('cli.ticker') },
  table: { usage: '--table <NAME>', help: t('cli.table') },
};

/** A value is checked as its flag is read, so that the error names the flag. */
export function flagOf(name: OptionName): Option {
  const { usage, help, parse = String } = FLAGS[name];
  const { accepts, advice, choices } = OPTION_RULES[name];
  const flag = new Option(usage, help);
  if (choices) return flag.choices(choices);
  if (flag.isBoolean()) return flag;
  return flag.argParser((text, earlier?: object) => {
    const value = parse(text, earlier);
    if (!accepts(value)) throw new InvalidArgumentError(say(advice));
    return value as object;
  });
}

import { Command, InvalidArgumentError, Option } from 'commander';

import type { Overrides } from '../engine/parameters';
import { fieldsOf } from '../import/layout/headers';
import { VERSION } from '../reports/version';
import { isDay, isMonth } from '../market/calendar/day';
import { TABLE_NAMES } from '../market/schema/tables';
import { speak } from '../text/catalogue';
import { LANGUAGES, type Language } from '../text/language';
import { t } from '../text/say';
import { RULEBOOKS } from '../rulebooks';
import type { check } from './check';
import { history, parameters, read, review, weights } from './commands';
import type { explain } from './explain';
import type { outlook } from './outlook';
import '../rulebooks/words';

function checked<Value>(
  parse: (text: string) => Value,
  valid: (value: Value) => boolean,
  advice: string,
): (text: string) => Value {
  return (text) => {
    const value = parse(text);
    if (!valid(value)) throw new InvalidArgumentError(advice);
    return value;
  };
}

const day = checked(String, isDay, t('cli.needsDay'));
const month = checked(String, isMonth, t('cli.needsMonth'));
const positive = checked(Number, (value) => value > 0 && Number.isFinite(value), t('cli.needsPositive'));
const port = checked(Number, (value) => Number.isInteger(value) && value >= 0 && value < 65_536, t('cli.needsPort'));

const whole = (min: number, max: number): ((text: string) => number) =>
  checked(
    Number,
    (value) => Number.isInteger(value) && value >= min && value <= max,
    t('cli.needsWhole', { min, max }),
  );

const RULEBOOK_IDS = RULEBOOKS.map(({ id }) => id);
const isDefinition = (name: string): boolean => /\.json$/i.test(name);
const rulebook = checked(
  String,
  (id) => RULEBOOK_IDS.includes(id) || isDefinition(id),
  t('cli.needsRulebook', { ids: RULEBOOK_IDS }),
);

const workbookName = checked(String, (name) => /\.xlsx$/i.test(name), t('cli.notXlsx'));

const basket = checked(
  (text) => ({ index: text.slice(0, -11).toUpperCase(), date: text.slice(-10) }),
  ({ index, date }) => index !== '' && isDay(date),
  t('cli.needsBasket'),
);

/** NAME=VALUE, where the value is a number, a percentage, or on or off. */
function override(text: string, earlier: Overrides = {}): Overrides {
  const [, name, written = ''] = /^([^=]+)=(.+)$/.exec(text) ?? [];
  const value = /^(on|off|true|false)$/i.test(written)
    ? /^(on|true)$/i.test(written)
    : Number(written.replace(/%$/, 'e-2'));
  if (!name || Number.isNaN(value)) throw new InvalidArgumentError(t('cli.needsOverride'));
  return { ...earlier, [name.trim()]: value };
}

/** HEADER=FIELD, where no field leaves the column out. */
function column(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const [, header, field = ''] = /^(.+)=(\w*)$/.exec(text) ?? [];
  if (!header || (field && !TABLE_NAMES.some((table) => Object.hasOwn(fieldsOf(table), field))))
    throw new InvalidArgumentError(t('cli.needsColumn'));
  return { ...earlier, [header]: field };
}

export function program(): Command {
  const root = new Command('index-workbench')
    .description(t('cli.about'))
    .version(VERSION)
    .exitOverride()
    .showHelpAfterError(t('cli.seeHelp'))
    .option('--port <N>', t('cli.port'), port)
    .option('--no-open', t('cli.noOpen'))
    .allowExcessArguments()
    .action(async (options: { port?: number; open: boolean }, { args: [stray] }: Command) => {
      if (stray)
        root.error(
          t('cli.noSuchCommand', { command: stray, commands: root.commands.map((command) => command.name()) }),
        );
      const { serve } = await import('./serve');
      await serve(options);
    });

  const onData = (name: 'review' | 'weights' | 'history' | 'outlook' | 'explain' | 'check' | 'read'): Command =>
    root
      .command(name)
      .description(t(`cli.${name}`))
      .argument('<PATH...>', t('cli.paths'))
      .addOption(new Option('--date-order <ORDER>', t('cli.dateOrder')).choices(['dmy', 'mdy']))
      .addOption(new Option('--price-unit <UNIT>', t('cli.priceUnit')).choices(['vnd', 'thousand']))
      .addOption(new Option('--decimal-mark <MARK>', t('cli.decimalMark')).choices(['dot', 'comma']))
      .option('--column <HEADER=FIELD>', t('cli.column'), column)
      .option('--adjusted-closes', t('cli.adjustedCloses'))
      .option('--basket <INDEX:DAY>', t('cli.basket'), basket)
      .option('--as-of <DAY>', t('cli.asOf'), day)
      .addOption(new Option('--csv', t('cli.csv')).conflicts('json'))
      .option('--set <NAME=VALUE>', t('cli.set'), override)
      .option('--scenario <FILE>', t('cli.scenario'))
      .addOption(new Option('--lang <CODE>', t('cli.lang')).choices(LANGUAGES))
      .hook('preAction', (command) => speak(command.opts<{ lang?: Language }>().lang ?? 'en'));
  const underRules = (command: Command, mandatory = true): Command =>
    command
      .addOption(
        new Option('--rulebook <ID>', t('cli.rulebook', { ids: RULEBOOK_IDS }))
          .argParser(rulebook)
          .makeOptionMandatory(mandatory),
      )
      .hook('preAction', async (own) => {
        const { rulebook: named = '' } = own.opts<{ rulebook?: string }>();
        if (isDefinition(named)) own.setOptionValue('rulebook', await (await import('./definition')).defineFrom(named));
      })
      .option('--json', t('cli.json'));

  underRules(onData('review'))
    .requiredOption('--review <YYYY-MM>', t('cli.reviewMonth'), month)
    .option('--out <FILE.xlsx>', t('cli.out'), workbookName)
    .action(review);
  underRules(onData('weights'))
    .requiredOption('--index <CODE>', t('cli.index'))
    .requiredOption('--date <DAY>', t('cli.date'), day)
    .action(weights);
  underRules(onData('history'))
    .requiredOption('--index <CODE>', t('cli.index'))
    .requiredOption('--from <DAY>', t('cli.from'), day)
    .requiredOption('--to <DAY>', t('cli.to'), day)
    .addOption(new Option('--baskets <SOURCE>', t('cli.baskets')).choices(['rules', 'published']).default('rules'))
    .addOption(new Option('--start <FROM>', t('cli.start')).choices(['basket', 'fresh']))
    .option('--currency <CODE>', t('cli.currency'), (code) => code.toUpperCase())
    .option('--base <N>', t('cli.base'), positive)
    .action(history);
  underRules(onData('outlook'))
    .requiredOption('--index <CODE>', t('cli.index'))
    .requiredOption('--review <YYYY-MM>', t('cli.reviewMonth'), month)
    .option('--runs <N>', t('cli.runs'), whole(1, 100_000), 1000)
    .option('--seed <N>', t('cli.seed'), whole(0, 2 ** 31 - 1), 1)
    .action(async (...call: Parameters<typeof outlook>) => (await import('./outlook')).outlook(...call));
  underRules(onData('explain'))
    .requiredOption('--index <CODE>', t('cli.index'))
    .requiredOption('--review <YYYY-MM>', t('cli.reviewMonth'), month)
    .requiredOption('--ticker <T>', t('cli.ticker'), (ticker) => ticker.trim().toUpperCase())
    .action(async (...call: Parameters<typeof explain>) => (await import('./explain')).explain(...call));
  underRules(onData('check'), false).action(async (...call: Parameters<typeof check>) =>
    (await import('./check')).check(...call),
  );
  onData('read')
    .addOption(new Option('--table <NAME>', t('cli.table')).choices(TABLE_NAMES).makeOptionMandatory())
    .action(read);
  underRules(root.command('parameters').description(t('cli.parameters'))).action(parameters);
  return root;
}

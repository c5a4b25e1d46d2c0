import { Command, InvalidArgumentError, Option } from 'commander';
import { VERSION } from '../reports/version';
import { t } from '../text/say';
import type { CommandName } from '../workbench/api/commands';
import { OPTIONS_OF } from '../workbench/commands/options';
import { flagOf } from './flags';
import { answer, type CallOptions } from './print';

const LAST_PORT = 65_535;

function port(text: string): number {
  const value = Number(text);
  if (!Number.isInteger(value) || value < 0 || value > LAST_PORT) throw new InvalidArgumentError(t('cli.needsPort'));
  return value;
}

function addCommand(root: Command, name: CommandName): void {
  const command = root.command(name).description(t(`cli.${name}`));
  const { needs, takes } = OPTIONS_OF[name];
  for (const option of needs) command.addOption(flagOf(option).makeOptionMandatory());
  for (const option of takes) command.addOption(flagOf(option));
  if (name !== 'read') command.option('--json', t('cli.json'));
  if (name !== 'parameters') {
    command.argument('<PATH...>', t('cli.paths'));
    command.addOption(new Option('--csv', t('cli.csv')).conflicts('json'));
  }
  command.action(() => answer(name, command.args, command.opts<CallOptions>()));
}

export function program(): Command {
  const root = new Command('index-workbench')
    .description(t('cli.about'))
    .version(VERSION)
    .exitOverride()
    .showHelpAfterError(t('cli.seeHelp'))
    .option('--port <N>', t('cli.port'), port)
    .option('--no-open', t('cli.noOpen'))
    .allowExcessArguments();
  const names = Object.keys(OPTIONS_OF) as CommandName[];
  for (const name of names) addCommand(root, name);

  return root.action(async (options: { port?: number; open: boolean }) => {
    const [stray] = root.args;
    if (stray) root.error(t('cli.noSuchCommand', { command: stray, commands: names }));
    const { serve } = await import('./serve');
    await serve(options);
  });
}

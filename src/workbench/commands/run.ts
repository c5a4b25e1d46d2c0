import '../../rulebooks/words';
import { speak } from '../../text/catalogue';
import type { CommandName, OptionsOf, ResultOf } from '../api/commands';
import type { DataOptions } from '../api/options';
import type { Extracts } from '../node/extracts';
import type { Caller, Command, Report } from './call';
import { checkOptions } from './options';

/** A call loads the code of its own command only. */
const COMMANDS: { [Name in CommandName]: () => Promise<Command<Name>> } = {
  review: async () => (await import('./review')).review,
  weights: async () => (await import('./weights')).weights,
  history: async () => (await import('./history')).history,
  outlook: async () => (await import('./outlook')).outlook,
  explain: async () => (await import('./explain')).explain,
  check: async () => (await import('./check')).check,
  read: async () => (await import('./read')).read,
  parameters: async () => (await import('./parameters')).parameters,
};

/** The one way in, for the command line and the library alike. It leaves the call's language as the spoken one. */
export async function runCommand<Name extends CommandName>(
  name: Name,
  extracts: Extracts,
  options: OptionsOf<Name>,
  caller: Caller,
): Promise<Report<ResultOf<Name>>> {
  await speak((options as DataOptions).lang === 'vi' ? 'vi' : 'en');
  checkOptions(name, options);
  const command: Command<Name> = await COMMANDS[name]();
  return command(extracts, options, caller);
}

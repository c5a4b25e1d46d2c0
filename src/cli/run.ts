import { CommanderError } from 'commander';
import { Refusal } from '../text/note';
import { t } from '../text/say';
import { WrongCall } from '../workbench/commands/call';
import { program } from './program';
import { tell } from './terminal';

const REFUSED = 1;
const WRONG_CALL = 2;
const OUR_FAULT = 3;

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : OUR_FAULT));

try {
  await program().parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : WRONG_CALL;
  else if (error instanceof Refusal) {
    for (const what of error.problems) tell(t('cli.error', { what }));
    process.exitCode = error instanceof WrongCall ? WRONG_CALL : REFUSED;
  } else {
    tell(t('cli.fault', { detail: String(error) }));
    process.exitCode = OUR_FAULT;
  }
}

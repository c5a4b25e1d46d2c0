// The package's entry point. All that it exports is a promise to users' scripts: see docs/library.md.
import type { Answer, CommandMethods, OptionsOf } from './api/commands.js';
import type { Source } from './api/options.js';
import { openExtracts, type Ask } from './script.js';

export type * from './api/options.js';
export type * from './api/results.js';

/** Runs index rulebooks on a set of files. Each method is a command of `index-workbench`, and gives the same figures. */
export class Workbench implements CommandMethods {
  readonly #ask: Ask;

  private constructor(ask: Ask) {
    this.#ask = ask;
  }

  /** Reads the files. Faults within them are reported by the methods, since a method's options may settle them. */
  static async open(sources: readonly Source[]): Promise<Workbench> {
    return new Workbench(await openExtracts(sources));
  }

  /** Runs a periodic review or update, for every index of the rulebook. */
  review(options: OptionsOf<'review'>): Promise<Answer<'review'>> {
    return this.#ask('review', options);
  }

  /** Caps the basket in force on a day, at that day's closes. */
  weights(options: OptionsOf<'weights'>): Promise<Answer<'weights'>> {
    return this.#ask('weights', options);
  }

  /** Computes daily levels, as price and total return. */
  history(options: OptionsOf<'history'>): Promise<Answer<'history'>> {
    return this.#ask('history', options);
  }

  /** Gives the odds of each stock at a coming review. */
  outlook(options: OptionsOf<'outlook'>): Promise<Answer<'outlook'>> {
    return this.#ask('outlook', options);
  }

  /** Follows one stock through a review: every reason, each step, and the file and row of its figures. */
  explain(options: OptionsOf<'explain'>): Promise<Answer<'explain'>> {
    return this.#ask('explain', options);
  }

  /** Gives each file's receipt, what the rules lack, and the health report, even for files that would be refused. */
  check(options: OptionsOf<'check'> = {}): Promise<Answer<'check'>> {
    return this.#ask('check', options);
  }

  /** Gives a table as it was understood, as clean CSV. */
  read(options: OptionsOf<'read'>): Promise<Answer<'read'>> {
    return this.#ask('read', options);
  }

  /** Lists the names that the option `set` takes, each with its clause, unit, default and range. */
  parameters(options: OptionsOf<'parameters'>): Promise<Answer<'parameters'>> {
    return this.#ask('parameters', options);
  }
}

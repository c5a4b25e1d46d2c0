import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

const checksTables = ({ moduleId }: TestSpecification): number => Number(moduleId.includes('/test/rulebooks/'));

/** A mutant in a table meets every test until one fails, so the tests of the tables go first. */
class TablesFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    return (await super.sort(files)).sort((a, b) => checksTables(b) - checksTables(a));
  }
}

/** The tests that `npm run mutate` runs against each mutant: the rulebooks' own, which are fast. */
export default defineConfig({
  // Its own cache remembers which file killed the last mutant, and that file is tried early on the next.
  cacheDir: '.stryker-tmp/vite',
  test: {
    include: [
      'test/{rulebooks,hose,hnx30,ftse,vnx}/*.test.ts',
      'test/defined/{selection,weights,words}.test.ts',
      'test/timeline/late-moments.test.ts',
    ],
    setupFiles: ['src/rulebooks/words/index.ts'],
    testTimeout: 60_000,
    // The sources load once for each mutant, and not once for each test file.
    isolate: false,
    sequence: { sequencer: TablesFirst },
  },
});

export default {
  testRunner: 'vitest',
  vitest: { configFile: 'vitest.mutation.config.ts', related: false },
  coverageAnalysis: 'perTest',
  mutate: ['src/rulebooks/**/*.ts', '!src/rulebooks/**/{en,vi}.ts', '!src/rulebooks/words/**'],
  mutator: { excludedMutations: ['StringLiteral'] },
  incremental: true,
  // Stryker cannot load TypeScript 7, and only tries to if this file exists.
  tsconfigFile: 'no-tsconfig.json',
  ignorePatterns: ['dist', '.bench', 'test-results', 'playwright-report'],
  concurrency: 2,
  // A timeout counts as a kill, so a busy machine must not cause one.
  timeoutMS: 60_000,
  reporters: ['clear-text', 'progress', 'html', 'json'],
  clearTextReporter: { reportTests: false, logTests: false },
  thresholds: { high: 95, low: 90, break: 90 },
};

import optimizeLocales from '@react-aria/optimize-locales-plugin';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';
import { buildId } from './build/build-id.ts';
import { hosted } from './build/hosted.ts';
import { publishedSample } from './build/published-sample.ts';
import { singleFile } from './build/single-file.ts';
import { zipInPlace } from './build/zip-in-place.ts';

/** The controls come with words in some thirty languages. Vietnamese is not among them, and falls back on American English. */
const controlWords = optimizeLocales.vite({ locales: ['en-US'] });

/** Three builds: `--mode single` for the one file, the default for the hosted app, and `--ssr` for Node. */
export default defineConfig(({ isSsrBuild, mode }) => ({
  // Relative addresses let the built site work from any sub-path.
  base: './',
  define: { 'import.meta.env.BUILD': JSON.stringify(buildId()) },
  plugins: isSsrBuild ? [] : [react(), controlWords, mode === 'single' ? singleFile() : hosted()],
  worker: { plugins: () => [publishedSample(mode === 'single'), zipInPlace()] },
  // The command line and the library are bundled whole, so the installed package needs no dependencies.
  ssr: isSsrBuild ? { noExternal: true } : {},
  build: isSsrBuild
    ? {
        outDir: 'dist/cli',
        copyPublicDir: false,
        rolldownOptions: {
          input: { 'index-workbench': 'src/cli/main.ts', library: 'src/workbench/index.ts' },
          // Constants stay constants, as in the source. Vite would make variables of them, which V8 reads again at each use.
          output: { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js', topLevelVar: false },
        },
      }
    : {},
  test: {
    include: ['test/**/*.test.{ts,tsx}'],
    setupFiles: ['src/rulebooks/words/index.ts'],
    testTimeout: 60_000,
    maxWorkers: '100%',
    coverage: {
      include: ['src/**/*.{ts,tsx}'],
      reporter: ['text-summary', 'html'],
      reportsDirectory: 'reports/coverage',
    },
  },
}));

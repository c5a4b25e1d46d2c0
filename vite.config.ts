import optimizeLocales from '@react-aria/optimize-locales-plugin';
import react from '@vitejs/plugin-react';
import { runnerImport } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig, type Plugin } from 'vitest/config';

// Styles and images of the page's own making are inline or data; nothing may come from or go to another origin.
const POLICY =
  "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:; font-src 'self' data:; object-src 'none'; base-uri 'self'; form-action 'none'";

const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: () => [
    { tag: 'meta', attrs: { 'http-equiv': 'Content-Security-Policy', content: POLICY }, injectTo: 'head-prepend' },
  ],
};

/** Works out the sample's baskets and closes ahead of any visit, into a file that the worker fetches. */
const publishedSample = (): Plugin => ({
  name: 'published-sample',
  resolveId: (id) => (id === 'virtual:published-sample' ? `\0${id}` : undefined),
  async load(id) {
    if (id !== '\0virtual:published-sample') return undefined;
    const { module } = await runnerImport<{ publishSample: () => unknown }>('./src/sample/index.ts');
    const source = JSON.stringify(module.publishSample());
    if (this.environment?.mode === 'dev') return `export default ${JSON.stringify(`data:application/json,${source}`)}`;
    return `export default import.meta.ROLLUP_FILE_URL_${this.emitFile({ type: 'asset', name: 'sample.json', source })}`;
  },
});

/** The controls come with words in some thirty languages. Vietnamese is not among them, and falls back on American English. */
const controlWords = optimizeLocales.vite({ locales: ['en-US'] });

const offline = (): Plugin[] =>
  VitePWA({
    injectRegister: false,
    workbox: { globPatterns: ['**/*.{js,css,html,json,svg,woff2}'], clientsClaim: true },
    manifest: {
      name: 'Index Workbench',
      short_name: 'Workbench',
      theme_color: '#1f5fbf',
      icons: [192, 512].map((size) => ({ src: `icon-${size}.png`, sizes: `${size}x${size}`, type: 'image/png' })),
    },
  });

export default defineConfig(({ isSsrBuild }) => ({
  // Relative addresses let the built site work from any sub-path.
  base: './',
  plugins: isSsrBuild ? [] : [react(), controlWords, publishedSample(), contentSecurityPolicy, offline()],
  worker: {
    format: 'es',
    plugins: () => [publishedSample()],
    // Safari runs a worker's entry again if a later chunk imports from it, so what they share is kept apart.
    rolldownOptions: {
      checks: { pluginTimings: false },
      output: {
        codeSplitting: {
          groups: [{ name: 'engine', tags: ['$initial'], test: (id: string) => !id.endsWith('worker/worker.ts') }],
        },
      },
    },
  },
  // The command line is bundled whole, so the installed package needs no dependencies.
  ssr: isSsrBuild ? { noExternal: true } : {},
  build: isSsrBuild
    ? {
        outDir: 'dist/cli',
        copyPublicDir: false,
        rolldownOptions: { output: { entryFileNames: 'index-workbench.js', chunkFileNames: '[name]-[hash].js' } },
      }
    : { outDir: 'dist/app', chunkSizeWarningLimit: 800, rolldownOptions: { checks: { pluginTimings: false } } },
  test: { include: ['test/**/*.test.ts'], testTimeout: 60_000, maxWorkers: '100%' },
}));

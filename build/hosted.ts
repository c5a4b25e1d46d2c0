import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { SINGLE_FILE } from '../src/ui/storage/single-file-page.ts';

// Styles and images of the page's own making are inline or data; nothing may come from or go to another origin.
const POLICY =
  "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:; font-src 'self' data:; object-src 'none'; base-uri 'self'; form-action 'none'";

const site: Plugin = {
  name: 'hosted',
  apply: 'build',
  config: () => ({
    worker: {
      format: 'es',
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
    build: { outDir: 'dist/app', chunkSizeWarningLimit: 800, rolldownOptions: { checks: { pluginTimings: false } } },
  }),
  transformIndexHtml: () => [
    { tag: 'meta', attrs: { 'http-equiv': 'Content-Security-Policy', content: POLICY }, injectTo: 'head-prepend' },
  ],
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: SINGLE_FILE, source: readFileSync(`dist/${SINGLE_FILE}`) });
  },
};

/** The app for a static server, with its policy, its offline cache and a copy of the single file. */
export const hosted = (): Plugin[] => [
  site,
  ...VitePWA({
    injectRegister: false,
    workbox: {
      globPatterns: ['**/*.{js,css,html,json,svg,woff2}'],
      maximumFileSizeToCacheInBytes: 5_000_000,
      clientsClaim: true,
    },
    manifest: {
      name: 'Index Workbench',
      short_name: 'Workbench',
      theme_color: '#1f5fbf',
      icons: [192, 512].map((size) => ({ src: `icon-${size}.png`, sizes: `${size}x${size}`, type: 'image/png' })),
    },
  }),
];

import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';
import { singleFilePage, SINGLE_FILE } from '../src/ui/storage/single-file-page.ts';

const MOST_BYTES = 5_000_000;

/** Only the page's own script runs, and it may ask for nothing. Its worker inherits this. */
const policyFor = (script: string): string =>
  [
    "default-src 'none'",
    `script-src 'sha256-${createHash('sha256').update(script).digest('base64')}'`,
    'worker-src blob:',
    "style-src 'unsafe-inline'",
    'img-src data: blob:',
    'font-src data:',
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');

/** These occur only in strings and patterns. Left as they are, they would end the element or change its hash. */
const forHtml = (code: string): string =>
  code
    .replace(/<(?=\/script|!--)/gi, '\\x3C')
    .replaceAll('\0', '\\x00')
    .replaceAll('\r', '\\r');

/** Builds the whole app as one HTML file. From disk, Chromium runs a classic worker from a blob, but no module. */
export const singleFile = (): Plugin => ({
  name: 'single-file',
  enforce: 'pre',
  config: () => ({
    worker: { format: 'iife', rolldownOptions: { checks: { pluginTimings: false }, output: { codeSplitting: false } } },
    build: {
      outDir: 'dist',
      emptyOutDir: false,
      copyPublicDir: false,
      cssCodeSplit: false,
      modulePreload: false,
      assetsInlineLimit: () => true,
      chunkSizeWarningLimit: MOST_BYTES / 1000,
      rolldownOptions: { input: 'src/ui/main.ts', checks: { pluginTimings: false }, output: { codeSplitting: false } },
    },
  }),
  resolveId(id, importer) {
    if (id === 'virtual:pwa-register') return { id, external: true };
    return id.endsWith('?worker') ? this.resolve(`${id}&inline`, importer) : undefined;
  },
  generateBundle: {
    order: 'post',
    handler(_, bundle) {
      const files = Object.values(bundle);
      const script = forHtml(files.find((file) => file.type === 'chunk')!.code);
      const style = files.flatMap((file) =>
        file.type === 'asset' && file.fileName.endsWith('.css') ? file.source : [],
      );
      const icon = `data:image/svg+xml;base64,${readFileSync('public/icon.svg', 'base64')}`;
      const source = singleFilePage({ policy: policyFor(script), icon, style: style.join(''), script });
      if (files.length !== 2) this.error(`Not inlined: ${Object.keys(bundle).join(', ')}`);
      if (Buffer.byteLength(source) > MOST_BYTES) this.error(`${SINGLE_FILE} is over ${MOST_BYTES} bytes`);
      for (const name of Object.keys(bundle)) delete bundle[name];
      this.emitFile({ type: 'asset', fileName: SINGLE_FILE, source });
    },
  },
});

import { defineConfig } from 'vite';

const PROBES = ['write-forms', 'write-market'].map((name) => `bench/probes/${name}.ts`);

// Outside dist, which is what the package ships. What is timed is bundled as the command line is.
export default defineConfig({
  ssr: { noExternal: true, external: ['@playwright/test', '@sparticuz/chromium'] },
  build: {
    ssr: true,
    outDir: '.bench/code',
    copyPublicDir: false,
    rolldownOptions: { input: ['bench/main.ts', ...PROBES] },
  },
});

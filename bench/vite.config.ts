import { defineConfig } from 'vite';

// Outside dist, which is what the package ships.
export default defineConfig({
  ssr: { noExternal: true, external: ['@playwright/test', '@sparticuz/chromium'] },
  build: {
    ssr: true,
    outDir: '.bench/code',
    copyPublicDir: false,
    rolldownOptions: { input: ['bench/main.ts', 'bench/data/write.ts'] },
  },
});

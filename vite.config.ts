import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';

export default defineConfig(({ isSsrBuild }) => ({
  // Relative addresses let the built site work from any sub-path.
  base: './',
  plugins: [react()],
  worker: { format: 'es' },
  // The command line is bundled whole, so the installed package needs no dependencies.
  ssr: isSsrBuild ? { noExternal: true } : {},
  build: isSsrBuild
    ? {
        outDir: 'dist/cli',
        copyPublicDir: false,
        rolldownOptions: { output: { entryFileNames: 'index-workbench.js', chunkFileNames: '[name]-[hash].js' } },
      }
    : { outDir: 'dist/app', chunkSizeWarningLimit: 800 },
  test: { include: ['test/**/*.test.ts'], testTimeout: 60_000 },
}));

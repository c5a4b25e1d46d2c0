import { defineConfig } from 'vite';

// Outside dist, which is what the package ships.
export default defineConfig({ build: { ssr: 'bench/main.ts', outDir: '.bench', copyPublicDir: false } });

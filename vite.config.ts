import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vite';
import { pageLicences } from './build/licences.ts';

export default defineConfig({
  root: 'renderer',
  // The page is served from under a token in a browser, and from a scheme of its own in Electron.
  base: './',
  logLevel: 'warn',
  plugins: [svelte({ configFile: false }), pageLicences()],
  build: {
    outDir: '../dist/renderer',
    emptyOutDir: true,
    target: 'es2023',
    reportCompressedSize: false,
    // Nothing crosses a network.
    chunkSizeWarningLimit: 4000,
  },
});

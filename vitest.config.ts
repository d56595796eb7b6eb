import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    maxWorkers: '100%',
    projects: [
      {
        plugins: [svelte({ configFile: false })],
        test: { name: 'unit', include: ['test/unit/**/*.test.ts'], testTimeout: 120_000, isolate: false },
      },
      { test: { name: 'cases', include: ['test/cases/*.test.ts'], testTimeout: 3_600_000, isolate: false } },
      { test: { name: 'slow', include: ['test/slow/**/*.slow.ts'], testTimeout: 3_600_000 } },
    ],
  },
});

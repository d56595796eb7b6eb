import { defineConfig } from '@playwright/test';
import { findBrowser } from './build/browser';
import { electronBinary, WEBGL_FLAGS } from './test/e2e/support/target';

const executablePath = electronBinary ? undefined : findBrowser();
if (process.env.TEST_WORKER_INDEX === undefined) {
  const browser = executablePath ?? "Playwright's Chromium";
  console.log(
    `End-to-end tests drive ${electronBinary ? 'Electron' : `${browser} through "kingpost serve"`}.`,
  );
}

export default defineConfig({
  testDir: 'test/e2e',
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  // Software WebGL and the solver are both heavy, so these are far above what an idle machine needs.
  timeout: 240_000,
  expect: { timeout: 30_000 },
  workers: 2,
  reporter: 'list',
  projects: [{ name: electronBinary ? 'electron' : 'chromium' }],
  use: {
    viewport: { width: 1280, height: 720 },
    actionTimeout: 30_000,
    screenshot: 'only-on-failure',
    permissions: ['clipboard-read', 'clipboard-write'],
    launchOptions: { executablePath, args: WEBGL_FLAGS },
  },
});

import { test as base, expect } from '@playwright/test';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Application } from './application';
import { launchInBrowser } from './browser-driver';
import type { Driver, Launch } from './driver';
import { launchInElectron } from './electron-driver';
import { electronBinary } from './target';

type Launcher = { launch: (setup: Launch) => Promise<Driver> };

const withLauncher = electronBinary
  ? base.extend<Launcher>({
      launch: ({ viewport, colorScheme }, use) =>
        use((setup) => launchInElectron({ viewport, colorScheme }, setup)),
    })
  : base.extend<Launcher>({ launch: ({ context }, use) => use((setup) => launchInBrowser(context, setup)) });

/** `app` is the application at its start screen, and `page` is its first page. */
export const test = withLauncher.extend<{ app: Application }>({
  app: async ({ launch }, use) => {
    const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'kingpost-')));
    const app = new Application(scratch, launch);
    try {
      await app.restart();
      await use(app);
      expect(app.errors, 'errors in the console').toEqual([]);
    } finally {
      await app.end();
      rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
    }
  },
  page: ({ app }, use) => use(app.page),
});

export { expect, type Application };
export const inElectron = electronBinary !== undefined;

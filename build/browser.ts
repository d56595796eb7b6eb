import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { installFromDebian, isRoot, succeeds } from './debian';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** The browser named in KINGPOST_BROWSER, else one on the PATH. Undefined leaves the choice to Playwright. */
export function findBrowser(): string | undefined {
  if (process.env.KINGPOST_BROWSER) return process.env.KINGPOST_BROWSER;
  const folders = (process.env.PATH ?? '').split(delimiter);
  // Ubuntu's `chromium-browser` may be a script that only tells you to install a snap.
  return NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(
    (path) => existsSync(path) && spawnSync(path, ['--version']).status === 0,
  );
}

/** Whether the end-to-end tests now have a browser. */
export function ensureBrowser(): boolean {
  if (findBrowser() || (installFromDebian('chromium') && findBrowser())) return true;
  return succeeds(`npx playwright install --only-shell ${isRoot() ? '--with-deps ' : ''}chromium`);
}

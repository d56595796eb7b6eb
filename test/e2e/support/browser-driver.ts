import type { BrowserContext } from '@playwright/test';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { basename, join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Driver, Launch } from './driver';
import { ROOT } from './target';

export async function launchInBrowser(
  context: BrowserContext,
  { folder, dataFolder, file, watch }: Launch,
): Promise<Driver> {
  const host = fork(join(ROOT, 'dist/cli.js'), ['serve', ...(file ? [file] : [])], {
    silent: true,
    execArgv: [],
    cwd: folder,
    env: { ...process.env, KINGPOST_DATA: dataFolder },
  });
  let complaints = '';
  host.stderr!.on('data', (chunk) => (complaints += chunk));
  const ended = once(host, 'close');
  const address = await Promise.race([
    once(createInterface(host.stdout!), 'line').then(([line]) => line as string),
    ended.then(() => undefined),
  ]);
  if (!address) throw new Error(`"kingpost serve" ended at once. Has "npm run build" run?\n${complaints}`);

  const page = await context.newPage();
  watch(page);
  await page.goto(address).catch((error) => {
    host.kill('SIGKILL');
    throw error;
  });

  return {
    page,
    async chooseToOpen(path, action) {
      await action();
      const picker = page.getByRole('dialog', { name: 'Open', exact: true });
      await picker.getByRole('button', { name: basename(path), exact: true }).click();
    },
    async chooseToSave(path, action) {
      await action();
      const picker = page.getByRole('dialog', { name: 'Save as', exact: true });
      await picker.getByLabel('File name').fill(basename(path));
      await picker.getByRole('button', { name: 'Save', exact: true }).click();
    },
    async receiveExport(action) {
      const [download] = await Promise.all([page.waitForEvent('download'), action()]);
      const path = join(folder, 'exports', download.suggestedFilename());
      await download.saveAs(path);
      return path;
    },
    async kill() {
      host.kill('SIGKILL');
      await ended;
    },
  };
}

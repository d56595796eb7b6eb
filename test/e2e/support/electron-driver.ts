import { _electron, expect, type PlaywrightTestOptions } from '@playwright/test';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Driver, Launch } from './driver';
import { electronBinary, ROOT, WEBGL_FLAGS } from './target';

type Looks = Pick<PlaywrightTestOptions, 'viewport' | 'colorScheme'>;

/** Playwright cannot reach native dialogs, so they are given their answers beforehand. */
export async function launchInElectron(
  { viewport, colorScheme }: Looks,
  { folder, dataFolder, file, watch }: Launch,
): Promise<Driver> {
  const electron = await _electron.launch({
    executablePath: electronBinary,
    args: [ROOT, ...WEBGL_FLAGS, ...(file ? [file] : [])],
    cwd: folder,
    env: { ...(process.env as Record<string, string>), KINGPOST_DATA: dataFolder },
    colorScheme,
  });
  const ended = once(electron.process(), 'exit');
  // On Windows the process that Playwright holds is a shell.
  const mainProcess = await electron.evaluate(() => process.pid);
  const page = await electron.firstWindow();
  watch(page);
  if (viewport) await page.setViewportSize(viewport);
  let running = true;

  return {
    page,
    async chooseToOpen(path, action) {
      await electron.evaluate(({ dialog }, chosen) => {
        dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [chosen] });
      }, path);
      await action();
    },
    async chooseToSave(path, action) {
      await electron.evaluate(({ dialog }, chosen) => {
        dialog.showSaveDialog = async () => ({ canceled: false, filePath: chosen });
      }, path);
      await action();
      await expect.poll(() => existsSync(path)).toBe(true);
    },
    async receiveExport(action) {
      const target = mkdtempSync(join(folder, 'export-'));
      await electron.evaluate(({ dialog }, chosen) => {
        dialog.showSaveDialog = async (...args: unknown[]) => {
          const { defaultPath } = args.at(-1) as { defaultPath: string };
          return { canceled: false, filePath: `${chosen}/${defaultPath.split(/[\\/]/).at(-1)}` };
        };
      }, target);
      await action();
      const written = () => readdirSync(target).find((name) => !name.startsWith('.'));
      await expect.poll(written).toBeDefined();
      return join(target, written()!);
    },
    async kill() {
      if (running) process.kill(mainProcess, 'SIGKILL');
      running = false;
      await ended;
    },
  };
}

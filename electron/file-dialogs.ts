import { app, dialog, type BrowserWindow } from 'electron';
import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { withExtension } from '../src/model/files/file-name';
import type { Platform } from '../src/host/platform';

async function mayReplace(window: BrowserWindow, path: string): Promise<boolean> {
  const { response } = await dialog.showMessageBox(window, {
    type: 'warning',
    message: `${basename(path)} exists already. Replace it?`,
    buttons: ['Replace', 'Cancel'],
    defaultId: 1,
    cancelId: 1,
  });
  return response === 0;
}

export function fileDialogs(window: BrowserWindow): Pick<Platform, 'chooseToOpen' | 'chooseToSave'> {
  return {
    async chooseToOpen({ label, extension, folder }) {
      const { canceled, filePaths } = await dialog.showOpenDialog(window, {
        defaultPath: folder ?? app.getPath('documents'),
        filters: [
          { name: label, extensions: [extension] },
          { name: 'All files', extensions: ['*'] },
        ],
        properties: ['openFile'],
      });
      return canceled ? undefined : { path: filePaths[0] };
    },

    async chooseToSave({ label, extension, folder, suggestedName }) {
      const { canceled, filePath } = await dialog.showSaveDialog(window, {
        defaultPath: join(folder ?? app.getPath('documents'), suggestedName),
        filters: [{ name: label, extensions: [extension] }],
        properties: ['createDirectory', 'showOverwriteConfirmation'],
      });
      if (canceled) return undefined;
      const path = withExtension(filePath, extension);
      if (path === filePath) return path;
      // GTK adds no extension, so it asked about another name than the one that will be written.
      return !existsSync(path) || (await mayReplace(window, path)) ? path : undefined;
    },
  };
}

import { app, Menu } from 'electron';
import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { hasExtension, PROJECT_EXTENSION } from '../src/model/files/file-name';
import { dataFolder, UserData } from '../src/host/files/user-data';
import { MainWindow } from './main-window';
import { declarePageScheme, servePage } from './page-scheme';

const bundle = new URL('..', import.meta.url);

function run(firstFile: string | undefined): void {
  let window: MainWindow | undefined;
  let waitingFile = firstFile;
  const present = (path: string | undefined): void => {
    if (window) window.present(path);
    else waitingFile = path ?? waitingFile;
  };

  app.on('second-instance', (_event, _argv, _folder, data) => {
    const { file } = (data ?? {}) as { file?: unknown };
    present(typeof file === 'string' ? file : undefined);
  });
  app.on('open-file', (event, path) => {
    event.preventDefault();
    present(path);
  });
  app.on('window-all-closed', () => app.quit());

  // The installer's shortcuts carry `appId` of electron-builder.yml, and the taskbar groups windows by it.
  if (process.platform === 'win32') app.setAppUserModelId('local.kingpost');
  declarePageScheme();
  // The default menu could reload the page under its session.
  Menu.setApplicationMenu(null);
  // Electron becomes ready only after this module has been evaluated, so this must not be awaited.
  void app.whenReady().then(() => {
    servePage(bundle);
    window = new MainWindow(bundle, new UserData(dataFolder()));
    window.present(waitingFile);
  });
}

// The lock of the single instance lives in this folder, so instances with other data folders run side by side.
const profile = join(dataFolder(), 'electron');
mkdirSync(profile, { recursive: true, mode: 0o700 });
app.setPath('userData', profile);

const named = process.argv.slice(1).findLast((argument) => hasExtension(argument, PROJECT_EXTENSION));
// Resolved here, as the first instance has another working folder and may see the arguments reordered.
// A Linux file manager may pass a URL.
const file = named && (named.startsWith('file:///') ? fileURLToPath(named) : resolve(named));
if (app.requestSingleInstanceLock({ file: file ?? null })) run(file);
else app.quit();

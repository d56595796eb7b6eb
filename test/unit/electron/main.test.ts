import type { MenuItemConstructorOptions } from 'electron';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { runInNewContext } from 'node:vm';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import type { HostApi, Menu } from '../../../src/host/api';
import { Recovery } from '../../../src/host/files/recovery';
import { connectRpc, type Channel } from '../../../src/model/rpc';
import { serialiseProject } from '../../../src/model/write-project';
import { bracket } from '../../support/bracket';
import { freshBundle, PAGE_TEXT } from '../../support/bundle';
import { electronStandIn } from '../../support/electron-stand-in';
import { scratchFolder } from '../../support/scratch';

const bundle = freshBundle();
const eventually = (check: () => unknown) => vi.waitFor(check, { timeout: 30_000, interval: 10 });

function pretend(key: 'platform' | 'argv', value: unknown) {
  const real = Object.getOwnPropertyDescriptor(process, key)!;
  Object.defineProperty(process, key, { ...real, value });
  return () => Object.defineProperty(process, key, real);
}

/** Loads a copy of the built main script, beside a package named `electron` that holds the stand-in. */
function loadMain({ args = [] as string[], firstInstance = true, platform = 'linux' } = {}) {
  const folder = scratchFolder();
  const standIn = electronStandIn({ firstInstance });
  const names = Object.keys(standIn.electron).join();
  cpSync(bundle.folder, join(folder, 'dist'), { recursive: true });
  mkdirSync(join(folder, 'node_modules/electron'), { recursive: true });
  writeFileSync(
    join(folder, 'node_modules/electron/package.json'),
    '{ "type": "module", "main": "index.js" }',
  );
  writeFileSync(
    join(folder, 'node_modules/electron/index.js'),
    `export const { ${names} } = globalThis.standIn;`,
  );
  vi.stubGlobal('standIn', standIn.electron);
  vi.stubEnv('KINGPOST_DATA', join(folder, 'data'));
  const restore = [pretend('argv', ['electron', '.', ...args]), pretend('platform', platform)];
  try {
    createRequire(import.meta.url)(join(folder, 'dist/electron/main.js'));
  } finally {
    restore.forEach((undo) => undo());
  }
  onTestFinished(async () => {
    // A crash that is answered with Close ends the session whatever state it is in.
    standIn.electron.dialog.showMessageBox.mockResolvedValue({ response: 1, checkboxChecked: false });
    for (const window of standIn.state.windows) {
      window.webContents.emit('render-process-gone');
      await eventually(() => expect(window.isDestroyed()).toBe(true));
    }
    vi.unstubAllEnvs();
    vi.unstubAllGlobals();
  });
  return { ...standIn, folder, abandonedWork: () => new Recovery(join(folder, 'data/recovery')).list() };
}

/** Runs the built preload as the sandbox does, and connects to what it exposes. */
function loadPage({ state, forPreload }: ReturnType<typeof loadMain>) {
  forPreload.ipcRenderer.removeAllListeners();
  const require = (name: string) => (expect(name).toBe('electron'), forPreload);
  runInNewContext(readFileSync(state.windows[0].options.webPreferences!.preload!, 'utf8'), { require });
  const events = { command: vi.fn(), openRequested: vi.fn(), confirmClose: vi.fn(), progress: vi.fn() };
  return { events, host: connectRpc<HostApi>(state.exposed.kingpostHost as Channel, events) };
}

async function launch(options?: Parameters<typeof loadMain>[0]) {
  const main = loadMain(options);
  await main.start();
  return { ...main, ...loadPage(main), window: main.state.windows[0] };
}

describe('safety', () => {
  test('the window keeps its sandbox, stays on its page and is refused devices', async () => {
    const { window, electron, state } = await launch();
    expect(Object.keys(window.options.webPreferences!).sort()).toEqual([
      'backgroundThrottling',
      'preload',
      'spellcheck',
    ]);
    expect(Object.keys(state.exposed.kingpostHost as object)).toEqual(['post', 'onMessage']);

    const navigation = { preventDefault: vi.fn() };
    window.webContents.emit('will-navigate', navigation);
    expect(navigation.preventDefault).toHaveBeenCalled();
    expect(window.webContents.setWindowOpenHandler.mock.calls[0][0]({} as never)).toEqual({ action: 'deny' });

    const answer = vi.fn();
    const [[request]] = electron.session.defaultSession.setPermissionRequestHandler.mock.calls;
    for (const permission of ['media', 'clipboard-read'] as const)
      request!({} as never, permission, answer, {} as never);
    expect(answer.mock.calls).toEqual([[false], [true]]);
  });

  test('the scheme serves the page under a content policy, and nothing beside it', async () => {
    const { electron, state } = await launch();
    const [[scheme, handler]] = electron.protocol.handle.mock.calls;
    expect(electron.protocol.registerSchemesAsPrivileged.mock.calls[0][0]).toMatchObject([
      { scheme, privileges: { standard: true, secure: true } },
    ]);
    const page = await handler(new Request(state.frameAddress));
    expect(await page.text()).toBe(PAGE_TEXT);
    expect(page.headers.get('content-security-policy')).toContain("default-src 'self'");
    expect((await handler(new Request(`${state.frameAddress}..%2Fcli.js`))).status).toBe(404);
  });

  test('a message from any other frame is ignored', async () => {
    const { host, state, window } = await launch();
    const own = state.frameAddress;
    state.frameAddress = 'kingpost://other/';
    await host.setWindowState.asEvent({ title: 'other', modified: false });
    state.frameAddress = own;
    await host.setWindowState({ title: 'own', modified: false });
    expect(window.setTitle.mock.calls).toEqual([['own']]);
  });
});

describe('files and jobs', () => {
  test('opens, solves in a worker and exports through the native dialogs', async () => {
    const { host, electron, folder } = await launch();
    const path = join(folder, 'bracket.kingpost');
    writeFileSync(path, serialiseProject(bracket()));
    expect(await host.start()).toMatchObject({ desktop: true });

    electron.dialog.showOpenDialog.mockResolvedValue({ canceled: false, filePaths: [path] });
    const { project } = (await host.open())!;
    const result = (await host.runJob(1, { project, studyId: 'analysis', lane: 'solve' }))!;
    expect(result.cases.load.axial.tie).toBeCloseTo(50, 8);

    const request = { extension: 'csv', project, design: { studyId: 'analysis', result } };
    electron.dialog.showSaveDialog.mockResolvedValue({ canceled: false, filePath: join(folder, 'table') });
    expect(await host.exportFile(request)).toBe('table.csv');
    expect(readFileSync(join(folder, 'table.csv'), 'utf8')).toContain('tie,top,tip');

    // The system asked about "table", so the question about "table.csv" is ours.
    electron.dialog.showMessageBox.mockResolvedValue({ response: 1, checkboxChecked: false });
    expect(await host.exportFile(request)).toBeNull();
  });

  test('files from the command line and a second instance wait for the page', async () => {
    const { host, events, electron } = await launch({ args: ['first.kingpost', '--flag'] });
    expect(electron.app.requestSingleInstanceLock).toHaveBeenCalledWith({ file: resolve('first.kingpost') });
    electron.app.emit('second-instance', {}, [], '/', { file: '/projects/second.kingpost' });
    await host.recentFiles();
    expect(events.openRequested).not.toHaveBeenCalled();
    await host.start();
    await eventually(() =>
      expect(events.openRequested.mock.calls.map(([file]) => file.name)).toEqual([
        'first.kingpost',
        'second.kingpost',
      ]),
    );
  });

  test('a file that macOS sends before Electron is ready is opened', async () => {
    const main = loadMain();
    main.electron.app.emit('open-file', { preventDefault() {} }, '/early.kingpost');
    await main.start();
    const { host, events } = loadPage(main);
    await host.start();
    await eventually(() =>
      expect(events.openRequested.mock.calls).toMatchObject([[{ name: 'early.kingpost' }]]),
    );
  });

  test('a second instance quits without a window', async () => {
    const main = loadMain({ firstInstance: false });
    await main.start();
    expect(main.electron.app.quit).toHaveBeenCalled();
    expect(main.state.windows).toEqual([]);
  });
});

describe('menus', () => {
  const undo = { key: 'edit.undo', label: 'Undo', shortcut: 'Mod+Z', enabled: true };
  const menus: Menu[] = [
    {
      label: 'Edit',
      items: [
        undo,
        'separator',
        { label: 'More', items: [{ key: 'a', label: 'A & B', enabled: false, checked: true }] },
      ],
    },
  ];
  const click = (item: MenuItemConstructorOptions, triggeredByAccelerator: boolean) =>
    item.click!({} as never, undefined, { triggeredByAccelerator });

  test("mirror the page's model and send back the command's key", async () => {
    const { host, events, state } = await launch();
    await host.setMenus(menus);
    const items = state.menu[0].submenu as MenuItemConstructorOptions[];
    expect(items).toMatchObject([
      { label: 'Undo', accelerator: 'CommandOrControl+Z', registerAccelerator: false },
      { type: 'separator' },
      { submenu: [{ label: 'A && B', type: 'checkbox', checked: true, enabled: false }] },
    ]);
    click(items[0], false);
    await eventually(() => expect(events.command.mock.calls).toEqual([['edit.undo']]));
  });

  test('on macOS a key that the page left alone goes to the text field', async () => {
    const { host, events, state, window } = await launch({ platform: 'darwin' });
    await host.setMenus(menus);
    expect(state.menu.map((menu) => menu.role ?? menu.label)).toEqual(['appMenu', 'Edit', 'windowMenu']);
    click((state.menu[1].submenu as MenuItemConstructorOptions[])[0], true);
    await host.recentFiles();
    expect(window.webContents.undo).toHaveBeenCalled();
    expect(events.command).not.toHaveBeenCalled();
  });
});

describe('unsaved work', () => {
  async function launchModified() {
    const app = await launch();
    await app.host.start();
    await app.host.autosave({ project: bracket() });
    return app;
  }

  test('closing asks the page, and a discarded change is not offered again', async () => {
    const { window, host, events, electron, abandonedWork } = await launchModified();
    const closing = { preventDefault: vi.fn() };
    events.confirmClose.mockReturnValueOnce(false).mockReturnValueOnce(true);
    window.emit('close', closing);
    await eventually(() => expect(events.confirmClose).toHaveBeenCalledOnce());
    await host.recentFiles();
    expect(closing.preventDefault).toHaveBeenCalled();
    expect(window.isDestroyed()).toBe(false);

    window.emit('close', closing);
    await eventually(() => expect(electron.app.quit).toHaveBeenCalled());
    expect(await abandonedWork()).toEqual([]);
  });

  test('a page that crashes is reloaded and offered its work', async () => {
    const app = await launchModified();
    app.electron.dialog.showMessageBox.mockResolvedValue({ response: 0, checkboxChecked: false });
    app.window.webContents.emit('render-process-gone');
    await eventually(() => expect(app.window.loadURL).toHaveBeenCalledTimes(2));
    expect(await loadPage(app).host.recoverable()).toMatchObject([{ projectName: 'Bracket' }]);
  });
});

import type { MenuItemConstructorOptions } from 'electron';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test, vi } from 'vitest';
import type { Menu } from '../../../src/host/api';
import { serialiseProject } from '../../../src/model/write-project';
import { bracket } from '../../support/bracket';
import { freshBundle, PAGE_TEXT } from '../../support/bundle';
import { eventually, loadMainScript, loadPage, type Launch } from '../../support/electron-main';
import { scratchFolder } from '../../support/scratch';

const bundle = freshBundle();

function loadMain(options?: Launch) {
  const folder = scratchFolder();
  cpSync(bundle.folder, join(folder, 'dist'), { recursive: true });
  return loadMainScript(folder, options);
}

async function launch(options?: Launch) {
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
    expect(await host.exportFile(request)).toEqual({ name: 'table.csv', notes: [] });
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

  test('a file manager may name the file by its URL', () => {
    const path = resolve('Brücke 1.kingpost');
    const { electron } = loadMain({ args: [pathToFileURL(path).href] });
    expect(electron.app.requestSingleInstanceLock).toHaveBeenCalledWith({ file: path });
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

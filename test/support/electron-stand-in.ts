// The parts of Electron that Kingpost calls, each checked against Electron's own types.
import type * as Electron from 'electron';
import { EventEmitter } from 'node:events';
import { vi } from 'vitest';

/** Some of the members of `Real`, with their real types. */
const partOf =
  <Real>() =>
  <Part extends Partial<Real>>(part: Part) =>
    Object.assign(new EventEmitter(), part);

export function electronStandIn({ firstInstance = true } = {}) {
  let becomeReady = () => {};
  let isReady = false;
  const ready = new Promise<void>((resolve) => (becomeReady = resolve));
  const requireReady = (wanted: boolean) => {
    if (isReady !== wanted)
      throw new Error(`This must be called ${wanted ? 'after' : 'before'} Electron is ready.`);
  };
  const windows: ReturnType<typeof makeWindow>[] = [];
  const state = {
    windows,
    menu: [] as Electron.MenuItemConstructorOptions[],
    /** What the page would find on `window`. */
    exposed: {} as Record<string, unknown>,
    /** Where the page's messages seem to come from. */
    frameAddress: '',
  };

  const ipcRenderer = partOf<Electron.IpcRenderer>()({
    send(channel: string, ...values: unknown[]) {
      const event = { senderFrame: { url: state.frameAddress } };
      setImmediate(() => windows[0].webContents.ipc.emit(channel, event, ...structuredClone(values)));
    },
  });

  function makeWindow(options: Electron.BrowserWindowConstructorOptions) {
    let destroyed = false;
    const contents = partOf<Electron.WebContents>()({
      send: (channel: string, ...values: unknown[]) =>
        void setImmediate(() =>
          ipcRenderer.emit(channel, { sender: ipcRenderer }, ...structuredClone(values)),
        ),
      setWindowOpenHandler: vi.fn<Electron.WebContents['setWindowOpenHandler']>(),
      forcefullyCrashRenderer: vi.fn(),
      undo: vi.fn(),
    });
    const window = partOf<Electron.BrowserWindow>()({
      loadURL: vi.fn(async (address: string) => void (state.frameAddress = address)),
      setTitle: vi.fn<Electron.BrowserWindow['setTitle']>(),
      setDocumentEdited: vi.fn<Electron.BrowserWindow['setDocumentEdited']>(),
      isMinimized: () => false,
      isDestroyed: () => destroyed,
      focus: vi.fn(),
      destroy() {
        destroyed = true;
        electron.app.emit('window-all-closed');
      },
    });
    return Object.assign(window, {
      options,
      webContents: Object.assign(contents, { ipc: new EventEmitter() }),
    });
  }

  const electron = {
    app: partOf<Electron.App>()({
      whenReady: () => ready,
      requestSingleInstanceLock: vi.fn<Electron.App['requestSingleInstanceLock']>(() => firstInstance),
      setPath: () => requireReady(false),
      getPath: (name: string) => `/${name}`,
      setAppUserModelId: vi.fn<Electron.App['setAppUserModelId']>(),
      quit: vi.fn(),
    }),
    BrowserWindow: function (options: Electron.BrowserWindowConstructorOptions) {
      requireReady(true);
      return windows[windows.push(makeWindow(options)) - 1];
    },
    Menu: partOf<typeof Electron.Menu>()({
      buildFromTemplate(template) {
        state.menu = template as Electron.MenuItemConstructorOptions[];
        return {} as Electron.Menu;
      },
      setApplicationMenu: vi.fn(),
    }),
    dialog: partOf<Electron.Dialog>()({
      showOpenDialog: vi.fn<Electron.Dialog['showOpenDialog']>(),
      showSaveDialog: vi.fn<Electron.Dialog['showSaveDialog']>(),
      showMessageBox: vi.fn<(...args: unknown[]) => Promise<Electron.MessageBoxReturnValue>>(),
    }),
    nativeTheme: partOf<Electron.NativeTheme>()({ shouldUseDarkColors: false }),
    protocol: partOf<Electron.Protocol>()({
      registerSchemesAsPrivileged: vi.fn<Electron.Protocol['registerSchemesAsPrivileged']>(() =>
        requireReady(false),
      ),
      handle: vi.fn<Electron.Protocol['handle']>(() => requireReady(true)),
    }),
    session: {
      defaultSession: partOf<Electron.Session>()({
        setPermissionRequestHandler: vi.fn<Electron.Session['setPermissionRequestHandler']>(),
        setPermissionCheckHandler: vi.fn<Electron.Session['setPermissionCheckHandler']>(),
      }),
    },
  } satisfies Partial<Record<keyof typeof Electron, unknown>>;

  /** All that a sandboxed preload script may require of it. */
  const forPreload = {
    ipcRenderer,
    contextBridge: partOf<Electron.ContextBridge>()({
      exposeInMainWorld: (key: string, api: unknown) => void (state.exposed[key] = api),
    }),
  };

  async function start() {
    isReady = true;
    becomeReady();
    await new Promise(setImmediate);
  }

  return { electron, forPreload, state, start };
}

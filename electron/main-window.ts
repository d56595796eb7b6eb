import { BrowserWindow, dialog, nativeTheme } from 'electron';
import { fileURLToPath } from 'node:url';
import type { UserData } from '../src/host/files/user-data';
import { Session } from '../src/host/session';
import { HOST_CHANNEL } from './channels';
import { fileDialogs } from './file-dialogs';
import { showMenus } from './menus';
import { isPageAddress, PAGE_ADDRESS } from './page-scheme';
import { unpacked } from './unpacked';

/** One load of the page. A reload after a crash starts another. */
interface Visit {
  session: Session;
  deliver(message: string): void;
  started: boolean;
}

/** Binds the application's window to a session of the host. */
export class MainWindow {
  private readonly window: BrowserWindow;
  private readonly waitingFiles: string[] = [];
  private visit: Visit;
  private asking = false;

  constructor(
    private readonly bundle: URL,
    private readonly userData: UserData,
  ) {
    this.window = new BrowserWindow({
      title: 'Kingpost',
      width: 1440,
      height: 900,
      minWidth: 960,
      minHeight: 600,
      backgroundColor: nativeTheme.shouldUseDarkColors ? '#16181d' : '#ffffff',
      // The defaults of contextIsolation, sandbox and nodeIntegration are the safe ones.
      webPreferences: {
        preload: fileURLToPath(new URL('electron/preload.cjs', bundle)),
        backgroundThrottling: false,
        // Its dictionaries would be fetched from the network.
        spellcheck: false,
      },
    });
    const { webContents } = this.window;
    webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
    webContents.on('will-navigate', (event) => event.preventDefault());
    webContents.ipc.on(HOST_CHANNEL, ({ senderFrame }, message: unknown) => {
      if (isPageAddress(senderFrame?.url) && typeof message === 'string') this.visit.deliver(message);
    });
    webContents.on('render-process-gone', () => void this.afterCrash());
    this.window.on('unresponsive', () => void this.offerToEndPage());
    this.window.on('close', (event) => {
      event.preventDefault();
      void this.closeIfAgreed();
    });
    this.visit = this.load();
  }

  /** Comes to the front, and opens the file as soon as the page can. */
  present(path: string | undefined): void {
    if (this.window.isDestroyed()) return;
    if (this.window.isMinimized()) this.window.restore();
    this.window.focus();
    if (path === undefined) return;
    if (this.visit.started) this.visit.session.requestOpen(path);
    else this.waitingFiles.push(path);
  }

  private load(): Visit {
    const { window, bundle, userData } = this;
    let deliver: Visit['deliver'];
    const session: Session = new Session({
      bundle: unpacked(bundle),
      userData,
      channel: {
        post: (message) => window.isDestroyed() || window.webContents.send(HOST_CHANNEL, message),
        onMessage: (listener) => (deliver = listener),
      },
      platform: {
        desktop: true,
        ...fileDialogs(window),
        setMenus: (menus) =>
          showMenus(menus, { contents: window.webContents, run: (key) => session.tell('command', key) }),
        setWindowState: ({ title, modified }) => {
          window.setTitle(title);
          if (process.platform === 'darwin') window.setDocumentEdited(modified);
        },
      },
      onStart: () => {
        visit.started = true;
        for (const path of this.waitingFiles.splice(0)) session.requestOpen(path);
      },
    });
    const visit: Visit = { session, deliver: (message) => deliver(message), started: false };
    window.loadURL(PAGE_ADDRESS).catch((error: unknown) => console.error(error));
    return visit;
  }

  private async closeIfAgreed(): Promise<void> {
    if (this.asking) return;
    this.asking = true;
    const { session, started } = this.visit;
    const agreed = !started || (await session.page.confirmClose().catch(() => false));
    this.asking = false;
    if (agreed) await this.close('discard');
  }

  private async close(unsaved: 'keep' | 'discard'): Promise<void> {
    await this.visit.session.close(unsaved);
    if (!this.window.isDestroyed()) this.window.destroy();
  }

  private async ask(message: string, yes: string, no: string): Promise<boolean> {
    const { response } = await dialog.showMessageBox(this.window, {
      type: 'warning',
      message,
      detail: 'Unsaved work, up to the last autosave, will be offered for recovery.',
      buttons: [yes, no],
      cancelId: 1,
    });
    return response === 0 && !this.window.isDestroyed();
  }

  private async offerToEndPage(): Promise<void> {
    if (await this.ask('The window is not responding.', 'Stop it', 'Wait')) {
      this.window.webContents.forcefullyCrashRenderer();
    }
  }

  private async afterCrash(): Promise<void> {
    await this.visit.session.close('keep');
    if (this.window.isDestroyed()) return;
    if (await this.ask('The window has stopped.', 'Reload', 'Close')) this.visit = this.load();
    else await this.close('keep');
  }
}

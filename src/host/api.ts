// The whole contract between the page and the host. Types alone: the page imports this file too.
// Messages travel as JSON on both transports. A call that fails rejects with a message fit to show.
import type { ReadCatalogue } from '../formats/catalogue-table';
import type { Exporter, Subject } from '../formats/exporting/exporter';
import type { Imported, ImportOptions } from '../formats/importing/importer';
import type { Buildable } from '../model/buildable';
import type { Plan } from '../model/studies/plan';
import type { Progress } from '../model/studies/progress';
import type { BuildableOptions, Project, Result, Units } from '../model/schema';

/** A file that the user chose. The page names it by its handle; `name` and `folder` are for display. */
export interface FileRef {
  handle: string;
  name: string;
  folder: string;
}

export interface OpenedProject {
  project: Project;
  /** Absent for an upload, and for recovered work that was never saved. */
  file?: FileRef;
}

export interface RecentFile extends FileRef {
  /** Milliseconds since 1970. */
  usedAt: number;
}

/** Unsaved work left by a window that did not close in good order. */
export interface Recoverable {
  id: string;
  projectName: string;
  fileName?: string;
  folder?: string;
  /** Milliseconds since 1970. */
  savedAt: number;
}

export interface ExportFormat {
  /** Without the dot. It is also the format's id. */
  extension: string;
  label: string;
  summary: string;
  /** Formats of one group stand together. Only a report can be made of a result that has no design. */
  group: Exporter['group'];
}

/** The page's own settings. The host only keeps them. */
export type Preferences = Record<string, string | number | boolean>;

export interface Startup {
  /** True in Electron, which has native menus. */
  desktop: boolean;
  version: string;
  preferences: Preferences;
  exportFormats: ExportFormat[];
}

export interface StudyRequest {
  project: Project;
  studyId: string;
  method?: string;
}

export interface JobRequest extends StudyRequest {
  /**
   * `solve` takes every core. `batch` jobs (comparisons, sweeps) take one each and run side by side.
   * `live` analyses have a worker of their own, and a newer one drops those still waiting.
   */
  lane: 'solve' | 'batch' | 'live';
}

export interface BuildableRequest extends StudyRequest {
  /** The study's result. Without it, the study is solved first. */
  result?: Result;
  options: BuildableOptions;
}

export interface SaveRequest {
  handle: string;
  project: Project;
  /** Replace the file even though it has changed on disk. */
  overwrite?: boolean;
}

export interface ExportRequest extends Subject {
  extension: string;
}

export interface ImportRequest {
  files: { name: string; base64: string }[];
  options: ImportOptions;
}

/** A table of sections, and the units to give them in. */
export interface CatalogueRequest {
  name: string;
  base64: string;
  units: Units;
}

export interface MenuCommand {
  key: string;
  label: string;
  /** Such as `Mod+Shift+S`. Shown only: the page handles every key press itself. */
  shortcut?: string;
  enabled: boolean;
  checked?: boolean;
}
export interface Menu {
  label: string;
  items: (MenuCommand | Menu | 'separator')[];
}

export interface FolderListing {
  /** From the served folder down to this one. */
  trail: { handle: string; name: string }[];
  entries: { handle: string; name: string; isFolder: boolean }[];
}

export interface HostApi {
  /** Call once, after listening for events: a file named on the command line then arrives as `openRequested`. */
  start(): Startup;
  setPreferences(changes: Preferences): void;
  setMenus(menus: Menu[]): void;
  setWindowState(state: { title: string; modified: boolean }): void;

  /** Asks which file, then reads it. Null when the user cancels. */
  open(): OpenedProject | null;
  openFile(handle: string): OpenedProject;
  save(request: SaveRequest): 'saved' | 'changed-on-disk';
  /** Asks where, then writes. `handle` is the present file, if any. Null when the user cancels. */
  saveAs(request: { project: Project; handle?: string }): FileRef | null;
  /** Gives the name of the file written, and what its format could not hold. Null when the user cancels. */
  exportFile(request: ExportRequest): { name: string; notes: string[] } | null;
  /** Reads files that the page holds, and changes nothing. Null when the window is closing. */
  readImport(request: ImportRequest): Imported | null;
  readCatalogue(request: CatalogueRequest): ReadCatalogue | null;
  recentFiles(): RecentFile[];
  clearRecentFiles(): void;
  /** For the browser's file picker. Null stands for the served folder. */
  listFolder(handle: string | null): FolderListing;

  /** Keeps a recovery copy of this window's unsaved work; null removes it. */
  autosave(work: { project: Project; handle?: string } | null): void;
  recoverable(): Recoverable[];
  /** The copy becomes this window's own, so treat the project as modified. */
  recover(id: string): OpenedProject;
  discardRecoverable(id: string): void;

  plan(request: StudyRequest): Plan;
  /** Null when the job was stopped or dropped before it had anything to give. */
  runJob(jobId: number, request: JobRequest): Result | null;
  runBuildable(jobId: number, request: BuildableRequest): Buildable | null;
  stopJob(jobId: number): void;
}

export type Picked =
  | { kind: 'file'; handle: string }
  | { kind: 'new'; folder: string; name: string }
  | { kind: 'upload'; name: string; base64: string };

export interface PickRequest {
  purpose: 'open' | 'save';
  extensions: string[];
  suggestedName?: string;
  /** The folder to start in. */
  folder: string | null;
}

/** What the host tells or asks the application. */
interface PageEvents {
  /** A native menu item was chosen. */
  command(key: string): void;
  /** The system asks for a file to be opened: pass its handle to `openFile`. */
  openRequested(file: FileRef): void;
  /** The desktop window is about to close. Ask about what would be lost, and say whether it may. */
  confirmClose(): boolean | Promise<boolean>;
}

export interface PageApi extends PageEvents {
  progress(jobId: number, progress: Progress): void;
  /** A browser has no native dialog that gives a path, so the page shows its own. */
  pickFile(request: PickRequest): Promise<Picked | null>;
  download(name: string, base64: string): void;
}

import type { FolderListing, Menu } from './api';

export interface FileKind {
  label: string;
  extension: string;
}

interface SaveQuestion extends FileKind {
  suggestedName: string;
  /** Where to start. */
  folder?: string;
}

type OpenChoice = { path: string } | { name: string; bytes: Uint8Array };

/** All that differs between Electron and a browser. A question gives undefined when the user cancels. */
export interface Platform {
  desktop: boolean;
  chooseToOpen(question: FileKind & { folder?: string }): Promise<OpenChoice | undefined>;
  /** The path has the extension asked for, and the user has agreed to replace any file that is there. */
  chooseToSave(question: SaveQuestion): Promise<string | undefined>;
  /** Where present, exports are handed over this way instead of being written to a chosen path. */
  download?(name: string, content: string | Uint8Array): Promise<void>;
  listFolder?(handle: string | null): Promise<FolderListing>;
  setMenus?(menus: Menu[]): void;
  setWindowState?(state: { title: string; modified: boolean }): void;
}

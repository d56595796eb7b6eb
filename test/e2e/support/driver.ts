import type { Page } from '@playwright/test';

export interface Launch {
  /** Holds the test's projects. */
  folder: string;
  dataFolder: string;
  /** A project to name on the command line. */
  file?: string;
  /** Called with the page before it boots, where that can be done. */
  watch(page: Page): void;
}

/** One run of the application. Each `action` does whatever makes the application ask for a file. */
export interface Driver {
  page: Page;
  chooseToOpen(path: string, action: () => Promise<unknown>): Promise<void>;
  chooseToSave(path: string, action: () => Promise<unknown>): Promise<void>;
  /** Gives the path of the exported file. */
  receiveExport(action: () => Promise<unknown>): Promise<string>;
  /** As in a power cut: the host gets no chance to tidy up. */
  kill(): Promise<void>;
}

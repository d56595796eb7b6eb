import type { Project, Result } from '../model/schema';

export interface Subject {
  project: Project;
  /** Without it the model is exported as drawn. */
  design?: { studyId: string; result: Result };
}

export type Write = (subject: Subject) => string | Uint8Array | Promise<string | Uint8Array>;

export interface Exporter {
  /** Without the dot, in lower case. */
  extension: string;
  label: string;
  summary: string;
  /** Loads the writer, so that a format costs nothing until it is used. */
  load(): Promise<{ write: Write }>;
}

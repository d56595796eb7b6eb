import type { Problem } from '../../model/input-error';
import type { Progress } from '../../model/studies/progress';
import type { BuildableRequest, CatalogueRequest, ExportRequest, ImportRequest, StudyRequest } from '../api';

export type Work =
  | ({ kind: 'plan' | 'solve' | 'json' } & StudyRequest)
  | ({ kind: 'buildable' } & BuildableRequest)
  | ({ kind: 'catalogue' } & CatalogueRequest)
  | ({ kind: 'export' } & ExportRequest)
  | ({ kind: 'import' } & ImportRequest);

export type Order = Work & {
  threads: number;
  wantsProgress: boolean;
  /** On shared memory, since a busy worker reads no messages. It turns from 0 to 1 to ask for a stop. */
  stopFlag: Int32Array;
};

/** The answer to `json`. The result itself has come before it, as `text`. */
export interface Written {
  isFailure: boolean;
}

export interface Listener {
  onProgress?(progress: Progress): void;
  onText?(piece: string): void;
}

export interface WorkerSettings {
  /**
   * Whether every project comes straight from the reader, and so needs no second look.
   * It then travels as JSON, which is quicker than a structured clone.
   */
  trustsProjects?: boolean;
}

export type Report =
  | { kind: 'progress'; progress: Progress }
  | { kind: 'text'; piece: string }
  | { kind: 'answer'; answer: unknown }
  | { kind: 'refusal'; problems: readonly Problem[] }
  | { kind: 'failure'; message: string }
  | { kind: 'fault'; error: unknown };

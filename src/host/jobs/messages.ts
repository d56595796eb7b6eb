import type { Problem } from '../../model/input-error';
import type { Progress } from '../../model/progress';
import type { BuildableRequest, ExportRequest, ImportRequest, StudyRequest } from '../api';

export type Work =
  | ({ kind: 'plan' | 'solve' } & StudyRequest)
  | ({ kind: 'buildable' } & BuildableRequest)
  | ({ kind: 'export' } & ExportRequest)
  | ({ kind: 'import' } & ImportRequest);

export type Order = Work & {
  threads: number;
  wantsProgress: boolean;
  /** On shared memory, since a busy worker reads no messages. It turns from 0 to 1 to ask for a stop. */
  stopFlag: Int32Array;
};

export type Report =
  | { kind: 'progress'; progress: Progress }
  | { kind: 'answer'; answer: unknown }
  | { kind: 'refusal'; problems: readonly Problem[] }
  | { kind: 'too-large'; message: string }
  | { kind: 'fault'; error: unknown };

import type { Problem } from '../../model/input-error';
import type { Progress } from '../../model/progress';
import type { StudyRequest } from '../api';

export interface Order extends StudyRequest {
  kind: 'plan' | 'solve';
  threads: number;
  wantsProgress: boolean;
  /** On shared memory, since a busy worker reads no messages. It turns from 0 to 1 to ask for a stop. */
  stopFlag: Int32Array;
}

export type Report =
  | { kind: 'progress'; progress: Progress }
  | { kind: 'answer'; answer: unknown }
  | { kind: 'refusal'; problems: readonly Problem[] }
  | { kind: 'too-large'; message: string }
  | { kind: 'fault'; error: unknown };

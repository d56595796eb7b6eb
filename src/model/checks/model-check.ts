import type { Edit } from '../history';
import { listed } from '../wording/names';

/** Something that an engineer should look at, with the nodes and members to blame. */
export interface ModelCheck {
  /** An error keeps the model from being solved; a warning may be meant. */
  severity: 'error' | 'warning';
  message: string;
  nodes: string[];
  members: string[];
  fix?: { label: string; edit: Edit };
}

const MOST_NAMED = 3;

/** "N1, N2, N3 and 4 more". */
export function naming(ids: readonly string[]): string {
  return listed(ids, MOST_NAMED);
}

import { carryResults } from './edits/convert-results';
import type { Project, SavedResult } from './schema';

export type Edit = (project: Project) => Project;

interface Step {
  label: string;
  /** The project on the far side of this step. */
  project: Project;
  /** Results that the edit itself removed, as in deleting a study. */
  removed: ReadonlySet<string>;
}

/** The next step to undo is the last of `past`, and the next to redo is the last of `future`. */
export interface History {
  readonly past: readonly Step[];
  readonly present: Project;
  readonly future: readonly Step[];
}

const MOST_STEPS = 500;

/** Projects are immutable, so their parts are compared by identity. */
export function isUnchanged(a: Project, b: Project): boolean {
  return (Object.keys({ ...a, ...b }) as (keyof Project)[]).every((key) => a[key] === b[key]);
}

export function startHistory(project: Project): History {
  return { past: [], present: project, future: [] };
}

/** One gesture. A throw leaves the history as it was, and an edit that changes nothing is not a step. */
export function commit(history: History, label: string, edit: Edit): History {
  const project = history.present;
  const present = edit(project);
  if (isUnchanged(project, present)) return history;
  const removed = new Set(project.results.map(({ id }) => id));
  for (const { id } of present.results) removed.delete(id);
  return { past: [...history.past.slice(1 - MOST_STEPS), { label, project, removed }], present, future: [] };
}

/** Sets the kept results outside the run of steps: undo and redo neither see this nor reverse it. */
export function keepResults(history: History, results: SavedResult[]): History {
  return { ...history, present: { ...history.present, results } };
}

function withResults(project: Project, results: SavedResult[]): Project {
  const isSame =
    results.length === project.results.length && results.every((saved) => project.results.includes(saved));
  return isSame ? project : { ...project, results };
}

export function undo(history: History): History {
  const { past, present, future } = history;
  const step = past.at(-1);
  if (!step) return history;
  const carried = carryResults(present, step.project);
  const restored = step.project.results.filter(
    ({ id }) => step.removed.has(id) && !carried.some((saved) => saved.id === id),
  );
  return {
    past: past.slice(0, -1),
    present: withResults(step.project, [...carried, ...restored]),
    future: [...future, { ...step, project: present, removed: new Set(restored.map(({ id }) => id)) }],
  };
}

export function redo(history: History): History {
  const { past, present, future } = history;
  const step = future.at(-1);
  if (!step) return history;
  const carried = carryResults(present, step.project).filter(({ id }) => !step.removed.has(id));
  return {
    past: [...past, { ...step, project: present }],
    present: withResults(step.project, carried),
    future: future.slice(0, -1),
  };
}

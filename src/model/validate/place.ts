import { closest, distance } from 'fastest-levenshtein';
import type { Problem } from '../input-error';

export type Path = readonly PropertyKey[];
export type Report = (path: Path, cause: string) => void;

export const MOST_PROBLEMS = 200;
const LONGEST_WORD = 200;

function partOf(value: unknown, key: PropertyKey): unknown {
  return typeof value === 'object' && value !== null ? Reflect.get(value, key) : undefined;
}

/** `members[3] ("B7").area`: the path, with the id of each entry on the way. */
export function placeOf(root: unknown, path: Path): string {
  let place = '';
  let value = root;
  for (const key of path) {
    value = partOf(value, key);
    const id = partOf(value, 'id');
    if (typeof key !== 'number') place += `${place && '.'}${String(key)}`;
    else
      place +=
        typeof id === 'string' ? `[${key}] (${JSON.stringify(id.slice(0, LONGEST_WORD))})` : `[${key}]`;
  }
  return place;
}

export function collectProblems(root: unknown, inspect: (report: Report) => void): Problem[] {
  const problems: Problem[] = [];
  inspect((path, cause) => {
    if (problems.length < MOST_PROBLEMS)
      problems.push({ place: placeOf(root, path), cause, path: [...path] });
  });
  return problems;
}

/** `; did you mean "area"?`, or nothing when no known word is near. */
export function suggestion(word: string, known: readonly string[]): string {
  if (known.length === 0 || word.length > LONGEST_WORD) return '';
  const nearest = known.find((other) => other.toLowerCase() === word.toLowerCase()) ?? closest(word, known);
  const isNear = distance(word.toLowerCase(), nearest.toLowerCase()) <= Math.min(2, word.length / 2);
  return isNear ? `; did you mean "${nearest}"?` : '';
}

import { refuse } from '../input-error';

/** The entry itself to keep it, another or several in its place, or undefined to remove it. */
export type Rewrite<Entry> = (entry: Entry, index: number) => Entry | Entry[] | undefined;

/** The same list if nothing changed, so that whatever was computed from it still holds. */
export function rewrite<Entry extends object>(list: Entry[], change: Rewrite<Entry>): Entry[] {
  let changed: Entry[] | undefined;
  for (let index = 0; index < list.length; index++) {
    const next = change(list[index], index);
    if (!changed && next === list[index]) continue;
    changed ??= list.slice(0, index);
    if (Array.isArray(next)) for (const entry of next) changed.push(entry);
    else if (next) changed.push(next);
  }
  return changed ?? list;
}

/** As `rewrite`, for an optional list: one that is emptied becomes absent. */
export function rewriteOptional<Entry extends object>(
  list: Entry[] | undefined,
  change: Rewrite<Entry>,
): Entry[] | undefined {
  const changed = list && rewrite(list, change);
  return changed === list ? list : unlessEmpty(changed);
}

export function unlessEmpty<Value extends object>(value: Value | undefined): Value | undefined {
  return value && (Array.isArray(value) ? value : Object.keys(value)).length > 0 ? value : undefined;
}

/** Sets fields, and removes those set to undefined. The same object if nothing changed. */
export function patch<Part extends object>(part: Part, changes: Partial<Part>): Part {
  let patched = part;
  for (const key in changes) {
    const value = changes[key];
    if (value === part[key]) continue;
    if (patched === part) patched = { ...part };
    if (value === undefined) Reflect.deleteProperty(patched, key);
    else patched[key] = value as Part[typeof key];
  }
  return patched;
}

export function entryOf<Entry extends { id: string }>(
  list: readonly Entry[],
  id: string,
  kind: string,
): Entry {
  return list.find((entry) => entry.id === id) ?? refuse(`There is no ${kind} "${id}"`);
}

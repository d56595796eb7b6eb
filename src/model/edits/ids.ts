import { refuse } from '../input-error';

type Named = readonly { id: string }[];

/** Gives "N8", "N9" and so on, after the highest such id in the list. */
export function numbering(prefix: string, list: Named): () => string {
  let last: number | undefined;
  return () => {
    last ??= list.reduce((highest, { id }) => {
      const number = id.startsWith(prefix) ? Number(id.slice(prefix.length)) : 0;
      return Number.isInteger(number) && number > highest && number < 1e15 ? number : highest;
    }, 0);
    return `${prefix}${++last}`;
  };
}

/** The name itself if it is free, or else "name 2", "name 3" and so on. */
export function freeId(name: string, list: Named): string {
  const taken = new Set(list.map(({ id }) => id));
  let id = name;
  for (let count = 2; taken.has(id); count++) id = `${name} ${count}`;
  return id;
}

export function requireName(id: string): void {
  if (id.trim() === '') refuse('A name cannot be empty');
  if (id === '*' || id === '__proto__') refuse(`"${id}" is a reserved word`);
}

export function requireFreeId(id: string, isTaken: boolean): void {
  requireName(id);
  if (isTaken) refuse(`The name "${id}" is taken`);
}

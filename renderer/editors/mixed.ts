import type { Vector } from '../../src/model/schema';

const MIXED = 'Mixed';

/** What a field shows for several things: the value that they share or, where they differ, a word to say so. */
export function shared<Part, Value>(
  parts: readonly Part[],
  read: (part: Part) => Value,
  absent?: string,
): { value: Value | undefined; placeholder?: string } {
  if (parts.length === 0) return { value: undefined, placeholder: absent };
  const value = read(parts[0]);
  return parts.every((part) => read(part) === value)
    ? { value, placeholder: absent }
    : { value: undefined, placeholder: MIXED };
}

export function sharedFlag<Part>(parts: readonly Part[], read: (part: Part) => unknown): boolean | 'mixed' {
  return shared(parts, (part) => Boolean(read(part))).value ?? 'mixed';
}

export function sharedVector<Part>(
  parts: readonly Part[],
  read: (part: Part) => Vector | undefined,
  size: number,
): { value: (number | undefined)[]; placeholder: string } {
  const value = Array.from(
    { length: size },
    (_, axis) => shared(parts, (part) => read(part)?.[axis] ?? 0).value,
  );
  return { value, placeholder: MIXED };
}

/** One component of what was entered, so that the others may go on differing. */
export function withComponent(
  vector: Vector | undefined,
  entered: readonly (number | undefined)[],
  axis: number,
): Vector {
  return entered.map((value, index) => (index === axis ? value : vector?.[index]) ?? 0);
}

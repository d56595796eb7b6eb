import { patch } from '../../../src/model/edits/lists';
import { freedomsOf } from '../../../src/model/freedoms';
import { refuse } from '../../../src/model/input-error';
import { nodesById } from '../../../src/model/nodes';
import type { Freedom, Project, Vector } from '../../../src/model/schema';
import { AXES } from '../../../src/model/schema/basics';
import type { Quantity } from '../../../src/model/units';
import { zeros } from '../../../src/model/vector';
import type { NumberColumn, TextColumn } from '../sheet';

type KeyOf<Row, Value> = {
  [Key in keyof Row]-?: Row[Key] extends Value | undefined ? Key : never;
}[keyof Row];

/** A field of the row that holds text. `accept` throws for text that it cannot hold. */
export function textField<Row extends object>(
  key: KeyOf<Row, string>,
  heading: Omit<TextColumn<Row>, 'read' | 'write'>,
  accept?: (text: string) => unknown,
): TextColumn<Row> {
  return {
    ...heading,
    read: (row) => row[key] as string | undefined,
    write(row, text) {
      if (text !== undefined) accept?.(text);
      return patch(row, { [key]: text } as Partial<Row>);
    },
  };
}

export function numberField<Row extends object>(
  key: KeyOf<Row, number>,
  heading: Omit<NumberColumn<Row>, 'read' | 'write'>,
): NumberColumn<Row> {
  return {
    ...heading,
    read: (row) => row[key] as number | undefined,
    write: (row, value) => patch(row, { [key]: value } as Partial<Row>),
  };
}

/** A column for each component. An optional vector goes when its last component other than zero is emptied. */
export function vectorFields<Row extends object>(
  key: KeyOf<Row, Vector>,
  dimension: number,
  heading: { label: string; quantity: Quantity; absent?: string; required?: boolean; isOptional?: boolean },
): NumberColumn<Row>[] {
  return AXES.slice(0, dimension).map((name, axis) => ({
    ...heading,
    label: heading.label + name,
    read: (row) => (row[key] as Vector | undefined)?.[axis],
    write(row, value) {
      const vector = ((row[key] as Vector | undefined) ?? zeros(dimension)).with(axis, value ?? 0);
      const isGone = heading.isOptional && value === undefined && !vector.some(Boolean);
      return patch(row, { [key]: isGone ? undefined : vector } as Partial<Row>);
    },
  }));
}

export function nodeField<Row extends object>(
  project: Project,
  key: KeyOf<Row, string>,
  label: string,
): TextColumn<Row> {
  return textField(
    key,
    { label, required: true, width: 84 },
    (id) => nodesById(project).has(id) || refuse(`There is no node "${id}"`),
  );
}

/** Such as "x y rz". */
export function freedomsFrom(text: string, { dimension }: Project): Freedom[] {
  const known = freedomsOf(dimension);
  const words: string[] = text.toLowerCase().match(/r?[xyz]|[^\s,;]/g) ?? [];
  if (!words.every((word) => known.includes(word as Freedom))) refuse(`List some of ${known.join(' ')}`);
  return known.filter((freedom) => words.includes(freedom));
}

/** The new name of each row that was renamed. */
export function renamesOf(
  before: readonly { id: string }[],
  after: readonly { id: string }[],
): Map<string, string> {
  const renames = new Map<string, string>();
  before.forEach(({ id }, index) => {
    if (after[index].id !== id) renames.set(id, after[index].id);
  });
  return renames;
}

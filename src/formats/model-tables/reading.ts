import { InputError, type Problem } from '../../model/input-error';
import type { Freedom, Project, Units, Vector } from '../../model/schema';
import { AXES, FREEDOMS, type Axis } from '../../model/schema/basics';
import { quoted } from '../../model/wording/names';
import type { Notes } from '../importing/notes';
import { plainName, type TableKind } from '../table/headings';
import type { Row, Table } from '../table/table';

const YES = /^(1([.,]0+)?|y|yes|true|x|✓|fixed|fix|restrained|ja|wahr|oui|vrai)$/i;
const NO = /^(0([.,]0+)?|n|no|false|-|free|nein|falsch|non|faux)$/i;

/** Without the fields that are undefined. */
export function defined<Part extends object>(part: Part): Part {
  return Object.fromEntries(Object.entries(part).filter(([, value]) => value !== undefined)) as Part;
}

export function needText<Key extends string>(row: Row<Key>, key: Key): string {
  return row.text(key) ?? row.refuse(key, 'is empty');
}

export function flagOf<Key extends string>(row: Row<Key>, key: Key): boolean | undefined {
  const text = row.text(key);
  if (text === undefined) return undefined;
  return (
    YES.test(text) || (!NO.test(text) && row.refuse(key, `${quoted(text)} is neither 1 (yes) nor 0 (no)`))
  );
}

/** "x y", "xy", "UX, UY, RZ". Undefined where the text is no such list. */
export function freedomsIn(text: string): Freedom[] | undefined {
  const words: string[] = plainName(text).match(/[utdrm]?[xyz]|./g) ?? [];
  const named = words.map((word) => word.replace(/^[utd]/, '').replace(/^m/, 'r'));
  const isList = named.every((word) => (FREEDOMS as readonly string[]).includes(word));
  return isList ? FREEDOMS.filter((freedom) => named.includes(freedom)) : undefined;
}

/** The ids of one kind. A reference may differ from its id in letter case, or be "1.0" for "1", while only one id fits. */
export class Names {
  readonly #rows = new Map<string, { place: string } | undefined>();
  readonly #loose = new Map<string, string | undefined>();

  constructor(private readonly noun: string) {}

  static #loosely(id: string): string {
    return id
      .normalize('NFKC')
      .toLowerCase()
      .replace(/^0*(\d{1,20})([.,]0{1,2})?$/, '$1');
  }

  add<Key extends string>(id: string, row?: Row<Key>): string {
    if (this.#rows.has(id)) {
      const first = this.#rows.get(id)?.place;
      row?.refuse(
        undefined,
        `${this.noun} ${quoted(id)} is given twice${first ? `, first on ${first}` : ''}`,
      );
    }
    this.#rows.set(id, row);
    const key = Names.#loosely(id);
    this.#loose.set(key, this.#loose.has(key) ? undefined : id);
    return id;
  }

  find(text: string): string | undefined {
    return this.#rows.has(text) ? text : this.#loose.get(Names.#loosely(text));
  }

  need<Key extends string>(row: Row<Key>, key: Key, text = needText(row, key)): string {
    return this.find(text) ?? row.refuse(key, `there is no ${this.noun} ${quoted(text)}`);
  }
}

/** One import of tables. It fills a 3D project, and remembers the row of each part so that a fault can name it. */
export class Reading {
  readonly nodes = new Names('node');
  readonly members = new Names('member');
  readonly #origins = new WeakMap<object, { place: string }>();

  constructor(
    private readonly tables: readonly Table[],
    readonly project: Project,
    readonly notes: Notes,
    /** Whether the tables are our own export, in which an empty cell means that there is no value. */
    readonly isComplete: boolean,
  ) {}

  get units(): Units {
    return this.project.units;
  }

  rows<Key extends string>(...kinds: TableKind<Key>[]): Row<Key>[] {
    return rowsOf(this.tables, ...kinds);
  }

  /** Marks a part as coming from a row. */
  from<Part extends object, Key extends string>(row: Row<Key>, part: Part): Part {
    const kept = defined(part);
    this.#origins.set(kept, row);
    return kept;
  }

  needNumber<Key extends string>(row: Row<Key>, key: Key): number {
    return row.number(key, this.units) ?? row.refuse(key, 'needs a number');
  }

  /** Undefined where all three cells are empty. */
  vector<Key extends string>(
    row: Row<Key>,
    prefix: Key extends `${infer Name}.${Axis}` ? Name : never,
  ): Vector | undefined {
    const parts = AXES.map((axis) => row.number(`${prefix}.${axis}` as Key, this.units));
    return parts.some((part) => part !== undefined) ? parts.map((part) => part ?? 0) : undefined;
  }

  byFreedom<Key extends string>(
    row: Row<Key>,
    prefix: Key extends `${infer Name}.rx` ? Name : never,
  ): Partial<Record<Freedom, number>> {
    const entries = FREEDOMS.map((freedom) => [
      freedom,
      row.number(`${prefix}.${freedom}` as Key, this.units),
    ]);
    return defined(Object.fromEntries(entries));
  }

  /** The same faults, each at the row that its part came from. */
  atRows(problems: readonly Problem[]): InputError {
    return new InputError(
      problems.map(({ place, cause, path = [] }) => {
        let [part, found]: [unknown, string] = [this.project, place];
        path.forEach((key, depth) => {
          part = (part as Record<PropertyKey, unknown> | undefined)?.[key];
          const row = this.#origins.get(part as object);
          if (row) found = [row.place, ...path.slice(depth + 1, depth + 2)].join(', ');
        });
        return { place: found, cause };
      }),
    );
  }
}

export function rowsOf<Key extends string>(tables: readonly Table[], ...kinds: TableKind<Key>[]): Row<Key>[] {
  return (tables as Table<Key>[]).filter(({ kind }) => kinds.includes(kind)).flatMap(({ rows }) => rows);
}

import type { Units } from '../schema';
import { convert, type Quantity } from '../units';

/** The quantity of each field that has a unit, or a function that converts the field. */
type Rules<Part> = {
  [Key in keyof Part]?: Quantity | ((value: NonNullable<Part[Key]>) => Part[Key]);
};

export const FORCES = { force: 'force', moment: 'moment' } as const;

export function mapValues<Value>(
  record: Record<string, Value>,
  change: (value: Value, key: string) => Value,
): Record<string, Value> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value, key)]));
}

/** Converts parts of a project from the units of one file to those of another. */
export class Scaling {
  /** A model repeats few values many times, and rounding each is slow. */
  readonly #known = new Map<Quantity, Map<number, number>>();

  constructor(
    readonly from: Units,
    readonly to: Units,
  ) {}

  #number(value: number, quantity: Quantity): number {
    let known = this.#known.get(quantity);
    if (!known) this.#known.set(quantity, (known = new Map()));
    let converted = known.get(value);
    if (converted === undefined) known.set(value, (converted = convert(value, quantity, this.from, this.to)));
    return converted;
  }

  /** Every number in a value, however deep in lists and records. */
  all<Value>(value: Value, quantity: Quantity): Value {
    if (typeof value === 'number') return this.#number(value, quantity) as Value;
    if (Array.isArray(value)) return value.map((entry) => this.all(entry, quantity)) as Value;
    if (typeof value !== 'object' || value === null) return value;
    return mapValues(value as Record<string, unknown>, (entry) => this.all(entry, quantity)) as Value;
  }

  fields<Part extends object>(part: Part, rules: Rules<Part>): Part {
    const scaled = { ...part };
    for (const key in rules) {
      const [value, rule] = [part[key], rules[key]];
      if (value === undefined || value === null || rule === undefined) continue;
      scaled[key] = typeof rule === 'string' ? this.all(value, rule) : rule(value);
    }
    return scaled;
  }

  each<Part extends object>(parts: readonly Part[], rules: Rules<Part>): Part[] {
    return parts.map((part) => this.fields(part, rules));
  }
}

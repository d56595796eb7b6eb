import type { Project, Study } from './schema';
import { caseIdsOf } from './study-cases';

/** Two 32-bit lanes. */
type Hash = readonly [number, number];

// Projects are immutable, so an edit costs only the entries that it made.
const hashes = new WeakMap<object, Hash>();
const bits = new DataView(new ArrayBuffer(8));

function mix(state: number, word: number): number {
  const mixed = Math.imul(state ^ word, 0x85ebca6b);
  return Math.imul(mixed ^ (mixed >>> 15), 0xc2b2ae35) ^ (mixed >>> 13);
}

function hashText(text: string): Hash {
  let [a, b] = [0x1f83d9ab, 0x5be0cd19];
  for (let index = 0; index < text.length; index++) {
    a = mix(a, text.charCodeAt(index));
    b = mix(b, a);
  }
  return [a, b];
}

function hashNumber(value: number): Hash {
  // Adding zero turns −0 into the 0 that a saved file would hold.
  bits.setFloat64(0, value + 0);
  const a = mix(mix(0x6a09e667, bits.getInt32(0)), bits.getInt32(4));
  return [a, mix(a, bits.getInt32(0))];
}

function hashList(list: readonly unknown[]): Hash {
  let [a, b] = [0x3c6ef372, 0x510e527f];
  for (const entry of list) {
    const hash = hashOf(entry);
    a = mix(a, hash[0]);
    b = mix(b, hash[1]);
  }
  return [a, b];
}

/** A sum, because reading a file may put the fields in another order. */
function hashFields(fields: Record<string, unknown>): Hash {
  let [a, b] = [0, 0];
  for (const key in fields) {
    if (fields[key] === undefined) continue;
    const [name, value] = [hashText(key), hashOf(fields[key])];
    a = (a + mix(name[0], value[0])) | 0;
    b = (b + mix(name[1], value[1])) | 0;
  }
  return [a, b];
}

function hashOf(value: unknown): Hash {
  if (typeof value === 'number') return hashNumber(value);
  if (typeof value !== 'object' || value === null) return hashText(String(value));
  let hash = hashes.get(value);
  if (!hash) {
    hash = Array.isArray(value) ? hashList(value) : hashFields(value as Record<string, unknown>);
    hashes.set(value, hash);
  }
  return hash;
}

function loadsOf({ loadCases, combinations }: Project, study: Study | undefined, own: string[]): unknown[] {
  const named = new Set([own, study?.limits?.displacement?.map(({ cases }) => cases ?? []) ?? []].flat(2));
  const combined = combinations.filter(({ id }) => named.has(id));
  const needed = ({ id }: { id: string }): boolean =>
    named.has(id) || combined.some(({ factors }) => Object.hasOwn(factors, id));
  return [loadCases.filter(needed), combined];
}

/** Changes with anything that the study's answer depends on, and survives saving and opening. */
export function fingerprint(project: Project, studyId: string): string {
  const { name, notes, results, studies, loadCases, combinations, ...structure } = project;
  const study = studies.find(({ id }) => id === studyId);
  // Naming the cases that it took anyway asks nothing new.
  const cases = caseIdsOf(project, study);
  return hashList([structure, loadsOf(project, study, cases), { ...study, name: undefined, cases }])
    .map((lane) => (lane >>> 0).toString(16).padStart(8, '0'))
    .join('');
}

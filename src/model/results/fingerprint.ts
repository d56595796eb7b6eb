import type { Project, Study } from '../schema';
import { caseIdsOf } from '../studies/study-cases';

/** The two 32-bit lanes of the latest hash. They are passed here, as a large model has a million parts to hash. */
const lanes = new Int32Array(2);
/** Projects are immutable, so an edit costs only the long lists that it changed. */
const longLists = new WeakMap<object, Int32Array>();
const LONG = 16;
const bits = new DataView(new ArrayBuffer(8));

function mix(state: number, word: number): number {
  const mixed = Math.imul(state ^ word, 0x85ebca6b);
  return Math.imul(mixed ^ (mixed >>> 15), 0xc2b2ae35) ^ (mixed >>> 13);
}

function give(a: number, b: number): void {
  lanes[0] = a;
  lanes[1] = b;
}

function hashText(text: string): void {
  let a = 0x1f83d9ab;
  let b = 0x5be0cd19;
  for (let index = 0; index < text.length; index++) {
    a = mix(a, text.charCodeAt(index));
    b = mix(b, a);
  }
  give(a, b);
}

function hashNumber(value: number): void {
  // Adding zero turns −0 into the 0 that a saved file would hold.
  bits.setFloat64(0, value + 0);
  const a = mix(mix(0x6a09e667, bits.getInt32(0)), bits.getInt32(4));
  give(a, mix(a, bits.getInt32(0)));
}

function hashList(list: readonly unknown[]): void {
  const known = list.length > LONG && longLists.get(list);
  if (known) return lanes.set(known);
  let a = 0x3c6ef372;
  let b = 0x510e527f;
  for (const entry of list) {
    hash(entry);
    a = mix(a, lanes[0]);
    b = mix(b, lanes[1]);
  }
  give(a, b);
  if (list.length > LONG) longLists.set(list, lanes.slice());
}

/** A sum, because reading a file may put the fields in another order. */
function hashFields(fields: Record<string, unknown>): void {
  let a = 0;
  let b = 0;
  for (const key in fields) {
    if (fields[key] === undefined) continue;
    hashText(key);
    const nameA = lanes[0];
    const nameB = lanes[1];
    hash(fields[key]);
    a = (a + mix(nameA, lanes[0])) | 0;
    b = (b + mix(nameB, lanes[1])) | 0;
  }
  give(a, b);
}

function hash(value: unknown): void {
  if (typeof value === 'number') hashNumber(value);
  else if (typeof value !== 'object' || value === null) hashText(String(value));
  else if (Array.isArray(value)) hashList(value);
  else hashFields(value as Record<string, unknown>);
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
  hashList([structure, loadsOf(project, study, cases), { ...study, name: undefined, cases }]);
  return Array.from(lanes, (lane) => (lane >>> 0).toString(16).padStart(8, '0')).join('');
}

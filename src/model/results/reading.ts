import { peakOf } from '../numbers';
import type { CaseResult } from '../schema';

/** Ids are the user's own words, and "constructor" must not find Object's. */
export function entry<Value>(record: Record<string, Value> | undefined, id: string): Value | undefined {
  return record && Object.hasOwn(record, id) ? record[id] : undefined;
}

/** The axial force of largest magnitude in a member. `axial` alone holds a beam's at mid-length. */
export function peakAxial({ axial, beams }: CaseResult, member: string): number | undefined {
  const along = entry(beams, member)?.axial;
  return along ? peakOf(along) : entry(axial, member);
}

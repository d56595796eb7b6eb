import type { Project, Result } from '../schema';
import { distance } from '../vector';

/** One catalogue section in one material. */
export interface ScheduleRow {
  section: string;
  material: string;
  area: number;
  members: string[];
  /** Of all its members together, from node to node. */
  length: number;
  weight?: number;
  /** The largest in any member and case. */
  utilisation: number;
}

/** The catalogue sections of a result, the smallest first. */
export function sectionSchedule({ members, materials }: Project, result: Result): ScheduleRow[] {
  const materialOf = new Map(members.map(({ id, material }) => [id, material]));
  const cases = Object.values(result.cases);
  const rows = new Map<string, ScheduleRow>();
  for (const [id, { section, catalogue, area, from, to }] of Object.entries(result.members)) {
    if (section === undefined || area === 0) continue;
    const material = materialOf.get(id) ?? '';
    const key = JSON.stringify([section, catalogue, material]);
    const row = rows.get(key) ?? { section, material, area, members: [], length: 0, utilisation: 0 };
    rows.set(key, row);
    row.members.push(id);
    row.length += distance(result.nodes[from].at, result.nodes[to].at);
    row.utilisation = Math.max(row.utilisation, ...cases.map(({ utilisation }) => utilisation[id] ?? 0));
  }
  return [...rows.values()]
    .map((row) => {
      const unitWeight = materials.find(({ id }) => id === row.material)?.unitWeight;
      return { ...row, weight: unitWeight === undefined ? undefined : unitWeight * row.area * row.length };
    })
    .sort((a, b) => a.area - b.area);
}

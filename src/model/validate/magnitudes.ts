import type { Project } from '../schema';
import { MAGNITUDES } from '../size-limits';
import type { Report } from './place';

function visit(part: object, path: PropertyKey[], least: number, report: Report): void {
  const inspect = (value: unknown, key: PropertyKey): void => {
    if (typeof value === 'object' && value !== null) {
      path.push(key);
      visit(value, path, least, report);
      path.pop();
    } else if (typeof value === 'number' && value !== 0) {
      if (Math.abs(value) > MAGNITUDES.most)
        report([...path, key], `is too large to compute with: the limit is ${MAGNITUDES.most}`);
      if (Math.abs(value) < least)
        report([...path, key], `is too small to compute with: the limit is ${least}`);
    }
  };
  if (Array.isArray(part)) part.forEach(inspect);
  else for (const key in part) inspect(Reflect.get(part, key), key);
}

/** Stiffnesses are products of several numbers, and must stay finite. Elsewhere a tiny number is only round-off. */
export function checkMagnitudes(project: Project, report: Report): void {
  const { materials, sections, catalogues, results, ...rest } = project;
  visit({ materials, sections, catalogues }, [], MAGNITUDES.least, report);
  visit(rest, [], 0, report);
}

import type { Project } from '../schema';
import { MAGNITUDES } from '../size-limits';
import type { Report } from './place';

function inspect(value: unknown, path: PropertyKey[], least: number, report: Report): void {
  if (typeof value === 'number' && value !== 0) {
    if (Math.abs(value) > MAGNITUDES.most)
      report(path, `is too large to compute with: the limit is ${MAGNITUDES.most}`);
    if (Math.abs(value) < least) report(path, `is too small to compute with: the limit is ${least}`);
  }
  if (typeof value !== 'object' || value === null) return;
  const last = path.push(0) - 1;
  if (Array.isArray(value)) {
    for (let at = 0; at < value.length; at++) {
      path[last] = at;
      inspect(value[at], path, least, report);
    }
  } else {
    for (const key in value) {
      path[last] = key;
      inspect((value as Record<string, unknown>)[key], path, least, report);
    }
  }
  path.pop();
}

/** Stiffnesses are products of several numbers, and must stay finite. Elsewhere a tiny number is only round-off. */
export function checkMagnitudes(project: Project, report: Report): void {
  const { materials, sections, catalogues, results, ...rest } = project;
  inspect({ materials, sections, catalogues }, [], MAGNITUDES.least, report);
  inspect(rest, [], 0, report);
}

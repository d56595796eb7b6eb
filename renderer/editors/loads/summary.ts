import { loadsOf, momentVector, targetOf, type Load, type LoadKind } from '../../../src/model/edits/loads';
import { isRotation } from '../../../src/model/edits/supports';
import type { LoadCase, Vector } from '../../../src/model/schema';
import { AXES } from '../../../src/model/schema/basics';
import { formatCount, formatQuantity, type Display, type Quantity } from '../../../src/model/units';

/** Loads that read the same, and what they act on. */
export interface LoadGroup {
  kind: LoadKind;
  figures: string;
  where: string;
  nodes: string[];
  members: string[];
}

function describe(load: Load, display: Display): string {
  const components = (vector: Vector, quantity: Quantity, prefix = ''): string[] =>
    vector.flatMap((value, axis) =>
      value === 0 ? [] : `${prefix}${AXES[axis]} ${formatQuantity(value, quantity, display)}`,
    );
  if ('change' in load) return formatQuantity(load.change, 'temperature', display);
  if ('displacement' in load) {
    return Object.entries(load.displacement)
      .map(
        ([freedom, value]) =>
          `${freedom} ${formatQuantity(value, isRotation(freedom) ? 'rotation' : 'displacement', display)}`,
      )
      .join(', ');
  }
  if ('corners' in load) return components(load.force, 'pressure').join(', ');
  if ('node' in load || 'at' in load)
    return [...components(load.force, 'force'), ...components(momentVector(load.moment), 'moment', 'r')].join(
      ', ',
    );
  return [load.force, ...(load.endForce ? [load.endForce] : [])]
    .map((force) => components(force, 'lineLoad').join(', ') || '0')
    .join(' to ');
}

export function loadGroups(loadCase: LoadCase, kind: LoadKind, display: Display): LoadGroup[] {
  const alike = new Map<string, Load[]>();
  for (const load of loadsOf(loadCase, kind)) {
    const figures = describe(load, display) || 'Zero';
    if (!alike.get(figures)?.push(load)) alike.set(figures, [load]);
  }
  return [...alike].map(([figures, loads]) => {
    const [nodes, members] = (['nodes', 'members'] as const).map((key) => [
      ...new Set(loads.flatMap((load) => targetOf(load)[key] ?? [])),
    ]);
    const [ids, noun] = members.length > 0 ? [members, 'member'] : [nodes, 'node'];
    const where =
      kind === 'area'
        ? formatCount(loads.length, 'panel')
        : ids.length === 1
          ? ids[0]
          : formatCount(ids.length, noun);
    return { kind, figures, where, nodes, members };
  });
}

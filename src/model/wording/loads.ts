import { isRotation } from '../freedoms';
import { endLoads } from '../loads/end-loads';
import { InputError } from '../input-error';
import { loadsOf, momentVector, targetOf, type Load, type LoadKind } from '../loads/kinds';
import type { LoadCase, Project, Vector } from '../schema';
import { AXES } from '../schema/basics';
import { panelArea } from '../loads/share-area-load';
import { formatCount, formatNumber, formatQuantity, unitSymbol, type Display, type Quantity } from '../units';
import { add, norm, scale, zeros } from '../vector';

/** Loads that read the same, and what they act on. */
interface LoadGroup {
  kind: LoadKind;
  figures: string;
  where: string;
  nodes: string[];
  members: string[];
}

export function describeLoad(load: Load, display: Display): string {
  const components = (vector: Vector, quantity: Quantity, letter: string): string => {
    const figures = vector.flatMap((value, axis) =>
      value === 0 ? [] : `${letter}${AXES[axis]} ${formatNumber(value, quantity, display)}`,
    );
    return figures.length > 0 ? `${figures.join(', ')} ${unitSymbol(quantity, display)}` : '';
  };
  if ('change' in load) return formatQuantity(load.change, 'temperature', display);
  if ('displacement' in load) {
    return Object.entries(load.displacement)
      .map(
        ([freedom, value]) =>
          `${freedom} ${formatQuantity(value, isRotation(freedom) ? 'rotation' : 'displacement', display)}`,
      )
      .join(', ');
  }
  if ('corners' in load) return components(load.force, 'pressure', 'p');
  if ('node' in load || 'at' in load) {
    return [components(load.force, 'force', 'F'), components(momentVector(load.moment), 'moment', 'M')]
      .filter(Boolean)
      .join(' · ');
  }
  const start = components(load.force, 'lineLoad', 'q');
  return load.endForce ? `${start || '0'} → ${components(load.endForce, 'lineLoad', 'q') || '0'}` : start;
}

export function describeForce(force: Vector, display: Display): string {
  return describeLoad({ node: '', force }, display);
}

/** The sum of the applied forces, or undefined while a panel is unsound. */
export function totalForce(project: Project, loadCase: LoadCase): Vector | undefined {
  const { nodal = [], area = [], distributed, point } = loadCase;
  try {
    const members = new Map(distributed || point ? project.members.map((member) => [member.id, member]) : []);
    const forces = [
      ...[...nodal, ...endLoads(project, loadCase, members)].map(({ force }) => force),
      ...area.map((load) => scale(load.force, panelArea(project, load))),
    ];
    const roundOff = 1e-12 * forces.reduce((sum, force) => sum + norm(force), 0);
    return forces
      .reduce(add, zeros(project.dimension))
      .map((value) => (Math.abs(value) > roundOff ? value : 0));
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export function loadGroups(loadCase: LoadCase, kind: LoadKind, display: Display): LoadGroup[] {
  const alike = new Map<string, Load[]>();
  for (const load of loadsOf(loadCase, kind)) {
    const figures = describeLoad(load, display) || 'Zero';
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

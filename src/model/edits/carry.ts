import { momentFrom, momentVector, targetOf, type Load } from '../loads/kinds';
import type { Freedom, Project, Settlement, Vector } from '../schema';
import { AXES } from '../schema/basics';
import { cross, dot, scale, zeros } from '../vector';
import { listGridNodes } from './grid-nodes';
import { patch, rewrite } from './lists';
import { loadCheck } from './loads';
import { fromOtherEnd } from './merge';
import type { Motion } from './motion';
import { cleanPoint } from './node-placer';
import { rewriteCases } from './references';
import { supportsByNode } from './supports';
import { turnSupport } from './turn-support';

/** One copy: what stands in it for each original node and member. A member that was there already may run the other way. */
export interface Image {
  motion: Motion;
  nodes: ReadonlyMap<string, string>;
  members: ReadonlyMap<string, { id: string; isReversed: boolean }>;
}

function turnForce(force: Vector, { direction }: Motion): Vector {
  return direction ? cleanPoint(direction(force)) : force;
}

/** A moment or a rotation is an axial vector, m′ = det(R)·R·m: a reflection reverses its sense. */
function turnAxial(vector: Vector, motion: Motion): Vector {
  const [x, y, z] = AXES.map((_, axis) => turnForce(zeros(3).with(axis, 1), motion));
  return scale(turnForce(vector, motion), Math.sign(dot(cross(x, y), z)));
}

function turnDisplacement(given: Settlement['displacement'], motion: Motion): Settlement['displacement'] {
  const entries = (['', 'r'] as const).flatMap((prefix) => {
    const freedoms = AXES.map((axis): Freedom => `${prefix}${axis}`);
    const vector = freedoms.map((freedom) => given[freedom] ?? 0);
    return (prefix ? turnAxial : turnForce)(vector, motion).map((value, axis) => [freedoms[axis], value]);
  });
  return Object.fromEntries(entries.filter(([, value]) => value !== 0));
}

function turnLoad(load: Load, motion: Motion, dimension: 2 | 3): Load {
  if ('displacement' in load) return { ...load, displacement: turnDisplacement(load.displacement, motion) };
  if ('change' in load) return load;
  return {
    ...load,
    force: turnForce(load.force, motion),
    ...('endForce' in load && load.endForce && { endForce: turnForce(load.endForce, motion) }),
    ...('moment' in load &&
      load.moment && { moment: momentFrom(turnAxial(momentVector(load.moment), motion), dimension) }),
  };
}

/** The load on the copy of what it acts on, if all of that was copied. */
function relocate(load: Load, { nodes, members }: Image): Load | undefined {
  if ('node' in load) {
    const node = nodes.get(load.node);
    return node === undefined ? undefined : { ...load, node };
  }
  if ('corners' in load) {
    const corners = load.corners.flatMap((id) => nodes.get(id) ?? []);
    return corners.length === load.corners.length ? { ...load, corners } : undefined;
  }
  const copy = members.get(load.member);
  if (!copy) return undefined;
  return { ...(copy.isReversed && 'force' in load ? fromOtherEnd(load) : load), member: copy.id };
}

function placeOf(load: Load): string {
  const { nodes = [], members = [] } = targetOf(load);
  return JSON.stringify([...nodes, ...members].sort());
}

function carryLoads(project: Project, images: readonly Image[]): Project {
  const check = loadCheck(project);
  const carried = <Kind extends Load>(loads: Kind[] | undefined): Kind[] | undefined => {
    if (!loads) return undefined;
    const taken = new Set(loads.map(placeOf));
    const added = images.flatMap((image) => {
      const placed = loads.flatMap((load) => relocate(load, image) ?? []);
      const fresh = placed.filter((load) => !taken.has(placeOf(load)));
      for (const load of fresh) taken.add(placeOf(load));
      return fresh.map((load) => turnLoad(load, image.motion, project.dimension) as Kind);
    });
    added.forEach(check);
    return added.length > 0 ? loads.concat(added) : loads;
  };
  return rewriteCases(project, (loadCase) => ({
    nodal: carried(loadCase.nodal),
    distributed: carried(loadCase.distributed),
    point: carried(loadCase.point),
    area: carried(loadCase.area),
    settlements: carried(loadCase.settlements),
    temperature: carried(loadCase.temperature),
  }));
}

/** Gives the copies the supports, masses and loads of their originals. Whatever has its own of a kind keeps just that. */
export function carryAttached(project: Project, images: readonly Image[]): Project {
  const originals = supportsByNode(project);
  const held = new Set(originals.keys());
  const supports = [...project.supports];
  const masses = new Map<string, number>();
  const weighted = project.nodes.filter(({ mass }) => mass);
  for (const { nodes, motion } of images) {
    for (const support of originals.values()) {
      const node = nodes.get(support.node);
      if (node === undefined || held.has(node)) continue;
      held.add(node);
      supports.push({ ...turnSupport(support, motion, project.dimension), node });
    }
    for (const { id, mass = 0 } of weighted) {
      const node = nodes.get(id);
      if (node !== undefined) masses.set(node, mass);
    }
  }
  const weighable = listGridNodes(project, masses.keys());
  const supported = patch(weighable, {
    supports: supports.length > project.supports.length ? supports : project.supports,
    nodes: rewrite(weighable.nodes, (node) => patch(node, { mass: node.mass ?? masses.get(node.id) })),
  });
  return carryLoads(supported, images);
}

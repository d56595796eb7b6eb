import { dot } from '../../../linalg/vector';
import { weightFactor, withoutSelfWeight } from '../../../mechanics/loading';
import { handedToEnds } from '../../../mechanics/members/end-loads';
import type { Material, Vector3 } from '../../../mechanics/structure';
import { freeDirections, withSpringsFixed } from '../../../mechanics/supports';
import { AXES, distance, vectorAt } from '../../../mechanics/vector3';
import { boundsOf } from '../../candidates/boxes';
import { CandidateSet } from '../../candidates/candidate-set';
import { priceOf } from '../../costs';
import type { Box, Task } from '../../task';
import { type Anchor, anchorsOf } from './anchors';

/** Members of one material share one object. */
export interface BarMaterial {
  tension: number;
  compression: number;
  modulus: number;
  unitWeight: number;
  /** The objective for a unit volume. */
  price: number;
}

export interface Bar {
  from: number;
  to: number;
  length: number;
  material: BarMaterial;
  /** Its place among the project's members; −1 for a candidate. */
  member: number;
}

interface GroundCase {
  /** Its place among the task's loadings. */
  loading: number;
  /** Three a node, less what goes straight into the supports. */
  forces: Float64Array;
  /** The factor on the bars' own weight. */
  gravity: number;
}

/** A layout problem in units of its own extent, total load, strength and stiffness, so that the file's never matter. */
export interface Ground {
  dimension: 2 | 3;
  nodes: Vector3[];
  supported: number[];
  loaded: number[];
  /** By node, the directions in which bars must balance it, and those in which it can move. Springs differ. */
  free: (readonly Vector3[])[];
  movable: (readonly Vector3[])[];
  springs: Map<number, Vector3>;
  /** Restraints that take no force. They count as free above, and a basis holds them where it must. */
  anchors: Anchor[];
  /** Cases with no load are left out. */
  cases: GroundCase[];
  hasSelfWeight: boolean;
  /** κ = τσ/E, all that is left of the stability factor; 0 without a stability limit. */
  kappa: number;
  jointCost: number;
  listed: { bars: Bar[]; min: number; max: number }[];
  /** Members whose area may only be zero. */
  barred: Bar[];
  candidates?: { set: CandidateSet; material: BarMaterial; maxArea: number; voids: Box[] };
  /** One scaled unit of each, in the task's units. */
  unit: { length: number; force: number; area: number; objective: number };
}

export function axisOf({ nodes }: Ground, { from, to, length }: Bar): Vector3 {
  const a = nodes[from];
  const b = nodes[to];
  return [(b[0] - a[0]) / length, (b[1] - a[1]) / length, (b[2] - a[2]) / length];
}

/** The bar's axis, then its one or two normals. */
export function triadOf(ground: Ground, bar: Bar): Vector3[] {
  const axis = axisOf(ground, bar);
  const [x, y, z] = axis;
  const level = Math.hypot(x, y);
  const side: Vector3 = level > 0 ? [-y / level, x / level, 0] : [0, 1, 0];
  return ground.dimension === 2 ? [axis, side] : [axis, side, [-z * side[1], z * side[0], level]];
}

/** Each loading as nodal forces along the given directions. Self-weight is left to the unknown areas. */
function casesOf({ structure, loadings, caseCount }: Task, directions: Ground['free']): GroundCase[] {
  return loadings.slice(0, caseCount).map((own, loading) => {
    const handed = handedToEnds(structure, withoutSelfWeight(own));
    const forces = new Float64Array(3 * directions.length);
    directions.forEach((ways, node) => {
      const force = handed.subarray(6 * node, 6 * node + 3);
      for (const way of ways) {
        const along = dot(way, force);
        if (Math.abs(along) <= 1e-14 * Math.hypot(...force)) continue;
        for (let c = 0; c < 3; c++) forces[3 * node + c] += along * way[c];
      }
    });
    return { loading, forces, gravity: weightFactor(own) };
  });
}

function totalLoad({ forces }: GroundCase): number {
  let total = 0;
  for (let c = 0; c < forces.length; c += 3) total += Math.hypot(forces[c], forces[c + 1], forces[c + 2]);
  return total;
}

export function groundOf(task: Task): Ground {
  const { structure, variables, candidates, limits } = task;
  const { dimension, members, supports } = structure;
  const unsupported = freeDirections(undefined, dimension);
  const movable = structure.nodes.map((): readonly Vector3[] => unsupported);
  const free = movable.slice();
  for (const support of supports) {
    movable[support.node] = freeDirections(support, dimension);
    free[support.node] = freeDirections(withSpringsFixed(support), dimension);
  }
  const cases = casesOf(task, task.theory === 'elastic' ? movable : free).filter(
    (loadCase) => loadCase.gravity !== 0 || totalLoad(loadCase) > 0,
  );

  const anchors = anchorsOf(structure, cases);
  for (const { node, axis } of anchors) {
    movable[node] = [...movable[node], AXES[axis]];
    free[node] = [...free[node], AXES[axis]];
  }

  const materials = new Set(members.map(({ material }) => material));
  if (candidates) materials.add(candidates.material);
  const largest = (of: (material: Material) => number): number => Math.max(...[...materials].map(of));

  const lengthOf = (member: number): number =>
    distance(structure.nodes[members[member].from], structure.nodes[members[member].to]);
  const leastWeight = variables.reduce(
    (sum, { members: own, min }) =>
      own.reduce(
        (total, member) => total + min * lengthOf(member) * members[member].material.unitWeight,
        sum,
      ),
    0,
  );
  const { min: low, max: high } = boundsOf(structure.nodes);
  const length = distance(low, high) || 1;
  const force = Math.max(0, ...cases.map((own) => totalLoad(own) + Math.abs(own.gravity) * leastWeight)) || 1;
  const stress = largest(({ tension, compression }) => Math.max(tension, compression));
  const modulus = largest(({ E }) => E);
  const price = largest((material) => priceOf(task, material));
  const area = force / stress;

  const place = ([x, y, z]: Vector3): Vector3 => [
    (x - low[0]) / length,
    (y - low[1]) / length,
    (z - low[2]) / length,
  ];
  const nodes = structure.nodes.map(place);
  const scaled = new Map<Material, BarMaterial>();
  const materialOf = (material: Material): BarMaterial => {
    const known = scaled.get(material) ?? {
      tension: material.tension / stress,
      compression: material.compression / stress,
      modulus: material.E / modulus,
      unitWeight: (material.unitWeight * length) / stress,
      price: priceOf(task, material) / price,
    };
    scaled.set(material, known);
    return known;
  };
  const barOf = (member: number): Bar => {
    const { from, to, material } = members[member];
    return { from, to, length: distance(nodes[from], nodes[to]), material: materialOf(material), member };
  };
  const springs = new Map<number, Vector3>();
  for (const { node, springs: k } of supports) {
    const relative = (axis: number): number => ((k?.[axis] ?? 0) * length) / (modulus * area);
    if (k) springs.set(node, [relative(0), relative(1), relative(2)]);
  }
  return {
    dimension,
    nodes,
    supported: supports.map(({ node }) => node),
    loaded: [...nodes.keys()].filter((node) =>
      cases.some(({ forces }) => vectorAt(forces, 3 * node).some(Boolean)),
    ),
    free,
    movable,
    springs,
    anchors,
    cases: cases.map((own) => ({ ...own, forces: own.forces.map((value) => value / force) })),
    hasSelfWeight: cases.some(({ gravity }) => gravity !== 0),
    kappa: ((limits.stability ?? 0) * stress) / modulus,
    jointCost: task.jointCost / length,
    listed: variables
      .filter(({ max }) => max > 0)
      .map(({ members: own, min, max }) => ({ bars: own.map(barOf), min: min / area, max: max / area })),
    barred: variables.filter(({ max }) => max === 0).flatMap(({ members: own }) => own.map(barOf)),
    candidates:
      candidates && candidates.maxArea > 0
        ? {
            set: new CandidateSet(structure, candidates),
            material: materialOf(candidates.material),
            maxArea: candidates.maxArea / area,
            voids: candidates.voids.map(({ min, max }) => ({ min: place(min), max: place(max) })),
          }
        : undefined,
    unit: { length, force, area, objective: length * area * price },
  };
}

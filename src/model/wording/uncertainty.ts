import type { LimitCheck, Uncertainty } from '../schema';
import { AXES } from '../schema/basics';
import { formatCount, type Wording } from '../units';
import { uniformLoadOf, unitForceOf, type Loads } from '../loads/node-loads';

export const TOLERANCES = {
  areas: { noun: 'Areas', hint: 'Each member’s area, either way.', quantity: 'percent' },
  modulus: { noun: 'Stiffness', hint: 'Each member’s modulus E, either way.', quantity: 'percent' },
  positions: { noun: 'Joints', hint: 'Each coordinate of each unsupported node.', quantity: 'displacement' },
} as const;
export type Tolerance = keyof typeof TOLERANCES;
export const TOLERANCE_KEYS = Object.keys(TOLERANCES) as Tolerance[];

export function directionWords(axes: readonly number[], dimension: number): string {
  if (axes.length === dimension) return 'in any direction';
  if (axes.length === 1) return axes[0] === dimension - 1 ? 'up or down' : `along ${AXES[axes[0]]}`;
  return axes.includes(2) ? `in the ${AXES[axes[0]]}–z plane` : 'in any level direction';
}

/** A size of the loads as a force, where it stands for one. */
export function loadSizeWords(loads: Loads, size: number, units: Wording): string {
  const force = unitForceOf(loads);
  return force === undefined
    ? `${units.number(size, 'ratio')} × the patterns`
    : units.format(size * force, 'force');
}

function loadSentence(loads: Loads, size: string, dimension: number): string {
  const isBox = loads.set === 'box';
  const uniform = uniformLoadOf(loads);
  if (loads.patterns !== 'all' && !uniform) {
    const together = isBox ? 'all at once' : 'in one shared allowance';
    return `Loads may vary by ${size} (${loads.patterns.length} listed), ${together}.`;
  }
  const { nodes, axes = [0, 1, 2].slice(0, dimension) } = uniform ?? {};
  const way =
    isBox && axes.length > 1
      ? `along each of ${axes.map((axis) => AXES[axis]).join(', ')}`
      : directionWords(axes, dimension);
  if (nodes?.length === 1) return `Node ${nodes[0]} may take ${size} ${way}.`;
  const these = nodes ? formatCount(nodes.length, 'node') : 'the free nodes';
  return isBox
    ? `Each of ${these} may take ${size} ${way}, all at once.`
    : `Any one of ${these} may take ${size} ${way}, or several share it.`;
}

/** With `isSought`, the size of the loads is what the study is to find. */
export function sentencesOf(
  { loads, ...tolerances }: Uncertainty,
  dimension: number,
  units: Wording,
  isSought = false,
): string[] {
  const size = loads && (isSought ? 'a load of unknown size' : loadSizeWords(loads, loads.size ?? 1, units));
  return [
    ...(loads && size ? [loadSentence(loads, size, dimension)] : []),
    ...TOLERANCE_KEYS.flatMap((key) => {
      const [tolerance, { noun, quantity }] = [tolerances[key], TOLERANCES[key]];
      const together = tolerance?.set === 'box' ? 'all at once' : 'in one shared allowance';
      return tolerance ? `${noun} may be ${units.format(tolerance.size, quantity)} off, ${together}.` : [];
    }),
  ];
}

export function placeWords({
  member,
  node,
  direction,
}: Pick<LimitCheck, 'member' | 'node'> & { direction?: string }): string {
  if (member !== undefined) return `Member ${member}`;
  return node === undefined ? 'Whole structure' : `Node ${node}${direction ? `, ${direction}` : ''}`;
}

import type { Loading } from '../../../solver/mechanics/structure';
import type { Model } from '../../../solver/mechanics/model/model';
import type { Deck, Term } from './deck';
import type { Layout } from './steps';

function largestAxis(vector: readonly number[], among: readonly number[]): number {
  return among.reduce((best, axis) => (Math.abs(vector[axis]) > Math.abs(vector[best]) ? axis : best));
}

/** A spring this many times stiffer than the stiffest member gives way by nothing that is printed. */
const RIGID = 1e9;

/**
 * CalculiX 2.20 works out wrong forces in U1, and so cannot move a support of a frame. Each freedom that settles gets a
 * stiff spring instead, which a load stretches by the settlement. Gives their stiffnesses, by place.
 */
export function jacksOf({ live }: Model, loadings: readonly Loading[]): Map<number, number> {
  const stiffest = (power: number): number =>
    live.reduce((most, { rigidity, length }) => Math.max(most, rigidity * length ** power), 0);
  const settlements = live.some(({ isBeam }) => isBeam)
    ? loadings.flatMap((loading) => loading.settlements)
    : [];
  const [along, about] = [RIGID * stiffest(-1), RIGID * stiffest(1)];
  return new Map(settlements.map(({ node, freedom }) => [6 * node + freedom, freedom < 3 ? along : about]));
}

/** Writes springs and inclined rollers, and gives the freedoms to hold: those fixed, and those at the `idle` places. */
export function writeSupports(
  deck: Deck,
  { model, has, jacks }: Pick<Layout, 'model' | 'has' | 'jacks'>,
  idle: ReadonlySet<number>,
): Term[] {
  const { structure, freedoms } = model;
  return structure.nodes.flatMap((at, node) => {
    const { fixed = [], springs = [], normal } = freedoms.supports.get(node) ?? {};
    const held = new Set<number>(fixed);
    const free = (): number[] => [0, 1, 2].filter((axis) => has(node, axis) && !held.has(axis));
    for (let slot = 0; slot < 6; slot++) {
      const direction = idle.has(6 * node + slot) && freedoms.direction(6 * node + slot);
      if (direction) held.add(slot < 3 && normal && has(node, 0) ? largestAxis(direction, free()) : slot);
    }
    if (normal && free().some((axis) => Math.abs(normal[axis]) > 1e-9)) {
      const first = largestAxis(normal, free());
      const axes = [first, ...[0, 1, 2].filter((axis) => axis !== first)];
      deck.equation(axes.map((axis) => [node + 1, axis + 1, normal[axis]]));
    }
    for (let freedom = 0; freedom < 6; freedom++) {
      const jack = jacks.get(6 * node + freedom);
      if (jack) held.delete(freedom);
      const stiffness = jack ?? springs[freedom];
      if (!stiffness || !has(node, freedom)) continue;
      if (freedom < 3) deck.spring(node + 1, freedom + 1, stiffness);
      else deck.springOn([[node + 1, freedom + 1, 1]], at, stiffness);
    }
    return [...held]
      .filter((freedom) => has(node, freedom))
      .map((freedom): Term => [node + 1, freedom + 1, 0]);
  });
}

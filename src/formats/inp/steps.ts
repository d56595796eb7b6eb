import { addNodalLoads } from '../../../solver/mechanics/members/end-loads';
import { localAxes } from '../../../solver/mechanics/geometry';
import { equivalentForces } from '../../../solver/mechanics/members/load-terms';
import { scatterToNodes } from '../../../solver/mechanics/members/member-ends';
import { MemberLoads } from '../../../solver/mechanics/members/member-loads';
import type { Model } from '../../../solver/mechanics/model/model';
import type { Loading } from '../../../solver/mechanics/structure';
import { realText } from '../exporting/real-text';
import { reals, type Deck, type Term } from './deck';
import type { Ends } from './members';

/** What the steps of one deck share. */
export interface Layout {
  model: Model;
  isFrame: boolean;
  /** By member; none for one that has vanished. */
  ends: readonly (Ends | undefined)[];
  /** Freedoms that are held, at 0 unless they settle. */
  held: readonly Term[];
  /** See `jacksOf`. */
  jacks: ReadonlyMap<number, number>;
  /** Whether the deck has this freedom, from 0 to 5, of this node, from 0. */
  has(node: number, freedom: number): boolean;
}

/** A force below this share of the largest is round-off. */
const NOISE = 1e-13;

/** By place, six to a node of the deck. Loads along a beam become the end forces that do the same work. */
function nodalForces({ model, ends }: Layout, loading: Loading): Map<number, number> {
  const { structure, elements } = model;
  const forces = new Map(
    addNodalLoads(new Float64Array(6 * structure.nodes.length), loading.nodal).entries(),
  );
  const add = (place: number, value: number): void =>
    void forces.set(place, (forces.get(place) ?? 0) + value);
  const loads = new MemberLoads(structure, loading);
  for (const element of elements) {
    const { carried, handed, thermal } = loads.on(element);
    const { from, to } = element.member;
    const [first, last] = ends[element.index] ?? [from + 1, to + 1];
    const onEnd = (place: number, value: number): void =>
      add(6 * ((Math.floor(place / 6) === from ? first : last) - 1) + (place % 6), value);
    scatterToNodes(element, equivalentForces(handed, false), add);
    scatterToNodes(element, equivalentForces(carried, true), onEnd);
    if (thermal === 0) continue;
    localAxes(structure, element.member)[0].forEach((part, axis) => {
      onEnd(6 * from + axis, -thermal * part);
      onEnd(6 * to + axis, thermal * part);
    });
  }
  return forces;
}

/** A static step that owes nothing to the one before. Gives the nodes with a load that no element takes. */
export function writeStep(deck: Deck, layout: Layout, loading: Loading): number[] {
  const { model, isFrame, held, jacks, has } = layout;
  const { nodes, members, dimension, gravity } = model.structure;
  deck.add('*STEP', '*STATIC', '*BOUNDARY, OP=NEW');
  if (dimension === 2) deck.add(`JOINTS, 3, ${isFrame ? 5 : 3}`);
  const settled = new Map<number, number>();
  for (const { node, freedom, displacement } of loading.settlements)
    settled.set(6 * node + freedom, (settled.get(6 * node + freedom) ?? 0) + displacement);
  for (const [node, freedom] of held)
    deck.add(`${node}, ${freedom}, ${freedom}, ${realText(settled.get(6 * (node - 1) + freedom - 1) ?? 0)}`);

  deck.add('*CLOAD, OP=NEW');
  const weightless = { ...loading, selfWeight: { distributed: 0, lumped: 0 } };
  const forces = nodalForces(layout, isFrame ? loading : weightless);
  const noise = NOISE * [...forces.values()].reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  for (const [place, stiffness] of jacks)
    forces.set(place, (forces.get(place) ?? 0) + stiffness * (settled.get(place) ?? 0));
  const lost: number[] = [];
  for (const [place, value] of forces) {
    const [node, freedom] = [Math.floor(place / 6), place % 6];
    if (Math.abs(value) <= noise) continue;
    if (node >= nodes.length || has(node, freedom))
      deck.add(`${node + 1}, ${freedom + 1}, ${realText(value)}`);
    else lost.push(node);
  }

  if (!isFrame) {
    deck.add('*DLOAD, OP=NEW');
    const factor = loading.selfWeight.distributed + loading.selfWeight.lumped;
    const pull = reals([factor * gravity, ...(dimension === 2 ? [0, -1, 0] : [0, 0, -1])]);
    members.forEach(({ area, material }, index) => {
      if (factor * area * material.unitWeight !== 0) deck.add(`M${index + 1}, GRAV, ${pull}`);
    });
  }
  // The forces that CalculiX 2.20 prints for U1 are wrong.
  deck.add('*NODE PRINT, NSET=JOINTS', isFrame ? 'U' : 'U, RF');
  if (!isFrame) deck.add('*NODE FILE', 'U', '*EL FILE', 'S');
  deck.add('*END STEP');
  return lost;
}

import { localAxes, memberLength } from '../../../solver/mechanics/geometry';
import type { Model } from '../../../solver/mechanics/model/model';
import { sectionProperties } from '../../../solver/mechanics/sections';
import type { Material, Member, Structure, Vector3 } from '../../../solver/mechanics/structure';
import type { Project } from '../../model/schema';
import { realText } from '../exporting/real-text';
import { reals, type Deck, type Term } from './deck';

/** The numbers of the nodes that a member's element joins: the joints or, at a release, a node of its own. */
export type Ends = [number, number];

/** A shear area this many times the area leaves Euler and Bernoulli's beam. */
const NO_SHEAR = 1e8;
/** An isotropic solid can have no more. */
const MOST_POISSON = 0.499;

function poissonOf({ E, G }: Material): number {
  return Math.min(E / (2 * G) - 1, MOST_POISSON);
}

/** Gives the name of each material in the deck. */
export function writeMaterials(deck: Deck, project: Project, structure: Structure): Map<Material, string> {
  const names = new Map<Material, string>();
  structure.members.forEach(({ material }, index) => {
    if (names.has(material)) return;
    names.set(material, `MATERIAL${names.size + 1}`);
    deck.comment(`Material ${JSON.stringify(project.members[index].material)}`);
    deck.add(`*MATERIAL, NAME=${names.get(material)}`, '*ELASTIC', reals([material.E, poissonOf(material)]));
    if (material.unitWeight > 0) deck.add('*DENSITY', realText(material.unitWeight / structure.gravity));
  });
  return names;
}

/** A released end is a node of its own, tied to the joint but for a spare freedom along each released axis. */
function endNode(deck: Deck, model: Model, index: number, end: 0 | 1, idle: ReadonlySet<number>): number {
  const { structure, freedoms } = model;
  const member = structure.members[index];
  const joint = end === 0 ? member.from : member.to;
  const places = freedoms.released[index]?.slice(6 * end, 6 * end + 6) ?? [];
  const released = [...places.keys()].filter((k) => places[k] >= 0 && !idle.has(places[k]));
  if (released.length === 0) return joint + 1;

  const axes = localAxes(structure, member);
  const own = deck.extraNode(structure.nodes[joint]);
  const spares = released.map(() => deck.spareFreedom(structure.nodes[joint], 0));
  for (let freedom = 0; freedom < 6; freedom++) {
    const slips = released.map((local, k): Term => {
      const isAlike = local < 3 === freedom < 3;
      return [spares[k], 1, isAlike ? -axes[local % 3][freedom % 3] : 0];
    });
    deck.equation([[own, freedom + 1, 1], [joint + 1, freedom + 1, -1], ...slips]);
  }
  return own;
}

/** The stretch or the twist about the axis `x`, by the first of the three freedoms that make it. */
function difference(ends: Ends, x: Vector3, first: 1 | 4): Term[] {
  return ends.flatMap((node, end) => x.map((part, axis): Term => [node, first + axis, end ? part : -part]));
}

/** U1 twists as if J were Iy + Iz. A spring on the twist makes up the difference. */
function correctTwist(deck: Deck, structure: Structure, member: Member, ends: Ends): void {
  const { Iy, Iz, J } = sectionProperties(member.section, member.area);
  const { E, G } = member.material;
  const assumed = (E / (2 + 2 * poissonOf(member.material))) * (Iy + Iz);
  if (structure.dimension === 2 || Math.abs(G * J - assumed) < 1e-9 * assumed) return;
  const [x] = localAxes(structure, member);
  deck.springOn(
    difference(ends, x, 4),
    structure.nodes[member.from],
    (G * J - assumed) / memberLength(structure, member),
  );
}

/** Member k is element k in the set Mk, unless it is a bar in a frame. `idle` holds the places of the free motions that the deck stops. */
export function writeMember(
  deck: Deck,
  model: Model,
  index: number,
  material: string,
  isFrame: boolean,
  idle: ReadonlySet<number>,
): Ends {
  const { structure } = model;
  const member = structure.members[index];
  const { area, section, type } = member;
  const ends: Ends = [endNode(deck, model, index, 0, idle), endNode(deck, model, index, 1, idle)];
  const [x, y, z] = localAxes(structure, member);
  const set = `ELSET=M${index + 1}`;
  if (!isFrame) {
    deck.add(`*ELEMENT, TYPE=T3D2, ${set}`, `${index + 1}, ${ends.join(', ')}`);
    deck.add(`*SOLID SECTION, ${set}, MATERIAL=${material}`, realText(area));
  } else if (type === 'bar') {
    // CalculiX cannot mix its trusses with U1, and turns an axial spring by the step before.
    const stiffness = (member.material.E * area) / memberLength(structure, member);
    deck.springOn(difference(ends, x, 1), structure.nodes[member.from], stiffness);
  } else {
    // In CalculiX 2.20, U1 bends rightly in its first plane only, so each plane has an element of its own.
    const { Iz, Iy } = sectionProperties(section, area);
    const planes = [
      { inertia: Iz, towards: y },
      { inertia: Iy, towards: z },
    ].slice(0, structure.dimension - 1);
    planes.forEach(({ inertia, towards }, plane) => {
      const own = plane === 0 ? set : `${set}Z`;
      deck.add(
        `*ELEMENT, TYPE=U1, ${own}`,
        `${plane === 0 ? index + 1 : deck.extraElement()}, ${ends.join(', ')}`,
      );
      deck.add(`*BEAM SECTION, ${own}, MATERIAL=${material}, SECTION=GENERAL`);
      deck.add(reals([area / planes.length, inertia, 0, 0, NO_SHEAR]), reals(towards));
    });
    correctTwist(deck, structure, member, ends);
  }
  return ends;
}

import { maxNorm } from '../../../linalg/vector';
import { eulerLoad } from '../../../mechanics/euler-load';
import { memberLength } from '../../../mechanics/geometry';
import type { Member, Structure } from '../../../mechanics/structure';
import type { Design, Outcome } from '../../outcome';
import type { Task } from '../../task';

const MOST_ROUNDS = 6;
/** A strut that carries less than this share of the largest force is priced as if it carried that much. */
const LEAST_FORCE = 1e-3;
/** A round must lighten the layout by this share for another to follow. */
const WORTHWHILE = 0.01;
/** The LP cannot resolve strengths further apart. */
const WEAKEST = 1e-3;

/** The least area with which a strut carries `force`. It is exact at once for sections that keep their proportions. */
function strutArea(structure: Structure, member: Member, force: number): number {
  const length = memberLength(structure, member);
  const crushing = force / member.material.compression;
  let area = crushing;
  for (let step = 0; step < 4; step++) {
    area *= Math.sqrt(force / eulerLoad({ ...member, area }, length, structure.dimension));
    area = Math.min(Math.max(area, crushing), crushing / WEAKEST);
  }
  return area;
}

/** The largest force of one sign in each member, as a magnitude. */
function envelope({ structure, forces = [] }: Design, sign: number): number[] {
  return structure.members.map((_, k) => Math.max(0, ...forces.map((axial) => sign * axial[k])));
}

/**
 * A plastic layout that allows for buckling, by dynamic slope scaling: each member's compressive strength is the
 * stress at which it would buckle under the force that it last carried, and the layout is solved again. A strut's
 * area grows more slowly than its force, so this gathers compression into a few short bars.
 *
 * The `guide` lists every bar as a member, and each starts as if it carried `typicalForce`. Gives the lightest layout
 * met, with the areas that its forces need.
 */
export async function stockyLayout(
  guide: Task,
  typicalForce: number,
  solve: (task: Task) => Promise<Outcome>,
): Promise<Structure | undefined> {
  const { structure } = guide;
  let assumed = structure.members.map(() => typicalForce);
  let best: { structure: Structure; cost: number } | undefined;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const weakened = structure.members.map((member, k) => {
      const compression = assumed[k] / strutArea(structure, member, assumed[k]);
      return { ...member, material: { ...member.material, compression } };
    });
    const { design } = await solve({ ...guide, structure: { ...structure, members: weakened } });
    if (!design) break;

    const thrusts = envelope(design, -1);
    const pulls = envelope(design, 1);
    const least = LEAST_FORCE * Math.max(maxNorm(thrusts), maxNorm(pulls));
    assumed = thrusts.map((thrust, k) => (thrust > 0 ? Math.max(thrust, least) : assumed[k]));
    const members = structure.members.map((member, k) => {
      const asStrut = thrusts[k] > 0 ? strutArea(structure, member, thrusts[k]) : 0;
      return { ...member, area: Math.max(asStrut, pulls[k] / member.material.tension) };
    });
    const cost = members.reduce((sum, member) => sum + member.area * memberLength(structure, member), 0);
    const gain = best ? 1 - cost / best.cost : 1;
    if (gain > 0) best = { structure: { ...structure, members }, cost };
    if (!(gain > WORTHWHILE)) break;
  }
  return best?.structure;
}

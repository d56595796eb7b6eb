import { Analysis } from '../../../mechanics/statics/analysis';
import type { Design } from '../../outcome';
import type { Task } from '../../task';

const WITHIN = 1 + 1e-7;
const MOST_TRIES = 30;

/**
 * A plastic optimum for one case is elastic too, but an earlier iterate is not. Grows all the areas together until the
 * elastic stresses are allowable; only self-weight makes that take more than one try.
 */
export function rescaledElastically(
  { loadings }: Task,
  plastic: Design,
): { design: Design; factor: number } | undefined {
  for (let tries = 0, factor = 1; tries < MOST_TRIES; tries++) {
    const members = plastic.structure.members.map((member) => ({ ...member, area: factor * member.area }));
    const structure = { ...plastic.structure, members };
    const statics = new Analysis(structure).solve(loadings[0]);
    if (statics.driven) return undefined;
    const utilisation = members.reduce((most, { area, material }, index) => {
      if (area === 0) return most;
      const { tension, compression } = statics.extremes(index);
      return Math.max(most, tension / material.tension, compression / material.compression);
    }, 0);
    if (utilisation <= WITHIN) return { design: { structure, forces: [statics.axial] }, factor };
    factor *= tries === 0 ? utilisation : utilisation ** 2;
  }
  return undefined;
}

import { dot } from '../../../linalg/vector';
import { addNodalLoads } from '../../../mechanics/members/end-loads';
import type { Scenario } from '../../sizing-problem/scenario';
import type { SizingEvaluation } from '../../sizing-problem/sizing-problem';

/** The rates of some constraints as the scenario changes: K·∂u = ∂f − ∂K·u, solved once for each loading. */
export function directSlopes(at: SizingEvaluation, change: Scenario, rows: readonly number[]): number[] {
  const { state } = at;
  const { drawn, scenario, analysis } = state;
  const changes = Float64Array.from(state.parameters.all, ({ kind, member, axis }) => {
    const { area, from, to } = drawn.members[member];
    if (kind === 'area') return (area * (change.areas?.[member] ?? 0)) / (scenario.areas?.[member] ?? 1);
    if (kind === 'modulus') return (change.modulus?.[member] ?? 0) / (scenario.modulus?.[member] ?? 1);
    return (change.positions?.[3 * to + axis] ?? 0) - (change.positions?.[3 * from + axis] ?? 0);
  });
  const added = addNodalLoads(new Float64Array(analysis.model.freedoms.places), change.loads ?? []);
  const motions = analysis.flex(
    state.statics.map((_, loading) => {
      const load = added.slice();
      state.pseudoLoadsOf(loading).forEach((vector, k) => changes[k] !== 0 && vector.addTo(load, changes[k]));
      return load;
    }),
  );
  return rows.map((row) => {
    const { byMotion, byParameter, byLoad } = at.partialsOf(row);
    const throughMotion = byMotion?.vector.dot(motions[byMotion.loading]) ?? 0;
    return throughMotion + (byParameter?.dot(changes) ?? 0) + (byLoad ? dot(byLoad, added) : 0);
  });
}

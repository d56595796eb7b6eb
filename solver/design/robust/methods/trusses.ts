import { memberLength, volumeOf } from '../../../mechanics/geometry';
import { gather, strainEnergy } from '../../../mechanics/members/member-ends';
import type { Analysis } from '../../../mechanics/statics/analysis';
import type { SizingProblem } from '../../sizing-problem/sizing-problem';

/** For each entry of x, the sum over the members whose area it sets. */
function byVariable({ task, variables }: SizingProblem, ofMember: (member: number) => number): Float64Array {
  return Float64Array.from(variables, (variable) =>
    variable.kind === 'area'
      ? task.variables[variable.variable].members.reduce((sum, member) => sum + ofMember(member), 0)
      : 0,
  );
}

/** uᵀ(∂K/∂x)u, for bars. */
export function energyRates(problem: SizingProblem, { model }: Analysis, motion: Float64Array): Float64Array {
  return byVariable(problem, (member) => {
    const element = model.elements[member];
    return (problem.areaScale * strainEnergy(element.stiffness, gather(element, motion))) / element.area;
  });
}

/** The volume is fixed + pricesᵀx. */
export function volumeTerms(problem: SizingProblem): { fixed: number; prices: Float64Array } {
  const { structure } = problem.task;
  return {
    fixed: volumeOf(problem.structureAt(problem.start.map(() => 0))),
    prices: byVariable(
      problem,
      (member) => problem.areaScale * memberLength(structure, structure.members[member]),
    ),
  };
}

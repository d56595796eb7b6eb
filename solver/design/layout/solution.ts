import type { Member } from '../../mechanics/structure';
import { candidateBar } from '../candidates/candidate-bar';
import { pairKey } from '../candidates/candidate-set';
import type { Design } from '../outcome';
import type { Task } from '../task';
import type { InteriorPoint, Point } from './interior-point/interior-point';
import type { Subproblem } from './problem/subproblem';
import { signOf } from './problem/symmetry';

/** Areas and forces on a working set. */
export interface Solution {
  problem: Subproblem;
  z: Float64Array;
  cost: number;
  /** The barrier parameter at which it was found: an idle bar has a cost of a few μ. */
  mu: number;
}

export function solutionAt({ problem }: InteriorPoint, { iterate, cost, mu }: Point): Solution {
  return { problem, z: iterate.z, cost, mu };
}

export function cheaperOf(a: Solution | undefined, b: Solution | undefined): Solution | undefined {
  return a && b && a.cost <= b.cost ? a : (b ?? a);
}

/** The project's members at these areas and with no force, and no candidates. */
export function bareDesign({ structure, caseCount }: Task, areaOf: (member: number) => number): Design {
  const members = structure.members.map((member, index) => ({ ...member, area: areaOf(index) }));
  return {
    structure: { ...structure, members },
    forces: Array.from({ length: caseCount }, () => new Float64Array(members.length)),
  };
}

/** Unfolds the symmetry and restores the task's units. Candidates come in the order of their nodes. */
export function designOf(task: Task, { problem, z }: Pick<Solution, 'problem' | 'z'>): Design {
  const { ground, symmetry } = problem.space;
  const { nodes, members: own } = task.structure;
  const memberAt = new Map(own.map(({ from, to }, index) => [pairKey(from, to, nodes.length), index]));
  const images = problem.bars.flatMap((bar, i) =>
    symmetry.distinctOperations(bar.from, bar.to).map((operation) => {
      const ends = [symmetry.images[operation][bar.from], symmetry.images[operation][bar.to]];
      const [from, to] = [Math.min(...ends), Math.max(...ends)];
      const member =
        bar.member < 0 || operation === 0
          ? bar.member
          : (memberAt.get(pairKey(from, to, nodes.length)) ?? -1);
      return { i, operation, from, to, member };
    }),
  );
  const members = own.map((member): Member => ({ ...member, area: 0 }));
  const added = images.filter(({ member }) => member < 0).sort((a, b) => a.from - b.from || a.to - b.to);
  for (const image of added) {
    if (!task.candidates) break;
    image.member = members.push(candidateBar(task.candidates, [image.from, image.to], 0)) - 1;
  }
  const forces = Array.from({ length: task.caseCount }, () => new Float64Array(members.length));
  for (const { i, operation, member } of images) {
    members[member].area = z[problem.areaOf[i]] * ground.unit.area;
    ground.cases.forEach(({ loading }, k) => {
      const force = z[problem.areaCount + k * problem.bars.length + i] / problem.bars[i].copies;
      forces[loading][member] = signOf(symmetry.parityOfCase(k), operation) * force * ground.unit.force;
    });
  }
  return { structure: { ...task.structure, nodes, members }, forces };
}

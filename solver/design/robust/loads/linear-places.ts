import { eulerLoad } from '../../../mechanics/euler-load';
import type { Element } from '../../../mechanics/members/element';
import { worstSection } from '../../../mechanics/members/worst-section';
import type { Structure } from '../../../mechanics/structure';
import { memberBucklingChecks } from '../../sizing-problem/limits/member-buckling';
import { sectionLimit, type SectionCheck } from '../../sizing-problem/limits/section-limit';
import { displacementLimits } from '../../sizing-problem/limits/stiffness';
import { bendingStretches, stressCheck } from '../../sizing-problem/limits/stress';
import { loadingsOf } from '../../sizing-problem/scenario';
import { SparseVector } from '../../sizing-problem/sparse-vector';
import type { Task } from '../../task';
import { worstInStrip } from './bending';
import { linearPeak, type LinearPeak, type Place } from './place';

export type LinearPlace = Place<LinearPeak>;

const SIGNS = [1, -1];

/** A limit on the axial force alone. The uncertain loads add as much at one section as at another. */
function axialPlace(
  check: SectionCheck,
  member: number,
  loading: number,
  perForce: (element: Element) => number,
): LinearPlace {
  return {
    kind: check.kind,
    member,
    loading,
    worst(design, size) {
      const { influence, statics } = design;
      const axial = perForce(influence.analysis.model.elements[member]);
      const nominal = worstSection(statics[loading].forces(member), (forces) => axial * forces.axial).value;
      const c = influence.onSection(member, { axial, momentY: 0, momentZ: 0 }, 0);
      return linearPeak(design, size, nominal, c, () => sectionLimit(check, member, loading));
    },
  };
}

function stressPlaces(task: Task, structure: Structure, member: number, loading: number): LinearPlace[] {
  const { tension, compression } = structure.members[member].material;
  const stretches = bendingStretches(structure, member, loadingsOf(task).loadings[loading]);
  const sides = SIGNS.flatMap((sideY) =>
    (structure.dimension === 2 ? [0] : SIGNS).map((sideZ) => ({ sideY, sideZ })),
  );
  return SIGNS.flatMap((sign) => {
    const allowable = sign > 0 ? tension : compression;
    if (allowable === Infinity) return [];
    if (!stretches)
      return axialPlace(stressCheck(sign, 0), member, loading, ({ area }) => sign / (area * allowable));
    return stretches.flatMap((stretch) =>
      sides.map((side): LinearPlace => ({
        kind: 'stress',
        member,
        loading,
        worst: (design, size) => worstInStrip(design, size, { member, loading, sign, stretch, ...side }),
      })),
    );
  });
}

function displacementPlaces(task: Task): LinearPlace[] {
  return task.limits.displacement.flatMap((limit) => {
    const { node, freedom, max } = limit;
    const loadings =
      limit.loadings.length === 0 && task.caseCount === 0 ? loadingsOf(task).cases : limit.loadings;
    return loadings.flatMap((loading) =>
      SIGNS.map((sign, side): LinearPlace => {
        const response = new SparseVector().add(6 * node + freedom, sign / max);
        return {
          kind: 'displacement',
          node,
          freedom,
          loading,
          worst: (design, size) =>
            linearPeak(
              design,
              size,
              response.dot(design.statics[loading].motion),
              design.influence.on(response),
              () => displacementLimits(limit, loading)[side],
            ),
        };
      }),
    );
  });
}

/** The task's limits on stress, member buckling and displacement, one-sided, for the members that exist. */
export function linearPlaces(task: Task, structure: Structure): LinearPlace[] {
  const { cases } = loadingsOf(task);
  const buckling = memberBucklingChecks(task);
  const perEulerLoad = ({ member, length }: Element): number =>
    -1 / eulerLoad(member, length, structure.dimension);
  const inMembers = structure.members.flatMap(({ area }, member) =>
    (area > 0 ? cases : []).flatMap((loading) => [
      ...(task.limits.stress ? stressPlaces(task, structure, member, loading) : []),
      ...buckling.map((check) => axialPlace(check, member, loading, perEulerLoad)),
    ]),
  );
  return [...inMembers, ...displacementPlaces(task)];
}

import { fromRows, transpose } from '../../../linalg/matrix';
import { multiplySparse } from '../../../linalg/sparse/symmetric';
import { addScaled, dot } from '../../../linalg/vector';
import { addNodalLoads } from '../../../mechanics/members/end-loads';
import { combinePatches } from '../../../optimize/constrained/blocks';
import { undefinedStart } from '../../../optimize/endings';
import {
  sequentialSdp,
  type Band,
  type RobustnessProgramme,
} from '../../../optimize/worst-case/sequential-sdp';
import type { DesignMethod } from '../../outcome';
import { scaleToFit } from '../../sizing/scaling';
import type { Sizer } from '../../sizing/sizer';
import { SQP } from '../../sizing/sqp';
import { sectionLimit } from '../../sizing-problem/limits/section-limit';
import { stressCheck } from '../../sizing-problem/limits/stress';
import { matrixForms } from '../../sizing-problem/matrix-forms';
import { loadingsOf } from '../../sizing-problem/scenario';
import type { SizingEvaluation, SizingProblem } from '../../sizing-problem/sizing-problem';
import { SparseVector } from '../../sizing-problem/sparse-vector';
import { judgeWorstCase, loadsOf } from '../loads/judge';
import { CLOSED_FORM } from './closed-form';
import { sizeRobustlyWith } from './route';

const FLOOR = 1e-5;

/** A bar's stress does not depend on its own area at a given motion, so each limit is one fixed band. */
function bandsOf({ problem: { task }, state }: SizingEvaluation): Band[] {
  const { freedoms, live } = state.analysis.model;
  const { cases } = loadingsOf(task);
  const onUnknowns = (vector: SparseVector | undefined, factor: number): Float64Array => {
    const dense = new Float64Array(freedoms.places);
    vector?.addTo(dense, factor);
    return freedoms.reduce(dense);
  };
  const stresses = (task.limits.stress ? live : []).flatMap(({ index, member: { material } }) => {
    const half = (material.tension + material.compression) / 2;
    const { byMotion } = sectionLimit(stressCheck(1, 0), index, cases[0]).at(state).partials();
    const d = onUnknowns(byMotion?.vector, material.tension / half);
    return cases.map((load) => ({ load, d, centre: material.tension / half - 1 }));
  });
  const displacements = task.limits.displacement.flatMap(({ node, freedom, max, loadings }) => {
    const d = onUnknowns(new SparseVector().add(6 * node + freedom, 1), 1 / max);
    return (loadings.length === 0 && task.caseCount === 0 ? cases : loadings).map((load) => ({
      load,
      d,
      centre: 0,
    }));
  });
  return [...stresses, ...displacements];
}

function robustnessProgramme(at: SizingEvaluation): RobustnessProgramme {
  const { problem, state } = at;
  const { x, statics, analysis } = state;
  const { freedoms } = analysis.model;
  const forms = matrixForms(at);
  const terms = [...x.keys()].map((variable) => forms.stiffness.derivative(variable));
  const constant = fromRows(
    Array.from({ length: forms.order }, (_, i) =>
      multiplySparse(forms.stiffness.value, new Float64Array(forms.order).with(i, 1)),
    ),
  );
  addScaled(constant.data, -1, combinePatches(forms.order, terms, x).data);
  const linear = [...problem.rows.keys()].filter((row) =>
    ['volume', 'order'].includes(problem.rows[row].kind),
  );
  const patterns = loadsOf(problem.task).patterns.map((pattern) =>
    freedoms.reduce(addNodalLoads(new Float64Array(freedoms.places), pattern)),
  );
  return {
    lower: problem.lower,
    upper: problem.upper,
    linear: at.gradients(linear).map((slope, k) => ({
      indices: [...x.keys()],
      values: slope.map((value) => -value),
      constant: dot(slope, x) - at.constraints[linear[k]],
    })),
    constant,
    terms,
    P: transpose(fromRows(patterns)),
    loads: statics.map((_, loading) => forms.load(loading).value),
    bands: bandsOf(at),
  };
}

/** The method needs some robustness to start from: if need be, the lightest nominal design, enlarged to the volume. */
function robustStart(problem: SizingProblem, start: Float64Array): Float64Array {
  if ((judgeWorstCase(problem, start)?.goal ?? 0) > 0) return start;
  return scaleToFit(problem, judgeWorstCase, SQP.solve(problem, start, {}).x, 0);
}

export const sizeBySequentialSdp: DesignMethod = (task, monitor) => {
  const solve: Sizer['solve'] = (problem, start, { onIterate }) => {
    const x = robustStart(problem, start);
    const at = problem.evaluate(x);
    if (!at) return undefinedStart(start);
    return sequentialSdp(robustnessProgramme(at), x, {
      onIterate: (iterate) => onIterate?.({ ...iterate, objective: iterate.objective / problem.reference }),
      shouldStop: () => monitor.shouldStop(),
    });
  };
  return sizeRobustlyWith({ ...CLOSED_FORM, floor: FLOOR, solve })(task, monitor);
};

import type { AreaVariable, DisplacementLimit, Limits } from '../../../solver/design/task';
import type { Project, Study } from '../../model/schema';
import { AXES } from '../../model/schema/basics';
import { convert } from '../../model/units';
import type { Numbering } from './numbering';
import { variableNamed } from './variables';
import { freedomIndex } from './vectors';

interface LimitContext {
  numbering: Numbering;
  variables: readonly AreaVariable[];
  /** The nodes that a design can have. */
  nodesInPlay: readonly number[];
  /** The ids of the task's loadings, and of the study's own among them. */
  loadingIds: readonly string[];
  caseIds: readonly string[];
}

function displacementLimits(
  { dimension }: Project,
  study: Study,
  context: LimitContext,
): DisplacementLimit[] {
  return (study.limits?.displacement ?? []).flatMap(({ node, direction, max, cases = context.caseIds }) => {
    const nodes = node === '*' ? context.nodesInPlay : [context.numbering.node(node)];
    const freedoms = (direction === '*' ? AXES.slice(0, dimension) : [direction]).map(freedomIndex);
    const loadings = [...new Set(cases)].map((id) => context.loadingIds.indexOf(id));
    return nodes.flatMap((index) => freedoms.map((freedom) => ({ node: index, freedom, max, loadings })));
  });
}

export function compileLimits(project: Project, study: Study, context: LimitContext): Limits {
  const { stress = false, memberBuckling = false, code, area, order = [], ...scalars } = study.limits ?? {};
  const variable = (name: string): number => variableNamed(project, context.variables, name);
  return {
    ...scalars,
    stress,
    memberBuckling,
    code: code && {
      standard: code.standard,
      gammaM0: code.gammaM0 ?? 1,
      gammaM1: code.gammaM1 ?? 1,
      megapascal: convert(1, 'stress', { length: 'mm', force: 'N' }, project.units),
    },
    displacement: displacementLimits(project, study, context),
    areaList: area?.list && [...new Set(area.list)].sort((a, b) => a - b),
    order: order
      .map(([larger, smaller]) => [variable(larger), variable(smaller)] as const)
      .filter(([larger, smaller]) => larger !== smaller),
  };
}

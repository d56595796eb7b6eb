import { materialsInUse, presetMaterial } from './materials';
import type { BuildableOptions, BuildableStep, Material, Project, Result, Study } from './schema';
import { BUILDABLE_STEPS, MEMBER_COST } from './schema/buildable';
import { caseIdsOf } from './studies/study-cases';
import { systemOf } from './units';

/** A design as a project of its own, with the study that it answers. The project keeps that result too. */
export interface BuildableDesign {
  project: Project;
  studyId: string;
  result: Result;
}

/** The design of the last step that gave one. `result.buildable` tells how it came about. */
export interface Buildable extends BuildableDesign {
  /** The designs of the steps before, in order. */
  earlier: BuildableDesign[];
  /** Why the steps that were asked for did not all succeed. */
  failure?: string;
}

export type BuildableSettings = Required<Omit<BuildableOptions, 'maxSections'>> & BuildableOptions;

/** A material is taken for steel if its modulus is within this share of 210 GPa. */
const LIKE_STEEL = 0.12;

export function isSteel({ units }: Project, { E }: Material): boolean {
  return Math.abs(E / presetMaterial('s355', units).E - 1) <= LIKE_STEEL;
}

/** Whether the sections and the codes apply: every material is steel, with a strength. */
export function isSteelwork(project: Project): boolean {
  return materialsInUse(project).every(
    (each) => isSteel(project, each) && (each.yield ?? each.tension ?? each.compression),
  );
}

/** A model that is only analysed has the shape that its author meant. */
function usualSteps(project: Project, { goal }: Study): readonly BuildableStep[] {
  if (!isSteelwork(project)) return ['simplify', 'move'];
  return goal === 'analyse' ? ['sections', 'check'] : BUILDABLE_STEPS;
}

/** The options, with what the study and the project's units imply for those left out. */
export function buildableSettings(
  project: Project,
  study: Study,
  options: BuildableOptions = {},
): BuildableSettings {
  const isAmerican = systemOf(project.units) === 'US';
  const { steps = usualSteps(project, study) } = options;
  const catalogue = options.catalogue ?? study.catalogue ?? (isAmerican ? 'HSS-round' : 'CHS');
  return {
    steps: BUILDABLE_STEPS.filter((step) => steps.includes(step)),
    memberCost: options.memberCost ?? MEMBER_COST.usual,
    catalogue,
    maxSections: options.maxSections ?? study.maxSections,
    grouping: options.grouping ?? 'mirror',
    standard: options.standard ?? study.limits?.code?.standard ?? (isAmerican ? 'AISC360' : 'EN1993-1-1'),
    selfWeight: options.selfWeight ?? true,
  };
}

export function hasSelfWeight(project: Project, study: Study): boolean {
  const weighted = project.loadCases.filter(({ selfWeight }) => selfWeight).map(({ id }) => id);
  return caseIdsOf(project, study).some((id) => {
    const factors = project.combinations.find((combination) => combination.id === id)?.factors ?? { [id]: 1 };
    return weighted.some((loadCase) => Object.hasOwn(factors, loadCase) && factors[loadCase] !== 0);
  });
}

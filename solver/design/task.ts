import type { DesignCode } from '../mechanics/codes/standard';
import type {
  Freedom,
  HollowSection,
  Loading,
  Material,
  NodalLoad,
  Section,
  Structure,
  Vector3,
} from '../mechanics/structure';

export interface Box {
  min: Vector3;
  max: Vector3;
}

/** Bars that may join any two nodes. Pairs that a member already joins are no candidates. */
export interface Candidates {
  material: Material;
  section: Section;
  /** Infinity where there is no limit. */
  maxLength: number;
  overlaps: boolean;
  voids: readonly Box[];
  /** Bounds on the area of each candidate; 0 and Infinity by default. */
  minArea: number;
  maxArea: number;
}

/** One area, shared by a group of members. Every member belongs to exactly one. */
export interface AreaVariable {
  members: readonly number[];
  min: number;
  /** Infinity where there is no bound. Equal to `min` for a member of a given catalogue section. */
  max: number;
}

/** |u| ≤ max at one freedom, in each of the `loadings` (indices into the task's). */
export interface DisplacementLimit {
  node: number;
  freedom: Freedom;
  max: number;
  loadings: readonly number[];
}

export interface Limits {
  stress: boolean;
  memberBuckling: boolean;
  code?: DesignCode;
  stability?: number;
  displacement: readonly DisplacementLimit[];
  volume?: number;
  compliance?: number;
  frequency?: number;
  /** The only areas allowed, ascending. */
  areaList?: readonly number[];
  /** Pairs of area variables, the first at least as large as the second. */
  order: readonly (readonly [number, number])[];
}

export type LimitKind = Exclude<keyof Limits, 'areaList'> | 'area';

export interface Tolerance {
  set: 'ellipsoid' | 'box';
  size: number;
}

export interface Uncertainty {
  loads?: Tolerance & { patterns: readonly (readonly NodalLoad[])[] };
  areas?: Tolerance;
  modulus?: Tolerance;
  positions?: Tolerance;
}

/** A coordinate that may change by up to `range` either way. */
export interface Move {
  node: number;
  axis: 0 | 1 | 2;
  range: number;
}

export interface Settings {
  /** The relative gap between objective and bound at which a design counts as optimal. */
  gap: number;
  seed: number;
  threads: number;
  /** The method's own options, checked against its row in the table of methods, with defaults filled in. */
  options: Readonly<Record<string, number | string | boolean | undefined>>;
}

/** A study as numbers: what every method is given. */
export interface Task {
  goal: 'analyse' | 'min-volume' | 'min-weight' | 'min-compliance' | 'max-robustness' | 'max-frequency';
  theory: 'elastic' | 'plastic' | 'large-displacement';
  /** Members have their present areas: where a local method starts. NaN where the project gives none. */
  structure: Structure;
  /** The study's own cases first, then those that only a displacement limit names. */
  loadings: readonly Loading[];
  /** How many of the loadings are the study's own: the goal and all other limits see only these. */
  caseCount: number;
  massMatrix: 'consistent' | 'lumped';
  variables: readonly AreaVariable[];
  candidates?: Candidates;
  limits: Limits;
  uncertainty: Uncertainty;
  moves: readonly Move[];
  jointCost: number;
  /** The sections that members must be chosen from, and the most different ones that a design may have. */
  catalogue?: readonly HollowSection[];
  maxSections?: number;
  settings: Settings;
}

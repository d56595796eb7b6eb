/** A structure and its loads as numbers in any consistent units. Vectors have three components; z = 0 in 2D. */
export type Vector3 = readonly [number, number, number];

/** x, y, z, rx, ry, rz. A 2D model uses 0, 1 and 5. */
export type Freedom = 0 | 1 | 2 | 3 | 4 | 5;

export interface Material {
  E: number;
  G: number;
  /** Allowable stresses, both positive; Infinity where none is given. */
  tension: number;
  compression: number;
  yield?: number;
  unitWeight: number;
  /** Strain per kelvin. */
  expansion: number;
}

/** A rolled hollow section. Its dimensions set its properties, whatever the member's area. */
export interface HollowSection {
  shape: 'hollow';
  /** What it is ordered by, and the catalogue where that is the user's own. */
  name?: string;
  catalogue?: string;
  outline: 'round' | 'square';
  size: number;
  wall: number;
  outerRadius: number;
  innerRadius: number;
  coldFormed: boolean;
}

/** How a member's other properties follow from its area. */
export type Section =
  | { shape: 'circle' }
  | { shape: 'square' }
  | { shape: 'rectangle'; ratio: number }
  | { shape: 'tube'; ratio: number }
  | { shape: 'law'; inertia: readonly [number, number, number] }
  | { shape: 'fixed'; Iz: number; Iy: number; J: number }
  | HollowSection;

export interface Member {
  from: number;
  to: number;
  type: 'bar' | 'beam';
  material: Material;
  section: Section;
  /** 0 means that the member has vanished. */
  area: number;
  bucklingFactor: number;
  up?: Vector3;
  /** In local axes. */
  releases?: { from: readonly Freedom[]; to: readonly Freedom[] };
}

/** At most one for a node. */
export interface Support {
  node: number;
  fixed: readonly Freedom[];
  /** Six stiffnesses, 0 where there is no spring. */
  springs?: readonly number[];
  /** An inclined roller: a unit direction along which the node is held too. */
  normal?: Vector3;
}

export interface Structure {
  dimension: 2 | 3;
  /** Nodes that no member reaches are allowed, and take no part unless they are loaded. */
  nodes: readonly Vector3[];
  /** Non-structural mass at each node. */
  masses: readonly number[];
  members: readonly Member[];
  supports: readonly Support[];
  /** g in the model's length unit per s². It acts along −y in 2D and −z in 3D. */
  gravity: number;
}

export interface NodalLoad {
  node: number;
  force: Vector3;
  moment: Vector3;
}

/** Forces are in global axes, and places are fractions of the length. */
export type MemberLoad =
  | {
      kind: 'line';
      member: number;
      span: readonly [number, number];
      /** Force per member length at the two ends of the span. */
      force: readonly [Vector3, Vector3];
      /** Handed to the ends as forces, with no fixed-end moments. */
      lumped: boolean;
    }
  | { kind: 'point'; member: number; at: number; force: Vector3; moment: Vector3; lumped: boolean }
  | { kind: 'temperature'; member: number; change: number };

export interface Settlement {
  node: number;
  freedom: Freedom;
  displacement: number;
}

/** A load case or a combination, its factors already applied. Entries for one place add up. */
export interface Loading {
  nodal: readonly NodalLoad[];
  onMembers: readonly MemberLoad[];
  settlements: readonly Settlement[];
  /** Factors on the members' own weight, carried as a line load or handed to their ends. */
  selfWeight: { distributed: number; lumped: number };
}

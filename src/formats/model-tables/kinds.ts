// The tables that hold a model. The first name of each column is the heading that our exports write.
import { AXES, FREEDOMS } from '../../model/schema/basics';
import type { Quantity } from '../../model/units';
import type { Column, TableKind } from '../table/headings';

function column(names: string, quantity?: Quantity, usual?: Column['usual']): Column {
  return { names: names.split('|'), quantity, usual };
}

/** A column for each axis or freedom, whose letters take the place of the * in its names. */
function each<Prefix extends string, Suffix extends string>(
  prefix: Prefix,
  suffixes: readonly Suffix[],
  names: string,
  quantity?: Quantity,
): Record<`${Prefix}.${Suffix}`, Column> {
  const entries = suffixes.map((suffix) => [
    `${prefix}.${suffix}`,
    column(names.replaceAll('*', suffix), quantity),
  ]);
  return Object.fromEntries(entries) as Record<`${Prefix}.${Suffix}`, Column>;
}

function kind<Key extends string>(
  columns: Record<Key, Column>,
  required: TableKind<Key>['required'],
  title?: RegExp,
): TableKind<Key> {
  return { columns, required, title };
}

function nodeAndAnyOf<Key extends string>(columns: Record<Key, Column>): (Key | 'node')[][] {
  return (Object.keys(columns) as Key[]).map((key) => ['node', key]);
}

export type KeyOf<Kind> = Kind extends TableKind<infer Key> ? Key : never;

const TURNS = ['rx', 'ry', 'rz'] as const;
const ID = 'ID|Name|Label|No|Number|Nr|Tag|#';
const NODE = 'Node|Node ID|Node name|Node no|Node number|Joint|Joint ID|Point|Point ID|Knoten|Noeud|Nodo';
const MEMBER =
  'Member|Member ID|Member name|Member no|Element|Element ID|Elem|Bar|Bar ID|Beam|Frame|Stab|Barre';
const CASE = column('Case|Load case|LC|Load pattern|Lastfall');
const MODULUS = "E|Modulus|Young's modulus|Elastic modulus|Modulus of elasticity|E modulus";
const AREA = column('Area|A|Section area|Cross-section area|Cross-sectional area|Ax|Fläche', 'area');

const INERTIAS = {
  Iz: column('Iz|Izz|I|Inertia|I33', 'inertia'),
  Iy: column('Iy|Iyy|I22', 'inertia'),
  J: column('J|It|Jx|Torsion constant', 'inertia'),
};
const FORCES = {
  ...each('force', AXES, 'F*|Force *|Load *|P*|Load F*', 'force'),
  ...each('moment', AXES, 'M*|Moment *|M**', 'moment'),
};
const FIX = 'Fix *|Fixed *|* fixed|Restraint *|Restrain *|Support *|BC *';
const RESTRAINTS = {
  fix: column('Fix|Fixed|Support|Support type|Restraint|Restraints|Fixity|Constraint|BC|Lager'),
  ...each('fix', AXES, `${FIX}|U*|T*|D*`),
  ...each('fix', TURNS, `${FIX}|*`),
  ...each('spring', AXES, 'Spring *|K*', 'stiffness'),
  ...each('spring', TURNS, 'Spring *|K*', 'rotationalStiffness'),
  ...each('normal', AXES, 'Normal *', 'ratio'),
};
const LINE_FORCES = each('force', AXES, 'w*|q*|Line load *|UDL *', 'lineLoad');
const SUPPORT_TITLE = /^\W*(supports?|restraints?|constraints?|boundar|bcs?\b|auflager|lager)/i;

export const PROJECT = kind(
  {
    name: column('Project'),
    dimension: column('Dimension', 'ratio'),
    length: column('Length unit'),
    force: column('Force unit'),
    notes: column('Notes'),
    verdict: column('Result'),
  },
  [['dimension', 'length']],
);

export const NODES = kind(
  {
    node: column(`${NODE}|${ID}|N`),
    ...each(
      'at',
      AXES,
      '*|* coordinate|* coord|Coord *|Coordinate *|Global *|Position *|Pos *|*-Koordinate',
      'length',
    ),
    mass: column('Mass', 'weight', ['kg', 'lb']),
    ...RESTRAINTS,
    ...FORCES,
    case: CASE,
  },
  [
    ['at.x', 'at.y'],
    ['at.x', 'at.z'],
  ],
  /node|joint|knoten/i,
);

export const MEMBERS = kind(
  {
    member: column(`${MEMBER}|${ID}`),
    from: column(
      'From|From node|Node from|Start|Start node|Node start|Start joint|Node i|i|i node|Joint i|Ni|Node 1|N1|Node A|Source|Von|Anfang|Anfangsknoten',
    ),
    to: column(
      'To|To node|Node to|End|End node|Node end|End joint|Node j|j node|Joint j|Nj|Node 2|N2|Node B|Target|Nach|Bis|Ende|Endknoten|j',
    ),
    type: column('Type|Member type|Element type'),
    material: column('Material|Material ID|Mat|Grade|Werkstoff'),
    section: column('Section|Section ID|Section name|Cross-section|Querschnitt'),
    profile: column('Profile|Size|Designation|Profil'),
    group: column('Group|Layer|Gruppe'),
    ...each('from', AXES, 'From *|Start *|* start|* from|*1|*i', 'length'),
    ...each('to', AXES, 'To *|End *|* end|* to|*2|*j', 'length'),
    area: AREA,
    minArea: column('Least area|Min area|Minimum area', 'area'),
    maxArea: column('Greatest area|Max area|Maximum area', 'area'),
    bucklingFactor: column('Buckling factor|Buckling length factor|Effective length factor', 'ratio'),
    ...each('up', AXES, 'Up *', 'ratio'),
    releasesFrom: column('Releases from|Start releases|Release start|Release i'),
    releasesTo: column('Releases to|End releases|Release end|Release j'),
    E: column(MODULUS, 'modulus'),
    ...INERTIAS,
  },
  [
    ['from', 'to'],
    ['from.x', 'from.y', 'to.x', 'to.y'],
    ['from.x', 'from.z', 'to.x', 'to.z'],
  ],
  /member|element|bars/i,
);

export const MATERIALS = kind(
  {
    material: column(`Material|Material ID|Grade|Werkstoff|${ID}`),
    E: column(MODULUS, 'modulus'),
    poisson: column("Poisson's ratio|Poisson|Poisson ratio|nu|ν", 'ratio'),
    G: column('G|Shear modulus', 'modulus'),
    tension: column('Allowable tension|Tension|ft', 'stress'),
    compression: column('Allowable compression|Compression|fc', 'stress'),
    allowable: column('Allowable stress|Allowable|Strength', 'stress'),
    yield: column('Yield strength|Yield|Yield stress|fy', 'stress'),
    unitWeight: column('Unit weight|Specific weight|Weight density|gamma|γ', 'unitWeight'),
    density: column('Density|Mass density|rho|ρ|Dichte', 'unitWeight', ['kg/m³', 'pcf']),
    expansion: column('Expansion|Thermal expansion|alpha|α', 'expansion'),
  },
  [['material', 'E']],
  /material/i,
);

export const SECTIONS = kind(
  {
    section: column(`Section|Section ID|Profile|Querschnitt|${ID}`),
    shape: column('Shape'),
    name: column('Designation'),
    catalogue: column('Catalogue'),
    ratio: column('Ratio', 'ratio'),
    area: AREA,
    ...INERTIAS,
    c1: column('c1', 'area'),
    c2: column('c2', 'ratio'),
    c3: column('c3', 'perArea'),
  },
  [
    ['section', 'shape'],
    ['section', 'area'],
    ['section', 'Iz'],
    ['section', 'name'],
  ],
  /section|profile/i,
);

export const CATALOGUES = kind(
  {
    catalogue: column('Catalogue'),
    name: column('Designation'),
    outline: column('Outline'),
    size: column('Outside size', 'length'),
    wall: column('Wall', 'length'),
    cornerRadius: column('Corner radius', 'length'),
    hotFinished: column('Hot-finished'),
  },
  [['catalogue', 'name', 'outline', 'size', 'wall']],
);

export const SUPPORTS = kind(
  { node: column(`${NODE}|${ID}`), ...RESTRAINTS },
  nodeAndAnyOf(RESTRAINTS),
  SUPPORT_TITLE,
);

/** "Node, x, y" holds coordinates, unless its title says otherwise. */
export const TITLED_SUPPORTS: typeof SUPPORTS = {
  ...SUPPORTS,
  columns: {
    ...SUPPORTS.columns,
    ...each('fix', AXES, `${FIX}|U*|T*|D*|*`),
    fix: { names: [...RESTRAINTS.fix.names, 'Type'] },
  },
  needsTitle: true,
};

export const LOAD_CASES = kind({ case: CASE, selfWeight: column('Self-weight'), lumped: column('Lumped') }, [
  ['case', 'selfWeight'],
]);

export const NODAL_LOADS = kind(
  { case: CASE, node: column(`${NODE}|${ID}`), ...FORCES },
  nodeAndAnyOf(FORCES),
  /load|force|last/i,
);

export const LINE_LOADS = kind(
  {
    case: CASE,
    member: column(MEMBER),
    ...LINE_FORCES,
    ...each('end', AXES, 'End w*|End q*', 'lineLoad'),
    start: column('Span start', 'ratio'),
    end: column('Span end', 'ratio'),
  },
  AXES.map((axis) => ['member', `force.${axis}`] as const),
);

export const POINT_LOADS = kind(
  { case: CASE, member: column(MEMBER), at: column('At fraction', 'ratio'), ...FORCES },
  [['member', 'at']],
);

export const AREA_LOADS = kind(
  { case: CASE, corners: column('Corners'), ...each('force', AXES, 'Pressure *|p*', 'pressure') },
  AXES.map((axis) => ['corners', `force.${axis}`] as const),
);

export const SETTLEMENTS = kind(
  {
    case: CASE,
    node: column(NODE),
    ...each('move', AXES, 'Settlement *', 'length'),
    ...each('move', TURNS, 'Settlement *', 'rotation'),
  },
  FREEDOMS.map((freedom) => ['node', `move.${freedom}`] as const),
);

export const TEMPERATURES = kind(
  {
    case: CASE,
    member: column(MEMBER),
    change: column('Temperature change|Temperature|dT|ΔT', 'temperature'),
  },
  [['member', 'change']],
);

export const COMBINATIONS = kind(
  {
    combination: column('Combination|Load combination|Combo'),
    case: CASE,
    factor: column('Factor', 'ratio'),
  },
  [['combination', 'factor']],
);

/** Known by its title alone, so that reactions are never taken for loads. */
export const RESULTS: TableKind = {
  columns: {},
  required: [[]],
  title:
    /^\W*(member forces|(support )?reactions|(node |nodal |joint )?displacements|cut list|mass summary)\b/i,
  needsTitle: true,
};

export const KINDS: readonly TableKind[] = [
  PROJECT,
  NODES,
  MEMBERS,
  MATERIALS,
  SECTIONS,
  CATALOGUES,
  SUPPORTS,
  TITLED_SUPPORTS,
  LOAD_CASES,
  NODAL_LOADS,
  LINE_LOADS,
  POINT_LOADS,
  AREA_LOADS,
  SETTLEMENTS,
  TEMPERATURES,
  COMBINATIONS,
  RESULTS,
];

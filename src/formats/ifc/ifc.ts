import { version } from '../../../package.json';
import type { Vector3 } from '../../../solver/mechanics/structure';
import { scaled3 } from '../../../solver/mechanics/vector3';
import type { Material, Project } from '../../model/schema';
import { convert, METRES_AND_NEWTONS, ownDisplay, STANDARD_GRAVITY, type Quantity } from '../../model/units';
import { cautionOf, type Note, type Subject } from '../exporting/exporter';
import { isRound, sizeWords, wallOf, type Profile } from '../solids/profile';
import { solidsOf, type Solid } from '../solids/solids';
import { Building } from './building';
import { encode, enumeration, integer, typed, type Token } from './step';

/** Members of one section and material, which share a type. */
interface Family {
  shape: Token;
  usage: Token;
  type: Token;
  members: Token[];
}

/** IfcCardinalPointReference: the axis passes through the centroid. */
const CENTROID = 10;

function addProfile(ifc: Building, profile: Profile, name: string): Token {
  const { outer, inner } = profile;
  const wall = wallOf(profile);
  const head = [enumeration('AREA'), name, ifc.add('IfcAxis2Placement2D', ifc.point([0, 0]), null)];
  if (isRound(outer)) {
    return wall
      ? ifc.add('IfcCircleHollowProfileDef', ...head, outer.radius, wall)
      : ifc.add('IfcCircleProfileDef', ...head, outer.radius);
  }
  const sides = [...head, outer.width, outer.depth];
  return wall
    ? ifc.add('IfcRectangleHollowProfileDef', ...sides, wall, inner?.radius || null, outer.radius || null)
    : ifc.add('IfcRectangleProfileDef', ...sides);
}

function addMaterial(ifc: Building, { units }: Project, source: Material): Token {
  const material = ifc.add('IfcMaterial', ifc.label(source.id), null, null);
  const property = (set: string, name: string, type: string, stress: number): void => {
    const value = typed(type, convert(stress, 'stress', units, METRES_AND_NEWTONS));
    ifc.add(
      'IfcMaterialProperties',
      set,
      null,
      [ifc.add('IfcPropertySingleValue', name, null, value, null)],
      material,
    );
  };
  property('Pset_MaterialMechanical', 'YoungModulus', 'IfcModulusOfElasticityMeasure', source.E);
  if (source.yield) property('Pset_MaterialSteel', 'YieldStress', 'IfcPressureMeasure', source.yield);
  return material;
}

function addFamily(ifc: Building, key: string, name: string, profile: Profile, material: Token): Family {
  const shape = addProfile(ifc, profile, name);
  const pair = ifc.add('IfcMaterialProfile', name, null, material, shape, null, null);
  const set = ifc.add('IfcMaterialProfileSet', name, null, [pair], null);
  const type = ifc.rooted('IfcMemberType', key, name, null, null, null, null, null, enumeration('MEMBER'));
  ifc.rooted('IfcRelAssociatesMaterial', `type ${key}`, null, [type], set);
  return {
    shape,
    type,
    usage: ifc.add('IfcMaterialProfileSetUsage', set, integer(CENTROID), null),
    members: [],
  };
}

/** The member's z runs along it and its y is our local y. A 2D model stands up in the x–z plane. */
function addMember(
  ifc: Building,
  { dimension }: Project,
  { member, start, axes }: Solid,
  shape: Token,
): Token {
  const upright = ([x, y, z]: Vector3): Vector3 => (dimension === 2 ? [x, -z, y] : [x, y, z]);
  const frame = ifc.add(
    'IfcAxis2Placement3D',
    ifc.point(upright(start)),
    ifc.direction(upright(axes[0])),
    ifc.direction(upright(scaled3(axes[2], -1))),
  );
  const origin = ifc.point([0, 0, 0]);
  const line = ifc.add('IfcPolyline', [origin, ifc.point([0, 0, member.length])]);
  const position = ifc.add('IfcAxis2Placement3D', origin, null, null);
  const body = ifc.add('IfcExtrudedAreaSolid', shape, position, ifc.direction([0, 0, 1]), member.length);
  const shapes = ifc.addOwn('IfcProductDefinitionShape', null, null, [
    ifc.addOwn('IfcShapeRepresentation', ifc.contexts.Axis, 'Axis', 'Curve3D', [line]),
    ifc.addOwn('IfcShapeRepresentation', ifc.contexts.Body, 'Body', 'SweptSolid', [body]),
  ]);
  const placement = ifc.addOwn('IfcLocalPlacement', ifc.placement, frame);
  return ifc.rooted('IfcMember', member.id, member.id, null, placement, shapes, ifc.label(member.id), null);
}

function addQuantities(ifc: Building, { units }: Project, { member }: Solid, element: Token): void {
  const { id, length, area, weight } = member;
  const si = (value: number, quantity: Quantity): number =>
    convert(value, quantity, units, METRES_AND_NEWTONS);
  const rows: [type: string, name: string, value: number | undefined][] = [
    ['IfcQuantityLength', 'Length', length],
    ['IfcQuantityArea', 'CrossSectionArea', area && si(area, 'area')],
    ['IfcQuantityVolume', 'NetVolume', area && si(area * length, 'volume')],
    ['IfcQuantityWeight', 'NetWeight', weight && si(weight, 'force') / STANDARD_GRAVITY],
  ];
  const quantities = rows.flatMap(([type, name, value]) =>
    value ? ifc.add(type, name, null, null, value, null) : [],
  );
  const set = ifc.rooted('IfcElementQuantity', id, 'Qto_MemberBaseQuantities', null, quantities);
  ifc.rooted('IfcRelDefinesByProperties', id, null, [element], set);
}

/** IFC 4: each member an extruded profile with its type, material and quantities. */
export function write(subject: Subject, note: Note): string {
  const { project, solids } = solidsOf(subject, note);
  const display = ownDisplay(project.units);
  const ifc = new Building(project, note, cautionOf(subject));
  const materials = new Map(project.materials.map((entry) => [entry.id, addMaterial(ifc, project, entry)]));

  const families = new Map<string, Family>();
  const elements = solids.map((solid) => {
    const { member, profile } = solid;
    const name = ifc.label(member.area ? (member.profile ?? sizeWords(profile, display)) : 'Not sized');
    const key = JSON.stringify([name, profile, member.material]);
    const family =
      families.get(key) ?? addFamily(ifc, key, name, profile, materials.get(member.material) as Token);
    families.set(key, family);
    const element = addMember(ifc, project, solid, family.shape);
    family.members.push(element);
    addQuantities(ifc, project, solid, element);
    return element;
  });
  for (const [key, { members, type, usage }] of families) {
    ifc.rooted('IfcRelDefinesByType', key, null, members, type);
    ifc.rooted('IfcRelAssociatesMaterial', key, null, members, usage);
  }
  ifc.rooted('IfcRelContainedInSpatialStructure', '', null, elements, ifc.storey);

  const program = `Kingpost ${version}`;
  const time = new Date().toISOString().slice(0, 19);
  return [
    'ISO-10303-21;',
    'HEADER;',
    "FILE_DESCRIPTION(('ViewDefinition [DesignTransferView]'),'2;1');",
    `FILE_NAME${encode([ifc.label(project.name), time, [''], [''], program, program, ''])};`,
    "FILE_SCHEMA(('IFC4'));",
    'ENDSEC;',
    'DATA;',
    ifc.lines.join('\n'),
    'ENDSEC;',
    'END-ISO-10303-21;\n',
  ].join('\n');
}

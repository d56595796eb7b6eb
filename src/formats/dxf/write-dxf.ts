import { Colors, DxfWriter, LayerFlags, point3d, Units, type Line, type vec3_t } from '@tarikjabiri/dxf';
import { boxAround } from '../../model/geometry/bounds';
import { nodesById } from '../../model/nodes';
import type { LengthUnit, Member, Project, Vector } from '../../model/schema';
import { formatEditable, ownDisplay, unitSymbol, type Display } from '../../model/units';
import { between } from '../../model/vector';
import { layerName } from './layers';
import { APPLICATION, recordPieces } from './member-record';
import { exportedModel, type ExportedMember } from '../exporting/exported-model';
import { cautionOf, type Subject } from '../exporting/exporter';

const INSUNITS: Record<LengthUnit, Units> = {
  m: Units.Meters,
  cm: Units.Centimeters,
  mm: Units.Millimeters,
  in: Units.Inches,
  ft: Units.Feet,
};

/** Any other layer is white, which CAD draws black on a light ground. */
const COLOURS = new Map([
  ['TENSION', Colors.Red],
  ['COMPRESSION', Colors.Blue],
  ['REVERSING', Colors.Magenta],
  ['SUPPORTS', Colors.Green],
  ['CAUTION', Colors.Red],
]);

/** A force below this share of the largest is round-off. */
const IDLE = 1e-6;
/** Of the size of the drawing. */
const TEXT_HEIGHT = 1 / 150;
const CAUTION_SCALE = 3;
/** A point is drawn as a cross in a circle. */
const POINT_STYLE = 34;

function point([x, y, z = 0]: Vector): vec3_t {
  return point3d(x, y, z);
}

function stateOf({ axial }: ExportedMember, idleForce: number): string {
  if (axial.length === 0) return 'MEMBERS';
  const pulled = axial.some((force = 0) => force > idleForce);
  const pushed = axial.some((force = 0) => force < -idleForce);
  if (pulled) return pushed ? 'REVERSING' : 'TENSION';
  return pushed ? 'COMPRESSION' : 'UNSTRESSED';
}

/** Lets the import give an entity back its name and properties. */
function attach(entity: Pick<Line, 'addXData'>, part: Parameters<typeof recordPieces>[0]): void {
  const data = entity.addXData(APPLICATION);
  // The library drops the last character of a text.
  for (const piece of recordPieces(part)) data.string(`${piece} `);
}

/** For each member, the part of the project that describes it. */
function describer(project: Project): (member: Member) => Parameters<typeof attach>[1] {
  const { units, dimension, catalogues } = project;
  const materials = new Map(project.materials.map((material) => [material.id, [material]]));
  const sections = new Map(project.sections.map((section) => [section.id, section]));
  return (member) => {
    const section = sections.get(member.section ?? '');
    const own = section?.shape === 'catalogue' && catalogues?.find(({ id }) => id === section.catalogue);
    return {
      units,
      dimension,
      members: [member],
      materials: materials.get(member.material),
      sections: section && [section],
      catalogues: own
        ? [{ id: own.id, sections: own.sections.filter(({ name }) => name === section.name) }]
        : undefined,
    };
  };
}

/** A line break would end the value, and CAD reads `%%`, `^` and `\U+` as codes. */
function literalText(text: string): string {
  return text
    .replace(/[\p{Cc}\u2028\u2029]/gu, ' ')
    .replace(/\\(?=[UM]\+)/gi, '\\U+005C')
    .replace(/%{2,}/g, (run) => '%%%'.repeat(run.length))
    .replaceAll('^', '^ ');
}

function labelOf({ id, profile, area }: ExportedMember, display: Display): string {
  const size =
    profile ?? (area && `${formatEditable(area, 'area', display, 4)} ${unitSymbol('area', display)}`);
  return literalText(size ? `${id}: ${size}` : id);
}

/** A LINE for each member, on the layer of its section or else of its force, and a POINT for each support, with the members' labels on a frozen layer. */
export function write(subject: Subject): string {
  const { project, members } = exportedModel(subject);
  const display = ownDisplay(project.units);
  const { min, max } = boxAround(members.flatMap(({ ends }) => ends));
  const textHeight = TEXT_HEIGHT * Math.max(...max.map((value, axis) => value - min[axis]));
  const largestForce = members
    .flatMap(({ axial }) => axial)
    .reduce((most: number, force = 0) => Math.max(most, Math.abs(force)), 0);

  const dxf = new DxfWriter();
  dxf.setUnits(INSUNITS[project.units.length]);
  // This version is always UTF-8, but some readers fall back to a legacy code page unless one is named.
  dxf.setVariable('$DWGCODEPAGE', { 3: 'ANSI_1252' });
  dxf.setVariable('$MEASUREMENT', { 70: display.system === 'SI' ? 1 : 0 });
  dxf.setVariable('$EXTMIN', { 10: min[0], 20: min[1], 30: min[2] ?? 0 });
  dxf.setVariable('$EXTMAX', { 10: max[0], 20: max[1], 30: max[2] ?? 0 });
  dxf.setVariable('$PDMODE', { 70: POINT_STYLE });
  dxf.setVariable('$PDSIZE', { 40: 2 * textHeight });

  dxf.tables.addAppId(APPLICATION);

  // CAD ignores the case of a layer's name.
  const layers = new Map([['0', '0']]);
  const on = (name: string, flags = LayerFlags.None): { layerName: string } => {
    const known = layers.get(name.toUpperCase());
    if (!known) {
      layers.set(name.toUpperCase(), name);
      dxf.addLayer(name, COLOURS.get(name) ?? Colors.White, 'Continuous', flags);
    }
    return { layerName: known ?? name };
  };
  const describe = describer(project);
  members.forEach((member, index) => {
    const state = stateOf(member, IDLE * largestForce);
    const section = member.profile ?? member.section;
    const style =
      section === undefined ? on(state) : { ...on(layerName(section)), colorNumber: COLOURS.get(state) };
    attach(
      dxf.addLine(point(member.ends[0]), point(member.ends[1]), style),
      describe(project.members[index]),
    );
  });
  const nodes = nodesById(project);
  for (const support of project.supports) {
    const { x, y, z } = point(nodes.get(support.node)?.at ?? []);
    const { units, dimension } = project;
    attach(dxf.addPoint(x, y, z, on('SUPPORTS')), { units, dimension, supports: [support] });
  }
  for (const member of members) {
    const middle = point(between(...member.ends, 0.5));
    dxf.addText(middle, textHeight, labelOf(member, display), on('LABELS', LayerFlags.Frozen));
  }
  const caution = cautionOf(subject);
  if (caution) dxf.addText(point(min), CAUTION_SCALE * textHeight, caution, on('CAUTION'));
  return `${dxf.stringify()}\n`;
}

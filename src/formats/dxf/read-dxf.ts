import { InputError } from '../../model/input-error';
import type { LengthUnit, Project, Units } from '../../model/schema';
import { formatCount, formatDigits, tidy } from '../../model/units';
import { guessLength, projectNamedAfter, requireFewMembers, usualForce } from '../importing/defaults';
import type { Draft, ImportOptions, SourceFile } from '../importing/importer';
import { Joints } from '../importing/joints';
import type { Notes } from '../importing/notes';
import { chooseLayers } from './layers';
import { readRecord } from './member-record';
import { addMembers, type Line } from './members';
import { parseDrawing } from './parse-drawing';
import { geometryOf, type Geometry, type Segment } from './segments';

/** By the value of `$INSUNITS`: the nearest unit that a project can have, and how many of it make the drawing's. */
const INSERTION_UNITS: Partial<Record<number, [LengthUnit, number?, string?]>> = {
  1: ['in'],
  2: ['ft'],
  4: ['mm'],
  5: ['cm'],
  6: ['m'],
  7: ['m', 1000, 'kilometres'],
  10: ['ft', 3, 'yards'],
  14: ['m', 0.1, 'decimetres'],
  21: ['ft', 1.000002, 'US survey feet'],
};

function unitsOf(
  declared: (typeof INSERTION_UNITS)[number],
  size: number,
  recorded: Units | undefined,
  given: Units | undefined,
  notes: Notes,
): { units: Units; factor: number } {
  const [stated, factor = 1, word = stated] = declared ?? [];
  if (given) {
    if (stated && word !== given.length)
      notes.assumed.add(`The drawing says that it is in ${word}. Its numbers were read as ${given.length}.`);
    return { units: given, factor: 1 };
  }
  if (factor !== 1) notes.assumed.add(`The drawing is in ${word}, which were converted to ${stated}.`);
  const length = stated ?? recorded?.length ?? guessLength(size, notes);
  return { units: { length, force: recorded?.force ?? usualForce(length) }, factor };
}

/** Joins the ends, and drops what is then empty or doubled. Two members that we exported may share their ends. */
function linesOf(
  segments: Segment[],
  records: (Project | undefined)[],
  joints: Joints,
  notes: Notes,
): Line[] {
  const seen = new Set<string>();
  let [empty, doubled, bulged] = [0, 0, 0];
  const lines = segments.flatMap(({ ends, layer, isBulged }, index): Line[] => {
    const record = records[index];
    const member = record?.members[0];
    if (isBulged) bulged++;
    const isEmpty =
      joints.coincide(...ends) || joints.find(ends[0])?.id === (joints.find(ends[1])?.id ?? null);
    if (isEmpty) {
      empty++;
      return [];
    }
    const from = joints.join({ at: ends[0], name: member?.from }).id;
    const to = joints.join({ at: ends[1], name: member?.to }).id;
    const key = JSON.stringify([[from, to].sort(), member?.id]);
    if (seen.size === seen.add(key).size) {
      doubled++;
      return [];
    }
    return [{ from, to, layer, record }];
  });
  if (empty > 0) notes.leftOut.add(`${formatCount(empty, 'line')} of no length.`);
  if (doubled > 0) notes.leftOut.add(`${formatCount(doubled, 'line')} drawn over another.`);
  if (bulged > 0) notes.assumed.add(`${formatCount(bulged, 'bulged polyline edge')} made straight.`);
  return lines;
}

function addSupports(project: Project, marks: Geometry['marks'], joints: Joints, notes: Notes): void {
  let lost = 0;
  for (const { at, record } of marks) {
    const node = joints.find(at);
    const recorded = readRecord(record, project.units);
    const support = recorded?.dimension === project.dimension ? recorded.supports[0] : undefined;
    if (node && support) project.supports.push({ ...support, node: node.id });
    else lost++;
  }
  if (lost > 0)
    notes.leftOut.add(`${formatCount(lost, 'support')} at no end of a line, or made for another dimension.`);
}

export function read([{ name, bytes }]: SourceFile[], options: ImportOptions, notes: Notes): Draft {
  const drawing = parseDrawing(bytes, options.encoding, notes);
  const geometry = geometryOf(drawing, notes);
  const { segments, layers } = chooseLayers(geometry.segments, drawing, options.skipLayers ?? [], notes);
  requireFewMembers(segments.length);

  const first = readRecord(segments.find(({ record }) => record)?.record ?? '');
  const declared = INSERTION_UNITS[drawing.insertionUnits ?? 0];
  const { size } = new Joints(segments.flatMap(({ ends }) => ends.map((at) => ({ at }))));
  const { units, factor } = unitsOf(declared, size, first?.units, options.units, notes);
  const records = segments.map(({ record }) => (record ? readRecord(record, units) : undefined));
  const joints = new Joints(
    segments.flatMap(({ ends }, index) => [
      { at: ends[0], name: records[index]?.members[0]?.from },
      { at: ends[1], name: records[index]?.members[0]?.to },
    ]),
  );
  const lines = linesOf(segments, records, joints, notes);
  if (lines.length === 0) {
    const others = [...notes.leftOut].join(' ');
    throw InputError.at(
      '',
      `model space has no lines or polylines to import.${others && ` Left out: ${others}`}`,
    );
  }

  const dimension = joints.isLevel && first?.dimension !== 3 ? 2 : 3;
  const [x, y, z] = joints.nodes[0].at;
  if (dimension === 2 && !joints.coincide([x, y, z], [x, y, 0]))
    notes.leftOut.add(`The height z = ${formatDigits(z)} that all lines share: the model is 2D.`);
  const project = projectNamedAfter(name, dimension, units);
  project.nodes = joints.nodes.map(({ id, at }) => ({
    id,
    at: at.slice(0, dimension).map((value) => (factor === 1 ? value : tidy(value * factor))),
  }));
  addMembers(project, lines, options, notes);
  addSupports(project, geometry.marks, joints, notes);
  return { project, layers };
}

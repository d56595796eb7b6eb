import { InputError } from '../../model/input-error';
import type { Material, Node, Project, Section, Units } from '../../model/schema';
import { FORCE_UNITS, FREEDOMS, LENGTH_UNITS } from '../../model/schema/basics';
import { overLimit, SIZE_LIMITS } from '../../model/size-limits';
import { convert, formatCount, METRES_AND_NEWTONS, STANDARD_GRAVITY, tidy } from '../../model/units';
import { norm, subtract } from '../../model/vector';
import { guessLength, projectNamedAfter, unitsNamedIn, usualForce } from '../importing/defaults';
import type { Draft, ImportOptions, SourceFile } from '../importing/importer';
import { decodeAnyText } from '../importing/legacy-text';
import type { Notes } from '../importing/notes';
import { byNumber, localAxes, named, type Element } from './elements';
import { EXPANSION, loadCaseOf, type Frame } from './loads';
import { parseFrame3dd, type Frame3dd } from './parse';

/** From soft timber to carbon fibre, in pascals: narrower than the step from N to kN. */
const MODULI = [3e9, 600e9];

const MOST_MODES = 200;

function gravityIn(length: Units['length']): number {
  return convert(STANDARD_GRAVITY, 'length', METRES_AND_NEWTONS, { length, force: 'N' });
}

/** The format has no units, so they come from its words, or else from the sizes of g and E. */
function unitsOf({ title, comments, cases, elements, nodes }: Frame3dd, notes: Notes): Units {
  const [titled, commented] = [title, comments].map(unitsNamedIn);
  const byGravity = LENGTH_UNITS.find((unit) =>
    cases.some(({ gravity }) => Math.abs(norm(gravity) / gravityIn(unit) - 1) < 0.03),
  );
  const size = nodes.reduce((most, { values }) => Math.max(most, norm(values.slice(1, 4))), 0);
  const length = titled.length ?? byGravity ?? commented.length ?? guessLength(size, notes);
  const isUs = usualForce(length) === 'kip';
  const byModulus = FORCE_UNITS.find((force) => {
    const modulus = convert(elements[0].values[9], 'modulus', { length, force }, METRES_AND_NEWTONS);
    return isUs === (force === 'lbf' || force === 'kip') && modulus > MODULI[0] && modulus < MODULI[1];
  });
  const force = titled.force ?? commented.force ?? byModulus ?? usualForce(length);
  notes.assumed.add(
    `Frame3DD states no units. The file's title, comments and values suggest ${length} and ${force}. If that is wrong, set the units (--units).`,
  );
  return { length, force };
}

/** Gives equal parts one id, numbered in order. */
function library<Part extends { id: string }>(
  list: Part[],
  noun: string,
): (part: Omit<Part, 'id'>) => string {
  const ids = new Map<string, string>();
  return (part) => {
    const key = JSON.stringify(part);
    const id = ids.get(key) ?? `${noun} ${ids.size + 1}`;
    if (!ids.has(key)) list.push({ id, ...part } as Part);
    ids.set(key, id);
    return id;
  };
}

function elementsOf(
  file: Frame3dd,
  project: Project,
  nodes: Frame['nodes'],
  hasTemperature: boolean,
): Map<number, Element> {
  const materialOf = library<Material>(project.materials, 'Material');
  const sectionOf = library(project.sections as Extract<Section, { shape: 'fixed' }>[], 'Section');
  const g = gravityIn(project.units.length);
  return byNumber(file.elements, 'member', (entry): Element => {
    const [number, , , area, , , J, Iy, Iz, E, G, roll, density] = entry.values;
    const refuse = (cause: string): never => {
      throw InputError.at(`line ${entry.line}`, `member ${number} ${cause}`);
    };
    const [from, to] = [1, 2].map((at) => named(nodes, 'node', entry, at));
    const span = subtract(to.at, from.at);
    if (norm(span) === 0) refuse('has no length');
    for (const [name, value] of Object.entries({ Ax: area, Jx: J, Iy, Iz, E, G }))
      if (!(value > 0)) refuse(`needs ${name} above 0, not ${value}`);
    if (density < 0) refuse('has a negative density');
    const axes = localAxes(span, roll);
    return {
      member: {
        id: String(number),
        from: from.id,
        to: to.id,
        material: materialOf({
          E,
          G,
          unitWeight: tidy(density * g),
          ...(hasTemperature && { expansion: EXPANSION }),
        }),
        type: 'beam',
        section: sectionOf({ shape: 'fixed', Iz, Iy, J }),
        area,
        up: axes[1].map(tidy),
      },
      length: norm(span),
      axes,
      massPerLength: density * area,
    };
  });
}

function addMasses(
  { nodeMasses, elementMasses }: Frame3dd,
  { nodes, elements, g }: Frame,
  notes: Notes,
): void {
  const weigh = (node: Node | undefined, mass: number): void => {
    if (node && mass !== 0) node.mass = tidy((node.mass ?? 0) + mass * g);
  };
  for (const entry of nodeMasses) weigh(named(nodes, 'node', entry), entry.values[1]);
  for (const entry of elementMasses) {
    const { from, to } = named(elements, 'member', entry).member;
    for (const end of [from, to]) weigh(nodes.get(Number(end)), entry.values[1] / 2);
  }
  if (elementMasses.length > 0)
    notes.assumed.add(
      `The extra mass on ${formatCount(elementMasses.length, 'member')} is shared between their ends.`,
    );
  const turning = nodeMasses.filter(({ values }) => values.slice(2).some(Boolean)).length;
  if (turning > 0) notes.leftOut.add(`The rotary inertia at ${formatCount(turning, 'node')}.`);
}

function noteLeftOut(file: Frame3dd, notes: Notes): void {
  const rigid = file.nodes.filter(({ values }) => values[4] !== 0).length;
  if (rigid > 0) notes.leftOut.add(`The rigid radius of ${formatCount(rigid, 'node')}.`);
  notes.leftOut.add(
    file.hasShear
      ? 'Shear deformation, which the file asks for, and the shear areas.'
      : 'The shear areas, which the file does not use.',
  );
  if (file.hasGeometricStiffness)
    notes.leftOut.add('Geometric stiffness, which the file asks for: the analysis is linear.');
  if (file.modes > MOST_MODES) notes.leftOut.add(`Modes of vibration after the first ${MOST_MODES}.`);
  if (file.condensation) notes.leftOut.add(`Matrix condensation (line ${file.condensation}).`);
  notes.leftOut.add('The settings for plots, animation and the eigenvalue solver.');
  notes.assumed.add('The materials have no allowable stresses: give them some before designing.');
}

export function read([{ name, bytes }]: SourceFile[], options: ImportOptions, notes: Notes): Draft {
  const file = parseFrame3dd(decodeAnyText(bytes, notes, options.encoding));
  if (file.elements.length === 0) throw InputError.at('', 'the file has no frame elements');
  const weighed = file.cases.filter(({ gravity }) => gravity.some(Boolean)).length * file.elements.length;
  const fault = overLimit(weighed, SIZE_LIMITS.values / 10, 'members times load cases with gravity');
  if (fault) throw InputError.at('', fault);
  const { keepImposed = false, units = unitsOf(file, notes) } = options;
  const project: Project = { ...projectNamedAfter(name, 3, units), materials: [] };
  if (file.title) project.name = file.title;

  const nodes = byNumber(file.nodes, 'node', ({ values }): Node => ({
    id: String(values[0]),
    at: values.slice(1, 4),
  }));
  const hasTemperature = keepImposed && file.cases.some(({ temperature }) => temperature.length > 0);
  const elements = elementsOf(file, project, nodes, hasTemperature);
  const frame = { nodes, elements, g: gravityIn(units.length) };
  addMasses(file, frame, notes);
  project.nodes = [...nodes.values()];
  project.members = [...elements.values()].map(({ member }) => member);
  project.supports = file.reactions.map((entry) => {
    const flags = entry.values.slice(1);
    if (flags.some((flag) => flag !== 0 && flag !== 1))
      throw InputError.at(
        `line ${entry.line}`,
        `a reaction takes 1 for fixed and 0 for free, not ${flags.join(' ')}`,
      );
    return { node: named(nodes, 'node', entry).id, fix: FREEDOMS.filter((_, index) => flags[index]) };
  });
  if (file.cases.length > 0)
    project.loadCases = file.cases.map((given, index) =>
      loadCaseOf(given, `Case ${index + 1}`, frame, keepImposed, notes),
    );
  if (file.modes > 0)
    Object.assign(
      project.studies[0],
      { modes: { vibration: Math.min(file.modes, MOST_MODES) } },
      file.isLumped && { massMatrix: 'lumped' },
    );
  noteLeftOut(file, notes);
  return { project };
}

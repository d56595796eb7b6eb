import { Analysis } from '../../../solver/mechanics/statics/analysis';
import type { Loading } from '../../../solver/mechanics/structure';
import { InputError } from '../../model/input-error';
import { allNodes } from '../../model/nodes';
import type { Project } from '../../model/schema';
import { caseIdsOf } from '../../model/studies/study-cases';
import { formatCount } from '../../model/units';
import { exportedModel } from '../exporting/exported-model';
import { counted, exportedStructure } from '../exporting/exported-structure';
import { answerOf, cautionOf, type Note, type Subject } from '../exporting/exporter';
import { Deck, reals } from './deck';
import { writeMaterials, writeMember } from './members';
import { writeStep, type Layout } from './steps';
import { jacksOf, writeSupports } from './supports';

/** What the model or its study holds, and a linear static deck does not. */
function omissions(subject: Subject, project: Project, loadings: readonly Loading[]): string[] {
  const { theory = 'elastic', uncertainty, modes, limits } = answerOf(subject)?.asked ?? {};
  const vanished = project.members.filter(({ area }) => area === 0).map(({ id }) => id);
  return [
    theory !== 'elastic' &&
      `The deck is linear elastic, and the study's theory is ${theory}: forces may differ.`,
    uncertainty && 'The deck has the nominal loads and structure, without the uncertainty of the study.',
    (modes ?? limits?.stability ?? limits?.frequency) && 'The deck has no buckling or vibration step.',
    project.nodes.some(({ mass }) => mass) && 'Nodal masses are left out: they play no part in static steps.',
    loadings.some(({ onMembers }) => onMembers.some(({ kind }) => kind === 'temperature')) &&
      "Temperature is written as end forces. Displacements are right; a heated member's stress lacks its thermal part.",
    loadings.length === 0 && 'There are no load cases, so the deck has no step.',
    vanished.length > 0 && `Left out, for an area of 0: ${counted(vanished, 'member')}.`,
  ].filter((text) => typeof text === 'string');
}

/** The places to hold so that the matrix is regular, where that changes no force. */
function idlePlaces(analysis: Analysis, loadings: readonly Loading[], note: Note): Set<number> {
  const held = new Set(analysis.freeMotions.held);
  if (held.size > 0 && loadings.some((loading) => analysis.solve(loading).driven)) {
    note('The structure is unstable: its loads drive a mechanism. Any result from this deck is meaningless.');
    return new Set();
  }
  if (analysis.isMechanism) {
    note(
      `The structure is a mechanism that no load drives, so the deck holds ${formatCount(held.size, 'more freedom')}. ` +
        'Forces are unchanged; displacements may differ by a free motion.',
    );
  }
  const { unknownAt } = analysis.model.freedoms;
  return new Set([...unknownAt.keys()].filter((place) => held.has(unknownAt[place])));
}

/** A deck for CalculiX in the file's units, with a static step for each case. That of a truss suits Abaqus too. */
export function write(subject: Subject, tell: Note): string {
  const { project, members } = exportedModel(subject);
  const { structure, loading } = exportedStructure(project);
  const unsized = members.filter(({ area }) => area === undefined).map(({ id }) => id);
  if (unsized.length > 0)
    throw InputError.at('members', `a deck needs areas, and there is none for ${counted(unsized, 'member')}`);
  const asked = answerOf(subject)?.asked;
  const cases = asked
    ? caseIdsOf(project, asked)
    : [...project.loadCases, ...project.combinations].map(({ id }) => id);
  const loadings = cases.map(loading);
  const notes = omissions(subject, project, loadings);
  const analysis = new Analysis(structure);
  const { model } = analysis;
  const idle = idlePlaces(analysis, loadings, (text) => notes.push(text));

  const nodes = allNodes(project);
  const freedomCount = new Uint8Array(nodes.length);
  for (const { member, isBeam } of model.live)
    for (const node of [member.from, member.to])
      freedomCount[node] = Math.max(freedomCount[node], isBeam ? 6 : 3);
  const has: Layout['has'] = (node, freedom) =>
    freedom < freedomCount[node] && (structure.dimension === 3 || freedom < 2 || freedom === 5);
  const isFrame = model.live.some(({ isBeam }) => isBeam);

  const deck = new Deck(nodes.length, members.length);
  deck.add('*NODE, NSET=JOINTS');
  nodes.forEach(({ id }, node) => {
    if (!has(node, 0)) return;
    deck.comment(`Node ${JSON.stringify(id)}`);
    deck.add(`${node + 1}, ${reals(structure.nodes[node])}`);
  });
  if (isFrame) {
    deck.add('*USER ELEMENT, TYPE=U1, NODES=2, INTEGRATION POINTS=2, MAXDOF=6');
    notes.push(
      "Beams are CalculiX's U1 elements, which Abaqus cannot read. Bars are springs, and member loads and " +
        'self-weight are equivalent nodal loads. The deck prints displacements and rotations only.',
    );
  }
  const materials = writeMaterials(deck, project, structure);
  const ends = structure.members.map(({ area, material }, index) => {
    if (area === 0) return undefined;
    deck.comment(`Member ${JSON.stringify(members[index].id)}`);
    return writeMember(deck, model, index, materials.get(material) as string, isFrame, idle);
  });
  const jacks = jacksOf(model, loadings);
  if (jacks.size > 0) notes.push('Supports that settle are very stiff springs, which a load moves.');
  const held = [...writeSupports(deck, { model, has, jacks }, idle), ...deck.held];
  const lost = cases.flatMap((id, step) => {
    deck.comment(`Step ${step + 1}: ${JSON.stringify(id)}`);
    return writeStep(deck, { model, isFrame, ends, held, jacks, has }, loadings[step]);
  });
  const stranded = [...new Set(lost)].map((node) => nodes[node].id);
  if (stranded.length > 0)
    notes.push(`Loads that no member can take are left out at ${counted(stranded, 'node')}.`);

  const head = new Deck(0, 0);
  const { length, force } = project.units;
  head.comment(`${JSON.stringify(project.name)}, from Kingpost. Units: ${length}, ${force}, s.`);
  const caution = cautionOf(subject);
  if (caution) head.comment(caution);
  for (const text of notes) {
    head.comment(`NOTE: ${text}`);
    tell(text);
  }
  return `${head.lines.concat(deck.lines).join('\n')}\n`;
}

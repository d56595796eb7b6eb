import { dot, maxNorm } from '../../linalg/vector';
import { chordOf } from '../../mechanics/geometry';
import { addNodalLoads, scatterLoads } from '../../mechanics/members/end-loads';
import { MemberLoads } from '../../mechanics/members/member-loads';
import { extentOf } from '../../mechanics/model/shape';
import type { Analysis } from '../../mechanics/statics/analysis';
import type { Loading } from '../../mechanics/structure';
import { dot3, norm3, plus3, vectorAt } from '../../mechanics/vector3';
import { patternsOf } from './linear-structure';
import { involvesLoads, type Question } from './question';
import type { Areas, Space } from './space';

/** Parts of a free motion below this share of its extent are rounding. */
const STILL = 1e-7;

/** What the free motions of a set of members mean for every design on them. */
export type Consequence =
  | { kind: 'harmless' }
  | { kind: 'must-vanish'; items: number[] }
  | { kind: 'infeasible' | 'undecided'; reason: string };

export function consequenceOf(
  space: Space,
  areas: Areas,
  analysis: Analysis,
  question: Question,
): Consequence {
  const { task } = space;
  const { model } = analysis;
  if (involvesLoads(question)) {
    const drives = patternsOf(task).some((loads) =>
      analysis.drivenBy(addNodalLoads(new Float64Array(model.freedoms.places), loads)),
    );
    if (drives)
      return { kind: 'infeasible', reason: 'An uncertain load drives a mechanism, whatever the areas.' };
    for (const loading of task.loadings.slice(0, task.caseCount)) {
      const consequence = underLoading(space, areas, analysis, loading);
      if (consequence.kind !== 'harmless') return consequence;
    }
  }
  return question.frequency ? inVibration(space, areas, analysis) : { kind: 'harmless' };
}

/** The loads must do no work on a free motion, and only the self-weight can change that. */
function underLoading(space: Space, areas: Areas, analysis: Analysis, loading: Loading): Consequence {
  const { applied } = analysis.solve(loading);
  const motion = analysis.drivenBy(applied);
  if (!motion) return { kind: 'harmless' };
  const weight = new MemberLoads(analysis.structure, { ...loading, onMembers: [] });
  const items = space.itemsOf(areas);
  const works = new Float64Array(areas.length);
  for (const element of analysis.model.live) {
    scatterLoads(
      element,
      weight.on(element),
      (place, force) => (works[items[element.index]] += force * motion[place]),
    );
  }
  const total = dot(applied, motion);
  const noise = STILL * Math.max(total, maxNorm(works));
  const ofLoads = works.reduce((rest, work) => rest - work, total);
  if (ofLoads < -noise || works.some((work) => work < -noise)) {
    return {
      kind: 'undecided',
      reason: 'The members form a mechanism that only their weight could balance. Brace it.',
    };
  }
  const hanging = [...works.keys()].filter((item) => works[item] > noise);
  return ofLoads > noise || hanging.length === 0 || hanging.some((item) => space.min[item] > 0)
    ? { kind: 'infeasible', reason: 'The loads drive a mechanism, whatever the areas.' }
    : { kind: 'must-vanish', items: hanging };
}

/** A free motion has frequency 0 unless it moves no mass. */
function inVibration(space: Space, areas: Areas, analysis: Analysis): Consequence {
  const { model, structure } = analysis;
  const motion = freeMotion(analysis);
  const moves = (node: number): boolean => norm3(vectorAt(motion, 6 * node)) > STILL;
  const drifts = (node: number): boolean =>
    moves(node) || [0, 1, 2].some((axis) => model.freedoms.isLoose(6 * node + axis));
  const items = space.itemsOf(areas);
  const swinging = model.live
    .filter(({ mass, member }) => mass > 0 && (moves(member.from) || moves(member.to)))
    .map(({ index }) => items[index]);
  if (
    structure.masses.some((mass, node) => mass > 0 && drifts(node)) ||
    swinging.some((item) => space.min[item] > 0)
  ) {
    return {
      kind: 'infeasible',
      reason: 'A mechanism moves some of the mass, so the lowest frequency is 0 whatever the areas.',
    };
  }
  return swinging.length > 0 ? { kind: 'must-vanish', items: swinging } : { kind: 'harmless' };
}

/** One in which all that can move does, of extent 1; zeros if there is none. */
function freeMotion({ model, freeMotions }: Analysis): Float64Array {
  const motion = model.freedoms.expand(freeMotions.typical());
  const extent = extentOf(model, motion) || 1;
  return motion.map((value) => value / extent);
}

/** The shortest unused candidates that resist a free motion, a few for each motion. */
export function braces(space: Space, areas: Areas, analysis: Analysis, perMotion: number): number[] {
  if (!analysis.isMechanism) return [];
  const motion = freeMotion(analysis);
  const resisting: number[] = [];
  for (let item = space.firstCandidate; item < space.ground; item++) {
    if (areas[item] > 0 || space.max[item] === 0) continue;
    const [bar] = space.membersOf(item);
    const parting = plus3(vectorAt(motion, 6 * bar.to), vectorAt(motion, 6 * bar.from), -1);
    if (Math.abs(dot3(parting, chordOf(analysis.structure, bar))) > STILL * space.lengths[item])
      resisting.push(item);
  }
  return resisting
    .sort((a, b) => space.lengths[a] - space.lengths[b])
    .slice(0, perMotion * analysis.freeMotions.held.length);
}

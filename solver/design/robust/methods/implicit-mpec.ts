import { addScaled, scale } from '../../../linalg/vector';
import { undefinedStart } from '../../../optimize/endings';
import { withinBounds } from '../../../optimize/programme';
import type { BoxLimit, BoxProgramme } from '../../../optimize/worst-case/complementarity';
import { implicitMpec, type MpecControls } from '../../../optimize/worst-case/implicit-mpec';
import type { Variable } from '../../sizing-problem/design-space';
import { SizingProblem } from '../../sizing-problem/sizing-problem';
import { scaleToFit } from '../../sizing/scaling';
import { SAFE, type Sizer } from '../../sizing/sizer';
import { loadsAt } from '../loads/influence';
import { judgeWorstCase, loadedAt, loadsOf } from '../loads/judge';
import { linearPlaces, type LinearPlace } from '../loads/linear-places';
import { gradientIn, Reloaded } from '../loads/reloaded';
import { CLOSED_FORM } from './closed-form';

const MOST_RUNS = 4;
const RESIZINGS = 3;
/** A limit that was left out joins in once it is more used than those in the programme by this. */
const OVERTAKEN = 1e-4;

/** The motions and their adjoints are eliminated by one factorisation. */
function boxProgramme(problem: SizingProblem, places: readonly LinearPlace[]): BoxProgramme {
  const { task, lower, upper } = problem;
  const { size } = loadsOf(task);
  const limits = { ...task.limits, stress: false, memberBuckling: false, displacement: [] };
  const drawn = new SizingProblem({ ...task, limits });
  return {
    lower,
    upper,
    evaluate(x) {
      const at = drawn.evaluate(x);
      if (!at) return undefined;
      const design = loadedAt(at);
      const limitAt = ({ worst, loading }: LinearPlace): BoxLimit => {
        const { utilisation, c, limit } = worst(design, 0);
        return {
          nominal: utilisation,
          c: scale(c.slice(), size),
          gradient(weight, v) {
            const response = limit().at;
            // The response under the load v/weight is nominal + vᵀc/weight, which spares a second gradient.
            const factor = Math.abs(weight) > 1e-9 ? weight : 1;
            const state = new Reloaded(at.state, loading, loadsAt(design.influence.loads, v, size / factor));
            const gradient = scale(gradientIn(state, response), factor);
            return factor === weight
              ? gradient
              : addScaled(gradient, weight - 1, gradientIn(at.state, response));
          },
        };
      };
      const { objective, constraints, weightedGradient, gradients } = at;
      return { objective, constraints, weightedGradient, gradients, limits: places.map(limitAt) };
    },
  };
}

/** The places to add: of each limit at each member or node, the side and the case that is worst, if above `level`. */
function mostUsed(places: readonly LinearPlace[], used: readonly number[], level: number): LinearPlace[] {
  const worst = new Map<string, number>();
  places.forEach(({ kind, member, node, freedom }, k) => {
    const key = [kind, member, node, freedom].join();
    if (used[k] > (used[worst.get(key) ?? -1] ?? level)) worst.set(key, k);
  });
  return [...worst.values()].map((k) => places[k]);
}

/**
 * A round can end with a few members overstressed, and scaling all the areas for their sake is costly. Each of these
 * steps scales every member by its own worst utilisation instead.
 */
function resizings(
  problem: SizingProblem,
  places: readonly LinearPlace[],
  usedAt: (x: Float64Array) => number[],
  from: Float64Array,
): Float64Array[] {
  const { task, variables } = problem;
  const found: Float64Array[] = [];
  for (
    let x = from;
    found.length < RESIZINGS && places.some(({ member }) => member !== undefined);
    found.push(x)
  ) {
    const needs = new Float64Array(task.structure.members.length);
    usedAt(x).forEach((used, k) => {
      const { kind, member } = places[k];
      if (member !== undefined)
        needs[member] = Math.max(needs[member], kind === 'stress' ? used : Math.sqrt(Math.max(0, used)));
    });
    const needOf = (each: Variable): number =>
      each.kind === 'area' ? Math.max(...task.variables[each.variable].members.map((k) => needs[k])) || 1 : 1;
    x = withinBounds(
      problem,
      x.map((value, i) => value * needOf(variables[i])),
    );
  }
  return found;
}

function lightestSafe(problem: SizingProblem, points: readonly Float64Array[]): Float64Array | undefined {
  const judged = points.flatMap((point) => {
    const x = scaleToFit(problem, judgeWorstCase, point, 0);
    const judgement = judgeWorstCase(problem, x);
    return judgement && judgement.violation <= SAFE ? { x, goal: judgement.goal } : [];
  });
  return judged.sort((a, b) => a.goal - b.goal)[0]?.x;
}

/** Each limit brings three unknowns for every pattern, so it starts with one side of each, and adds those it then misses. */
export const IMPLICIT_MPEC: Sizer = {
  ...CLOSED_FORM,
  solve(problem, start, { onIterate }) {
    const { task } = problem;
    const places = linearPlaces(task, problem.structureAt(start));
    const usedAt = (x: Float64Array): number[] => {
      const at = problem.evaluate(x);
      const design = at && loadedAt(at);
      return places.map(({ worst }) => (design ? worst(design, loadsOf(task).size).utilisation : NaN));
    };
    const controls: MpecControls = {
      smoothing: task.settings.options.smoothing as MpecControls['smoothing'],
      onIterate,
      repair: (x) => lightestSafe(problem, [x, ...resizings(problem, places, usedAt, x)]),
    };
    const chosen = new Set(mostUsed(places, usedAt(start), 0));
    if (chosen.size === 0) return undefinedStart(start);
    for (let run = 1, from = start; ; run++) {
      const found = implicitMpec(boxProgramme(problem, [...chosen]), from, controls);
      const used = usedAt(found.reached);
      const level = Math.max(1, ...used.filter((_, k) => chosen.has(places[k]))) + OVERTAKEN;
      const missed = mostUsed(places, used, level);
      if (missed.length === 0 || found.ending === 'stopped') return found;
      if (run === MOST_RUNS) return { ...found, ending: 'iteration-limit' };
      for (const place of missed) chosen.add(place);
      from = found.x;
    }
  },
};

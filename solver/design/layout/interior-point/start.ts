import { cholesky, choleskyInverse } from '../../../linalg/cholesky';
import { addToDiagonal, copyMatrix, type Matrix, trace } from '../../../linalg/matrix';
import { scale, sum } from '../../../linalg/vector';
import { stretchesOf } from '../problem/bars';
import type { Unit } from '../problem/space';
import type { Subproblem } from '../problem/subproblem';
import type { InteriorPoint, Point } from './interior-point';
import { type Iterate, slacksOf } from './iterate';

/** Below this share of its mean diagonal, a stiffness counts as none. */
const MECHANISM = 1e-10;
const FIRST_SHIFT = 0.1;

/** The area at which a bar with no force is central and dual feasible, if its bounds allow. */
function centralArea({ bars, min, max }: Unit, cost: number, mu: number, cases: number): number {
  return min + Math.min((2 * cases * bars.length * mu) / cost, (max - min) / 2);
}

/** No forces, an equal volume in every bar (enough for the whole load), and every product x·s and X·S at μ. */
export function coldStart(method: InteriorPoint): Point | undefined {
  const { problem, blocks } = method;
  const { units, cost, areaCount, forceCount, space } = problem;
  const mu = sum(cost) / (2 * forceCount);
  const z = new Float64Array(areaCount + forceCount);
  units.forEach((unit, v) => (z[v] = centralArea(unit, unit.cost, mu, space.ground.cases.length)));
  const slack = slacksOf(problem, z);

  const stiffness = blocks.map((block) => block.valueAt(z, 0));
  const typical = Math.max(...stiffness.map((K) => trace(K) / K.rows), Number.MIN_VALUE);
  const shifted = (shift: number): (Matrix | undefined)[] =>
    stiffness.map((K) => cholesky(addToDiagonal(copyMatrix(K), shift)));
  const shift = shifted(-MECHANISM * typical).every(Boolean) ? 0 : FIRST_SHIFT * typical;
  const X: Matrix[] = [];
  for (const factor of shifted(shift)) {
    if (!factor) return undefined;
    X.push(choleskyInverse(factor));
    scale(X[X.length - 1].data, mu);
  }
  return method.measure({ z, slack, shift, x: slack.map((s) => mu / s), y: space.load.map(() => 0), X });
}

/** Where each unit was among the old ones, or −1. */
function placesAmong(old: readonly Unit[], units: readonly Unit[]): Int32Array {
  const places = new Int32Array(units.length).fill(-1);
  for (let was = 0, v = 0; was < old.length; was++) if (old[was] === units[v]) places[v++] = was;
  return places;
}

/** Carries an iterate over to a working set in the same space, which starts with some of the old units, in order. */
export function warmStart(
  method: InteriorPoint,
  old: Subproblem,
  { iterate: from, mu, gap }: Pick<Point, 'iterate' | 'mu' | 'gap'>,
): Point | undefined {
  const { problem } = method;
  const { units, areaCount, forceCount, firstBar, bars, bounds } = problem;
  const cases = problem.space.ground.cases.length;
  const oldArea = placesAmong(old.units, units);
  const { z, slack, x } = newcomers(method, from, mu, gap);
  const copySlack = (to: number, source: number): void => {
    slack[to] = from.slack[source];
    x[to] = from.x[source];
  };
  units.forEach((unit, v) => {
    const was = oldArea[v];
    if (was < 0) return;
    z[v] = from.z[was];
    for (let k = 0; k < cases; k++) {
      for (let i = 0; i < unit.bars.length; i++) {
        const j = k * bars.length + firstBar[v] + i;
        const source = k * old.bars.length + old.firstBar[was] + i;
        z[areaCount + j] = from.z[old.areaCount + source];
        copySlack(2 * j, 2 * source);
        copySlack(2 * j + 1, 2 * source + 1);
      }
    }
  });
  const oldBound = new Map(old.bounds.map(({ area, sign }, b) => [2 * area + Number(sign > 0), b]));
  bounds.forEach(({ area, sign }, b) => {
    const was = oldBound.get(2 * oldArea[area] + Number(sign > 0));
    if (was !== undefined) copySlack(2 * forceCount + b, 2 * old.forceCount + was);
  });
  return method.measure({ ...from, z, slack, x });
}

/**
 * Every bar as it would join the iterate: central, with multipliers that match its virtual strain e, and a reduced
 * cost of at least its violation. The dual residual is then of the order of that violation, and the force that it
 * brings is small. Its share from stability sets a floor too, so that it hardly disturbs S.
 */
function newcomers(
  { problem, blocks }: InteriorPoint,
  { y, X }: Iterate,
  mu: number,
  gap: number,
): Pick<Iterate, 'z' | 'slack' | 'x'> {
  const { units, cost, areaCount, forceCount, areaOf, tension, compression } = problem;
  const cases = problem.space.ground.cases.length;
  const gradient = stretchesOf(problem, y);
  const fromStability = new Float64Array(areaCount);
  blocks.forEach((block, c) => {
    const contraction = block.contract(X[c]);
    block.addGradient(contraction, gradient);
    contraction.elastic.forEach((value, i) => {
      fromStability[areaOf[i]] += value + compression[i] * contraction.geometric[i];
    });
  });
  const strain = gradient.subarray(areaCount);
  const worth = gradient.slice(0, areaCount);
  strain.forEach((e, j) => (worth[areaOf[j]] += Math.max(tension[j] * e, -compression[j] * e)));
  const reduced = worth.map((value, v) =>
    Math.max(Math.abs(cost[v] - value), Math.min(0.5, Math.sqrt(gap)) * cost[v], fromStability[v]),
  );

  const z = new Float64Array(areaCount + forceCount);
  const x = new Float64Array(2 * forceCount + problem.bounds.length);
  units.forEach((unit, v) => (z[v] = centralArea(unit, 2 * reduced[v], mu, cases)));
  strain.forEach((e, j) => {
    const range = tension[j] + compression[j];
    const least = reduced[areaOf[j]] / (cases * range);
    const pull = (x[2 * j] = least + Math.max(e, 0));
    const push = (x[2 * j + 1] = least + Math.max(-e, 0));
    z[areaCount + j] = z[areaOf[j]] * (tension[j] - (range * push) / (pull + push));
  });
  const slack = slacksOf(problem, z);
  for (let i = 2 * forceCount; i < x.length; i++) x[i] = mu / slack[i];
  return { z, slack, x };
}

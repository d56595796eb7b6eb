import { randomVector, seededRandom } from '../../../linalg/random';
import { worstSection } from '../../../mechanics/members/worst-section';
import { bucklingModes } from '../../../mechanics/modes/buckling';
import type { Mode } from '../../../mechanics/modes/eigenmodes';
import { CIRCLE, maximumAlong } from '../../../optimize/worst-case/along-curve';
import { ascend } from '../../../optimize/worst-case/convex-ascent';
import { spreadOf } from '../../../optimize/worst-case/uncertainty-set';
import { softeningByMotion } from '../../sizing-problem/limits/eigenvalues';
import { withScenarioLoads } from '../../sizing-problem/scenario';
import { loadsAt } from './influence';
import type { Loaded, Peak, Place } from './place';

/** Patterns up to which every corner of a box has its own eigenproblem. */
const MOST_CORNER_PATTERNS = 6;
const RANDOM_STARTS = 6;
/** The local modes of this many of the envelope's start a search each. */
const ENVELOPE_MODES = 4;
const AXIAL = { axial: 1, momentY: 0, momentZ: 0 };

/** The modes with every member at its own worst compression at once. No single load can buckle it sooner. */
function envelopeModes({ influence, statics }: Loaded, loading: number, size: number): Mode[] {
  const { analysis, set } = influence;
  const forces = analysis.model.elements.map(({ index, area }) => {
    if (area === 0) return 0;
    const compression = worstSection(statics[loading].forces(index), ({ axial }) => -axial).value;
    return -compression - size * spreadOf(set, influence.onSection(index, AXIAL, 0));
  });
  return bucklingModes(analysis, forces, ENVELOPE_MODES, 1);
}

function modeUnder(
  { influence, statics }: Loaded,
  loading: number,
  size: number,
  w: ArrayLike<number>,
): Mode | undefined {
  const { analysis } = influence;
  const loads = loadsAt(influence.loads, Float64Array.from(w), size);
  return bucklingModes(
    analysis,
    analysis.solve(withScenarioLoads(statics[loading].loading, { loads })),
    1,
  )[0];
}

/** τ/λ is the largest eigenvalue of a pencil that is linear in the load, so it is convex, and worst on the boundary. */
function worstStability(design: Loaded, loading: number, size: number, tau: number): Peak {
  const { influence } = design;
  const { analysis, set, count } = influence;
  const modeAt = (w: ArrayLike<number>): Mode | undefined => modeUnder(design, loading, size, w);
  const ratioOf = (mode: Mode | undefined): number => (mode ? tau / mode.value : 0);
  const peakAt = (w: ArrayLike<number>): Peak => ({
    utilisation: ratioOf(modeAt(w)),
    w: () => Float64Array.from(w),
  });

  if (size === 0 || count === 0) return peakAt(new Float64Array(count));
  if (count === 1 || (set === 'box' && count <= MOST_CORNER_PATTERNS)) {
    return Array.from({ length: 2 ** count }, (_, corner) =>
      peakAt(Array.from({ length: count }, (_, i) => ((corner >> i) & 1 ? 1 : -1))),
    ).reduce((a, b) => (b.utilisation > a.utilisation ? b : a));
  }
  if (count === 2) {
    const quarters = [0, 1, 2, 3, 4].map((k) => (k * Math.PI) / 2);
    return peakAt(CIRCLE.at(maximumAlong(CIRCLE, (w) => ratioOf(modeAt(w)), quarters).at));
  }

  const slopeOf = (mode: Mode): Float64Array =>
    influence.on(softeningByMotion(analysis.model, mode, mode, 1));
  const envelope = envelopeModes(design, loading, size);
  const nominal = modeAt(new Float64Array(count));
  const random = seededRandom(1);
  const starts = [
    ...[...envelope, ...(nominal ? [nominal] : [])].map(slopeOf),
    ...Array.from({ length: RANDOM_STARTS }, () => randomVector(count, random)),
  ];
  const tangentAt = (w: Float64Array): { value: number; slope?: Float64Array } => {
    const mode = modeAt(w);
    return { value: ratioOf(mode), slope: mode && slopeOf(mode) };
  };
  const { value, at } = ascend(set, tangentAt, starts);
  return { utilisation: value, w: () => at, bound: Math.max(value, ratioOf(envelope[0])) };
}

/** A search solves dozens of eigenproblems, so each design keeps what it has found. */
const searched = new WeakMap<Loaded, Map<string, Peak>>();

export function stabilityPlace(loading: number, tau: number): Place {
  return {
    kind: 'stability',
    loading,
    worst(design, size) {
      const known = searched.get(design) ?? new Map<string, Peak>();
      const key = [loading, size, tau].join();
      const peak = known.get(key) ?? worstStability(design, loading, size, tau);
      searched.set(design, known.set(key, peak));
      return peak;
    },
    under: (design, size, w) => tau / (modeUnder(design, loading, size, w)?.value ?? Infinity),
  };
}

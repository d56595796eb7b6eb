import { kernel } from '../../../kernels/instance';
import { addressOf, type Scope } from '../../../kernels/memory';
import { SparseFactor } from '../../../linalg/sparse/factor';
import { symbolicFactor } from '../../../linalg/sparse/symbolic';
import { multiplySparse } from '../../../linalg/sparse/symmetric';
import { addScaled, maxNorm } from '../../../linalg/vector';
import { DELICATE, LAST_DIGIT } from '../../../mechanics/statics/analysis';
import { MOST_REFINEMENTS, REFINED } from '../../../mechanics/statics/statics';
import { type Truss, weightPerArea } from './truss';

/** Adjoint loads are solved together, this many at a time. */
export const BATCH = 32;

/** The linear analysis of a truss, in the kernels' memory. Each `analyse` overwrites the last. */
export class TrussSolver {
  /** The readings under the loads. Those of bars leave out the stretch of temperature, so they give the stress. */
  readonly readings: Float64Array;
  /** The amounts that `respond` takes, and the readings that it gives. */
  readonly work: Float64Array;
  private readonly factor: SparseFactor;
  private readonly entries: Float64Array;
  private readonly motion: Float64Array;
  private readonly step: Float64Array;
  private readonly places: number;
  private readonly weights: number;
  private readonly count: number;

  constructor(
    scope: Scope,
    private readonly truss: Truss,
  ) {
    const { gauges, lanes, analysis } = truss;
    const { pattern } = analysis.model.mesh;
    const widest = Math.max(lanes, BATCH);
    this.count = gauges.count;
    this.factor = new SparseFactor(pattern, { scope, tolerance: LAST_DIGIT });
    this.entries = new Float64Array(pattern.rows.length);
    this.places = addressOf(scope.int32(gauges.places));
    this.weights = addressOf(scope.float64(gauges.weights));
    this.readings = scope.uninitialised(this.count * lanes);
    this.work = scope.uninitialised(this.count * widest);
    this.motion = scope.uninitialised(pattern.order * lanes);
    this.step = scope.uninitialised(pattern.order * widest);
  }

  analyse(areas: Float64Array): void {
    const { entries, motion, step, truss } = this;
    const { lanes } = truss;
    const spread = this.assemble(areas);
    this.factor.refactor({ pattern: truss.analysis.model.mesh.pattern, values: entries });

    // A delicate truss loses digits in the factor. Further steps, on forces worked out from strains, win them back.
    const refinements = truss.analysis.firmness / spread < DELICATE ? MOST_REFINEMENTS : 0;
    motion.fill(0);
    this.read();
    for (let round = 0, first = 0, last = Infinity; round <= refinements && last > REFINED * first; round++) {
      this.unbalanced(areas);
      this.flex(lanes);
      const size = refinements && maxNorm(step.subarray(0, motion.length));
      if (round > 0 && !(size < last)) return;
      addScaled(motion, 1, step);
      this.read();
      first ||= size;
      last = size;
    }
  }

  /** work ← G·K⁺·Gᵀ·work, in a table of so many columns. */
  respond(lanes: number): void {
    const { step, work } = this;
    step.fill(0, 0, this.truss.analysis.model.freedoms.count * lanes);
    this.gauge('spreadGauges', step, work, lanes);
    this.flex(lanes);
    this.gauge('readGauges', step, work, lanes);
  }

  /** Returns the ratio of the largest factor to the least by which any stiffness has changed since the first analysis. */
  private assemble(areas: Float64Array): number {
    const { entries, truss } = this;
    const { termStarts, termEntries, termValues, areas: first } = truss;
    entries.set(truss.springs);
    let least = truss.analysis.model.springs.length > 0 ? 1 : Infinity;
    let most = 1 / least;
    for (let bar = 0; bar < areas.length; bar++) {
      const area = areas[bar];
      least = Math.min(least, area / first[bar]);
      most = Math.max(most, area / first[bar]);
      for (let t = termStarts[bar]; t < termStarts[bar + 1]; t++)
        entries[termEntries[t]] += area * termValues[t];
    }
    return most / least;
  }

  private read(): void {
    const { readings, truss } = this;
    this.gauge('readGauges', this.motion, readings, truss.lanes);
    for (const { cell, stretch } of truss.expansions) readings[cell] -= stretch;
  }

  /** The loads, less the forces of bars and springs. */
  private unbalanced(areas: Float64Array): void {
    const { work, step, readings } = this;
    const { bars, stiffnesses, lanes, selfWeights, loads, springs, analysis } = this.truss;
    work.fill(0, 0, readings.length);
    for (let bar = 0; bar < bars.length; bar++) {
      const stiffness = areas[bar] * stiffnesses[bar];
      for (let cell = bar * lanes; cell < (bar + 1) * lanes; cell++) work[cell] = -stiffness * readings[cell];
      for (let lane = 0; lane < selfWeights.length; lane++)
        work[(bars.length + bar) * lanes + lane] = areas[bar] * selfWeights[lane] * weightPerArea(bars[bar]);
    }
    step.set(loads);
    this.gauge('spreadGauges', step, work, lanes);
    if (analysis.model.springs.length === 0) return;
    const matrix = { pattern: analysis.model.mesh.pattern, values: springs };
    this.byLane(lanes, (forces, lane) =>
      addScaled(forces, -1, multiplySparse(matrix, this.laneOf(this.motion, lanes, lane))),
    );
  }

  /** step ← K⁺·step */
  private flex(lanes: number): void {
    const { needsProjection, analysis } = this.truss;
    if (needsProjection) this.byLane(lanes, (forces) => analysis.freeMotions.removeFromForces(forces));
    this.factor.solveInPlace(this.step, lanes);
    if (needsProjection) this.byLane(lanes, (motion) => analysis.freeMotions.removeFromMotion(motion));
  }

  private gauge(name: string, vectors: Float64Array, table: Float64Array, lanes: number): void {
    const { places, weights, count } = this;
    kernel(name)(
      places,
      weights,
      count,
      this.truss.gauges.width,
      addressOf(vectors),
      addressOf(table),
      8 * lanes,
    );
  }

  /** Changes each column of `step`, which it sees in the order of the unknowns. */
  private byLane(lanes: number, change: (vector: Float64Array, lane: number) => Float64Array): void {
    const { placeOf } = symbolicFactor(this.truss.analysis.model.mesh.pattern);
    for (let lane = 0; lane < lanes; lane++) {
      const changed = change(this.laneOf(this.step, lanes, lane), lane);
      for (let i = 0; i < changed.length; i++) this.step[placeOf[i] * lanes + lane] = changed[i];
    }
  }

  private laneOf(table: Float64Array, lanes: number, lane: number): Float64Array {
    const { placeOf } = symbolicFactor(this.truss.analysis.model.mesh.pattern);
    const vector = new Float64Array(placeOf.length);
    for (let i = 0; i < vector.length; i++) vector[i] = table[placeOf[i] * lanes + lane];
    return vector;
  }
}

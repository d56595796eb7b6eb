import { kernel } from '../../../kernels/instance';
import { addressOf, type Scope } from '../../../kernels/memory';
import { addScaled, dot, sum } from '../../../linalg/vector';
import type { Evaluation, Jacobian, Programme } from '../../../optimize/programme';
import { priceOf } from '../../costs';
import type { DesignSpace } from '../design-space';
import { CurvedRows } from './curved-rows';
import { lanesFor, type Truss, weightPerArea } from './truss';
import { BATCH, TrussSolver } from './truss-solver';

export type Valued = Evaluation & { goal: number };

/**
 * The sizing problem of a truss on flat arrays, with the same variables, rows and values.
 * With u = K⁺f and readings r = G·u, a change of the areas gives dr = G·K⁺·Gᵀ·(pulls·dx), as a bar's own gauge
 * carries both its force and its weight.
 */
export class TrussProgramme implements Programme<Valued> {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  private readonly solver: TrussSolver;
  private readonly areas: Float64Array;
  /** The goal's rate by the area of each bar, and the objective's by x. */
  private readonly prices: Float64Array;
  private readonly objectiveGradient: Float64Array;
  /** The entry of x behind each gauge that an area acts on; −1 where that is fixed. */
  private readonly variables: Int32Array;
  private readonly pulls: Float64Array;
  /** The derivatives of each constraint by its reading, and by the variable of its own bar. */
  private readonly byReading: Float64Array;
  private readonly byVariable: Float64Array;
  /** The loading and the gradient of each row of one batch. */
  private readonly batchLanes: Int32Array;
  private readonly batchGradients: Float64Array;
  private rates: Float64Array | undefined;
  private curved: CurvedRows | undefined;
  private isLinearised = false;

  constructor(
    scope: Scope,
    private readonly truss: Truss,
    private readonly space: DesignSpace,
    private readonly reference: number,
  ) {
    const { bars, lanes, selfWeights, factors } = truss;
    const { jointCost } = space.task;
    this.lower = space.lower;
    this.upper = space.upper;
    this.solver = new TrussSolver(scope, truss);
    this.areas = truss.areas.slice();
    this.prices = new Float64Array(bars.length);
    this.objectiveGradient = new Float64Array(space.start.length);
    this.variables = scope.int32(bars.length * (selfWeights.length > 0 ? 2 : 1));
    this.pulls = scope.float64(this.variables.length * lanes);
    this.batchLanes = scope.int32(BATCH);
    this.batchGradients = scope.uninitialised(BATCH * space.start.length);
    const isCurved = truss.curved.length > 0;
    this.byReading = isCurved ? factors.slice() : factors;
    this.byVariable = scope.float64(factors.length);
    for (let bar = 0; bar < bars.length; bar++) {
      const element = bars[bar];
      const variable = space.indexOfMember[element.index];
      this.prices[bar] = priceOf(space.task, element.member.material) * (element.length + jointCost);
      this.variables[bar] = variable;
      if (variable >= 0) this.objectiveGradient[variable] += (space.areaScale * this.prices[bar]) / reference;
      for (let lane = 0; lane < selfWeights.length; lane++) {
        this.variables[bars.length + bar] = variable;
        this.pulls[(bars.length + bar) * lanes + lane] =
          space.areaScale * selfWeights[lane] * weightPerArea(element);
      }
    }
  }

  evaluate(x: Float64Array): Valued | undefined {
    const { areas, variables, space, solver } = this;
    const { cells, factors, curved } = this.truss;
    for (let bar = 0; bar < areas.length; bar++) {
      if (variables[bar] >= 0) areas[bar] = x[variables[bar]] * space.areaScale;
    }
    solver.analyse(areas);
    this.isLinearised = false;
    const { readings } = solver;
    const constraints = new Float64Array(cells.length);
    for (let row = 0; row < cells.length; row++) constraints[row] = factors[row] * readings[cells[row]] - 1;
    if (curved.length > 0) this.curved = new CurvedRows(this.truss, space.structureAt(x), readings);
    this.curved?.setValues(constraints);
    const goal = dot(this.prices, areas);
    if (!Number.isFinite(goal + sum(constraints))) return undefined;
    const { weightedGradient, gradients, slopes, jacobian } = this;
    return {
      goal,
      objective: goal / this.reference,
      constraints,
      weightedGradient,
      gradients,
      slopes,
      jacobian,
    };
  }

  private readonly weightedGradient = (objectiveWeight: number, weights?: Float64Array): Float64Array => {
    const gradient = new Float64Array(this.lower.length);
    if (weights) this.combine(this.truss.allRows, weights, gradient);
    return addScaled(gradient, objectiveWeight, this.objectiveGradient);
  };

  private readonly slopes = (direction: Float64Array): Float64Array =>
    this.times(this.truss.allRows, direction, (this.rates ??= new Float64Array(this.truss.allRows.length)));

  private readonly jacobian = (rows: Int32Array): Jacobian => ({
    times: (direction, out) => this.times(rows, direction, out),
    combine: (weights, out) => this.combine(rows, weights, out),
  });

  /** By one adjoint solve each. */
  private readonly gradients = (rows: readonly number[]): Float64Array[] => {
    this.linearise();
    const { variables, pulls, batchLanes, batchGradients } = this;
    const { cells, lanes, gauges } = this.truss;
    const { work } = this.solver;
    const n = this.lower.length;
    const table = new Float64Array(rows.length * n);
    const { buffer } = table;
    const gradients: Float64Array[] = [];
    for (let first = 0; first < rows.length; first += BATCH) {
      const count = Math.min(BATCH, rows.length - first);
      const width = lanesFor(count);
      work.fill(0, 0, gauges.count * width);
      for (let k = 0; k < count; k++) {
        const row = rows[first + k];
        work[Math.floor(cells[row] / lanes) * width + k] = this.byReading[row];
        batchLanes[k] = cells[row] % lanes;
      }
      this.solver.respond(width);
      const batch = batchGradients.subarray(0, count * n).fill(0);
      kernel('addPulledReadings')(
        addressOf(variables),
        variables.length,
        addressOf(pulls),
        8 * lanes,
        addressOf(work),
        8 * width,
        addressOf(batchLanes),
        addressOf(batch),
        count,
        n,
      );
      table.set(batch, first * n);
      for (let k = 0; k < count; k++) {
        const row = rows[first + k];
        const gradient = new Float64Array(buffer, 8 * (first + k) * n, n);
        if (this.byVariable[row] !== 0) gradient[this.variableOf(row)] += this.byVariable[row];
        gradients.push(gradient);
      }
    }
    return gradients;
  };

  private times(rows: Int32Array, direction: Float64Array, out: Float64Array): Float64Array {
    this.linearise();
    const { variables, pulls, byReading, byVariable } = this;
    const { cells, lanes } = this.truss;
    const { work, readings } = this.solver;
    for (let gauge = 0, cell = 0; gauge < variables.length; gauge++) {
      const change = variables[gauge] < 0 ? 0 : direction[variables[gauge]];
      for (const end = cell + lanes; cell < end; cell++) work[cell] = pulls[cell] * change;
    }
    work.fill(0, pulls.length, readings.length);
    this.solver.respond(lanes);
    for (let k = 0; k < rows.length; k++) {
      const row = rows[k];
      out[k] = byReading[row] * work[cells[row]];
      if (byVariable[row] !== 0) out[k] += byVariable[row] * direction[this.variableOf(row)];
    }
    return out;
  }

  private combine(rows: Int32Array, weights: Float64Array, out: Float64Array): Float64Array {
    this.linearise();
    const { variables, pulls, byReading, byVariable } = this;
    const { cells, lanes } = this.truss;
    const { work, readings } = this.solver;
    out.fill(0);
    work.fill(0, 0, readings.length);
    for (let k = 0; k < rows.length; k++) {
      if (weights[k] === 0) continue;
      const row = rows[k];
      work[cells[row]] += weights[k] * byReading[row];
      if (byVariable[row] !== 0) out[this.variableOf(row)] += weights[k] * byVariable[row];
    }
    this.solver.respond(lanes);
    for (let gauge = 0, cell = 0; gauge < variables.length; gauge++) {
      let total = 0;
      for (const end = cell + lanes; cell < end; cell++) total += pulls[cell] * work[cell];
      if (variables[gauge] >= 0) out[variables[gauge]] += total;
    }
    return out;
  }

  private variableOf(row: number): number {
    return this.variables[Math.floor(this.truss.cells[row] / this.truss.lanes)];
  }

  private linearise(): void {
    if (this.isLinearised) return;
    this.isLinearised = true;
    const { pulls } = this;
    const { stiffnesses, lanes } = this.truss;
    const { readings } = this.solver;
    const { areaScale } = this.space;
    for (let bar = 0, cell = 0; bar < stiffnesses.length; bar++) {
      const pull = -areaScale * stiffnesses[bar];
      for (const end = cell + lanes; cell < end; cell++) pulls[cell] = pull * readings[cell];
    }
    this.curved?.forEachSlope((row, byReading, byArea) => {
      this.byReading[row] = byReading;
      if (this.variableOf(row) >= 0) this.byVariable[row] = areaScale * byArea;
    });
  }
}

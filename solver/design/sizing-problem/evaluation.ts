import type { Model } from '../../mechanics/model/model';
import type { Mode } from '../../mechanics/modes/eigenmodes';
import { USUAL_PIECES } from '../../mechanics/modes/subdivision';
import type { Evaluation, Spectrum } from '../../optimize/programme';
import type { DesignState } from './design-state';
import type { EigenvalueRows } from './limits';
import type { Partials, Response } from './response';
import type { ScenarioGradient } from './scenario';
import { adjointGradient, gradientsOf, scenarioGradientOf, single, slopesOf } from './sensitivities';
import type { SizingProblem } from './sizing-problem';

/** The sizing problem at one point. It stays valid after later evaluations. */
export class SizingEvaluation implements Evaluation {
  readonly objective: number;
  readonly constraints: Float64Array;
  readonly spectra: readonly Spectrum[];
  private readonly partials: (Partials | undefined)[];
  private objectivePartials: Partials | undefined;

  /** `goal` is in the task's units: a volume, a weight, the largest compliance or the first frequency. */
  constructor(
    readonly problem: SizingProblem,
    readonly state: DesignState,
    readonly goal: number,
    private readonly aim: Response,
    private readonly responses: readonly Response[],
    spectra: readonly EigenvalueRows[],
  ) {
    this.objective = aim.value;
    this.constraints = new Float64Array(responses.map(({ value }) => value));
    this.partials = responses.map(() => undefined);
    this.spectra = spectra.map((rows) => this.spectrumOf(rows)).filter(({ rows }) => rows.length > 0);
  }

  weightedGradient = (objectiveWeight: number, weights?: Float64Array): Float64Array => {
    const count = this.responses.length;
    const all = new Float64Array(count + 1);
    all.set(weights ?? []);
    all[count] = objectiveWeight;
    const partialsOf = (term: number): Partials =>
      term < count ? this.partialsOf(term) : this.ofObjective();
    return adjointGradient(this.state, { weights: all, partialsOf });
  };

  gradients = (rows: readonly number[]): Float64Array[] => gradientsOf(this.state, rows.map(this.partialsOf));

  /** With `rows`, the other entries are left at 0. */
  slopes = (direction: Float64Array, rows?: readonly number[]): Float64Array => {
    const wanted = rows ?? this.responses.map((_, row) => row);
    const slopes = new Float64Array(this.responses.length);
    slopesOf(this.state, wanted.map(this.partialsOf), direction).forEach(
      (slope, k) => (slopes[wanted[k]] = slope),
    );
    return slopes;
  };

  /** The derivatives of a constraint or of the objective by the scenario. */
  scenarioGradient(row: number | 'objective'): ScenarioGradient {
    return scenarioGradientOf(this.state, row === 'objective' ? this.ofObjective() : this.partialsOf(row));
  }

  private ofObjective(): Partials {
    return (this.objectivePartials ??= this.aim.partials());
  }

  readonly partialsOf = (row: number): Partials => (this.partials[row] ??= this.responses[row].partials());

  private spectrumOf({ first, unit, at }: EigenvalueRows): Spectrum {
    const { modes, partials } = at(this.state);
    const { model } = this.state.analysis;
    return {
      rows: modes.map((_, rank) => first + rank),
      vectors: modes.map((mode) => inFixedCoordinates(model, mode)),
      coupling: (i, j) =>
        adjointGradient(this.state, single(i === j ? this.partialsOf(first + i) : partials(i, j, 1 / unit))),
    };
  }
}

/** A mode as lengths, with as many interior shapes for every beam however it happens to be subdivided. */
function inFixedCoordinates(model: Model, { mesh, motion }: Mode): Float64Array {
  const lengths = Array.from(
    motion.subarray(0, model.freedoms.places),
    (value, place) => value * model.reachOf(place),
  );
  for (const beam of model.live.filter((element) => element.isBeam)) {
    mesh.fieldsOf(beam, motion).forEach((values, field) => {
      const { endCount } = mesh.shapesOf(beam, field);
      for (let k = 0; k < 2 * (USUAL_PIECES - 1); k++) lengths.push(values[endCount + k] ?? 0);
    });
  }
  return new Float64Array(lengths);
}

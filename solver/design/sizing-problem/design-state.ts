import { measureRates, type Element, type Measures, type Variation } from '../../mechanics/members/element';
import { scatterLoads } from '../../mechanics/members/end-loads';
import { scatter, type Sink } from '../../mechanics/members/member-ends';
import { strainForces, type MemberForces } from '../../mechanics/members/member-forces';
import type { LocalLoads } from '../../mechanics/members/member-loads';
import type { Analysis } from '../../mechanics/statics/analysis';
import type { Statics } from '../../mechanics/statics/statics';
import type { Structure } from '../../mechanics/structure';
import { variationOf, type Parameter, type Parameters } from './parameters';
import type { Scenario } from './scenario';
import { SparseVector } from './sparse-vector';

/** One design in one scenario, analysed. Derivatives are worked out when first asked for, and kept. */
export class DesignState {
  private readonly rates: (Measures | undefined)[];
  private readonly memberForces: Record<'values' | 'rates', (MemberForces | undefined)[]>[] = [];
  private readonly pseudoLoads = new Map<number, SparseVector[]>();

  constructor(
    readonly parameters: Parameters,
    readonly x: Float64Array,
    readonly scenario: Scenario,
    readonly drawn: Structure,
    readonly analysis: Analysis,
    readonly statics: readonly Statics[],
  ) {
    this.rates = parameters.all.map(() => undefined);
  }

  element(member: number): Element {
    return this.analysis.model.elements[member];
  }

  variation(parameter: Parameter): Variation {
    return variationOf(parameter, this.scenario.areas?.[parameter.member] ?? 1);
  }

  /** The rates of a member's measures by one of its parameters. */
  ratesBy(parameter: Parameter): Measures {
    return (this.rates[parameter.index] ??= measureRates(
      this.analysis.structure,
      this.element(parameter.member),
      this.variation(parameter),
    ));
  }

  /** The forces in a member or, by one of its parameters, their rates at constant motion. */
  forces(loading: number, member: number, by?: Parameter): MemberForces {
    const { values, rates } = (this.memberForces[loading] ??= {
      values: new Array(this.drawn.members.length),
      rates: new Array(this.rates.length),
    });
    if (!by) return (values[member] ??= this.statics[loading].forces(member));
    return (rates[by.index] ??= this.statics[loading].forces(member, this.ratesBy(by)));
  }

  /** ∂f/∂p, the rate of the applied loads. Returns the rates of the member's local loads. */
  loadRate(loading: number, parameter: Parameter, sink: Sink): LocalLoads {
    const statics = this.statics[loading];
    const { member } = parameter;
    const rates = this.ratesBy(parameter);
    const loadRates = statics.loadsOn(member, rates);
    scatterLoads(this.element(member), loadRates, sink);
    if (parameter.kind === 'chord') scatterLoads(this.element(member), statics.loadsOn(member), sink, rates);
    return loadRates;
  }

  /** For each parameter, ∂f/∂p − ∂K/∂p·u: the load whose response is ∂u/∂p. */
  pseudoLoadsOf(loading: number): readonly SparseVector[] {
    let vectors = this.pseudoLoads.get(loading);
    if (!vectors) {
      vectors = this.parameters.all.map((parameter) => this.pseudoLoad(loading, parameter));
      this.pseudoLoads.set(loading, vectors);
    }
    return vectors;
  }

  private pseudoLoad(loading: number, parameter: Parameter): SparseVector {
    const statics = this.statics[loading];
    const { member } = parameter;
    const [element, rates] = [this.element(member), this.ratesBy(parameter)];
    const vector = new SparseVector();
    const resist: Sink = (place, value) => vector.add(place, -value);
    const loadRates = this.loadRate(loading, parameter, (place, value) => vector.add(place, value));
    scatter(element, strainForces(element, statics.motion, loadRates, rates), resist);
    if (parameter.kind === 'chord') {
      scatter(element, strainForces(element, statics.motion, statics.loadsOn(member)), resist, rates);
    }
    return vector;
  }
}

/** The equilibria through which a structure passes as one loading grows from nothing. */
export interface LoadPath {
  /** `runaway`: the load carries off a part that nothing holds. `lost`: the next equilibrium was not found. */
  ending: 'reached' | 'runaway' | 'lost' | 'stopped';
  /** Ascending from 0; the last is 1 if the load was reached. */
  factors: number[];
  /** Six numbers a node, at each factor. */
  motions: Float64Array[];
  /** The load factor at which the structure first jumps to a distant shape. */
  snap?: number;
  /** The load factor at which, before any snap, it first branches into a buckled shape that bears more load. */
  bifurcation?: number;
  /** The first of either. It may lie beyond the load, where it is not told which. */
  critical?: number;
  /** The path is free of both up to this factor: the critical one, or as far as it was followed. */
  stableTo: number;
}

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
  /** The path is free of both up to this factor, which may pass 1. It is the critical factor if there is one. */
  stableTo: number;
}

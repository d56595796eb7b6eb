import type { Demand } from '../../../solver/mechanics/codes/demand';
import type { Mode } from '../../../solver/mechanics/modes/eigenmodes';
import type { LoadPath } from '../../../solver/mechanics/large-displacement/load-path';
import type { Shape } from '../../../solver/mechanics/model/shape';
import type { Statics } from '../../../solver/mechanics/statics/statics';
import type { Structure } from '../../../solver/mechanics/structure';
import type { Uncertain } from './uncertain';

/** What a design does under one loading, in the study's theory. */
export interface CaseResponse extends Pick<Statics, 'reactions' | 'axial' | 'extremes'> {
  /** Absent where a plastic design has no elastic response. */
  displacements?: Float64Array;
  compliance?: number;
  beam?: Statics['beam'];
  /** Absent in the theories that know axial force alone. */
  demand?(member: number): Demand;
  /** The part of the load that forces and reactions leave unbalanced, and how much the theory can excuse. */
  imbalance: number;
  allowedImbalance: number;
  /** Large displacements: the way to this equilibrium. */
  path?: LoadPath;
}

export function isUnbalanced({ imbalance, allowedImbalance }: CaseResponse): boolean {
  return !(imbalance <= allowedImbalance);
}

/** A design analysed afresh, with nothing of the optimiser's but its areas, places and plastic forces. */
export interface Response {
  structure: Structure;
  /** By loading. Empty where a load drives a mechanism. */
  cases: readonly CaseResponse[];
  /** `drivenBy` is the loading that moves it, if one does. */
  mechanism?: { shape: Shape; drivenBy?: number };
  /** The largest over the study's own cases, at the worst of its uncertain loads. NaN where there is none. */
  compliance: number;
  /** The lowest modes, ascending. */
  buckling(loading: number, count: number): Mode[];
  vibration(count: number): Mode[];
  /** True only where it is shown, more cheaply than by its modes, that a loading has no buckling factor below this. */
  isStableTo?(loading: number, factor: number): boolean;
  /** Where the study has uncertainty. `cases` and the modes stay nominal. */
  worst?: Uncertain;
  /** The same design analysed elastically, where the theory is plastic. */
  elastic?: Response;
  /** Large displacements: a motion that is free until the load stiffens it. */
  slack?: Shape;
  /** Large displacements: a path that ends short of its load. There are then no cases. */
  unfinished?: { loading: number; path: LoadPath };
}

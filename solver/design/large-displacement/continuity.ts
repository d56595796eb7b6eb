import { maxNorm, plusScaled } from '../../linalg/vector';
import type { Energy } from '../../mechanics/large-displacement/energy';
import type { Tangent } from '../../mechanics/large-displacement/stability';
import { relativeMotion } from '../../mechanics/large-displacement/truss';
import { dot3, norm3, plus3 } from '../../mechanics/vector3';
import type { Equilibria } from './equilibrium';

/** The share of a bar's motion in a step that the tangent may fail to explain. */
const UNEXPLAINED = 0.3;
/** A bar that snaps turns by a few times √strain. A turn below this share of that is no snap. */
const SLIGHT_TURN = 0.1;
const LEAST_STRAIN = 1e-10;

/** The displacement that the tangent at an equilibrium predicts for another load factor. */
export function predicted(at: Tangent, other: Energy): Float64Array {
  return at.factor.solve(other.gradient(new Float64Array(other.base.length))).map((value) => -value);
}

/**
 * Whether a step stayed on one branch: the tangent at its end must lead back to its start. Each bar in compression
 * is tested on its own, so that the snap of one node is not lost in the motion of a large structure.
 * `loaded` is the start under the new load, and `ahead` the prediction from there.
 */
export function isSmooth(
  equilibria: Equilibria,
  from: Tangent,
  to: Tangent,
  loaded: Energy,
  ahead: Float64Array,
): boolean {
  const { truss } = equilibria;
  const step = plusScaled(to.energy.base, -1, from.energy.base);
  const back = predicted(to, equilibria.energy(from.energy.factor, to.energy.base));
  const [moved, missed, expected] = [step, plusScaled(step, 1, back), ahead].map((v) => truss.expand(v));
  return truss.bars.every((bar, k) => {
    const chord = plus3(bar.chord, relativeMotion(bar, loaded.motion));
    const expectedStrain = loaded.strain(k) + dot3(chord, relativeMotion(bar, expected)) / bar.length ** 2;
    if (Math.min(from.energy.strain(k), expectedStrain) > -LEAST_STRAIN) return true;
    const strain = Math.max(Math.abs(from.energy.strain(k)), Math.abs(to.energy.strain(k)), LEAST_STRAIN);
    const slight = SLIGHT_TURN * Math.sqrt(strain) * bar.length;
    return (
      norm3(relativeMotion(bar, missed)) <= Math.max(slight, UNEXPLAINED * norm3(relativeMotion(bar, moved)))
    );
  });
}

/** A snap is a step that unloading does not undo. */
export function hasSnapped(equilibria: Equilibria, from: Tangent, to: Tangent): boolean {
  const { factor, base } = from.energy;
  const eased = equilibria.settle(0.99 * factor, to.energy.base);
  const back = eased && equilibria.settle(factor, eased.energy.base);
  const distance = ({ energy }: Tangent): number => maxNorm(plusScaled(energy.base, -1, base));
  return !back || distance(back) > distance(to) / 2;
}

import type { Element } from '../members/element';
import type { Model } from '../model/model';
import type { Mode } from './eigenmodes';

export const USUAL_PIECES = 8;
const MOST_PIECES = 128;
/** In a model with more beams than this, those that hardly bend in the modes have fewer than the usual pieces. */
const MANY_BEAMS = 1000;

/** Eight pieces to a half wave err by 3e-5. Beyond one half wave, three pieces to each err by under 2e-3. */
function piecesFor(halfWaves: number): number {
  const wanted = Math.max(USUAL_PIECES * Math.min(1, halfWaves), 3 * halfWaves);
  return Math.min(MOST_PIECES, 2 ** Math.ceil(Math.log2(wanted)));
}

/** By member, for a mode that has so many half waves in each beam. */
export function enoughPieces(model: Model, halfWaves: (beam: Element) => number): Uint8Array {
  const beams = model.live.filter((element) => element.isBeam);
  const fewest = beams.length > MANY_BEAMS ? 2 : USUAL_PIECES;
  const pieces = new Uint8Array(model.elements.length).fill(fewest);
  for (const beam of beams) pieces[beam.index] = Math.max(fewest, piecesFor(halfWaves(beam)));
  return pieces;
}

/**
 * Solves with each beam cut finely enough for the first `accurate` modes. A coarse solution errs on the high side,
 * so it overstates the number of half waves, and no beam is left too coarse.
 */
export function withEnoughPieces(
  model: Model,
  solve: (pieces: Uint8Array) => Mode[],
  halfWaves: (beam: Element, value: number) => number,
  accurate: number,
): Mode[] {
  const beams = model.live.filter((element) => element.isBeam);
  let pieces = enoughPieces(model, () => 0);
  for (;;) {
    const modes = solve(pieces);
    const highest = modes.slice(0, accurate).at(-1);
    const coarse = beams.filter(
      (beam) => highest && piecesFor(halfWaves(beam, highest.value)) > pieces[beam.index],
    );
    if (coarse.length === 0 || !highest) return modes;
    pieces = pieces.slice();
    for (const beam of coarse) {
      pieces[beam.index] = Math.min(4 * pieces[beam.index], piecesFor(halfWaves(beam, highest.value)));
    }
  }
}

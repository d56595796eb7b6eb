import { roundDown } from '../../../src/model/numbers';
import { FULLY_USED } from '../../../src/model/results/utilisation';
import { mix, type Colour, type Palette } from '../palette';

export interface ColourScale {
  min: number;
  max: number;
  colourOf(value: number): Colour;
}

/** Below this share of the largest, a value is round-off. */
export const NEGLIGIBLE = 1e-7;

/** Blue through green to amber. Red is kept for what exceeds its limit. */
const RAMP = [0x4a6fd0, 0x2fa3c4, 0x35b37e, 0xa5c33b, 0xf0b01e];

function along(stops: readonly Colour[], fraction: number): Colour {
  const place = Math.min(Math.max(fraction, 0), 1) * (stops.length - 1);
  const below = Math.min(Math.floor(place), stops.length - 2);
  return mix(stops[below], stops[below + 1], place - below);
}

export function idleColour(palette: Palette): Colour {
  return mix(palette.member, palette.canvas, 0.45);
}

/** Tension is red and compression blue, equally deep for equal size. The smallest real value still shows its sign. */
export function signedScale(values: Iterable<number>, palette: Palette): ColourScale {
  let [min, max] = [0, 0];
  for (const value of values) [min, max] = [Math.min(min, value), Math.max(max, value)];
  const most = Math.max(-min, max);
  const isReal = (value: number): boolean => Math.abs(value) > NEGLIGIBLE * most;
  const [tension, compression] = [palette.tension, palette.compression].map((hue) => [
    mix(hue, mix(palette.canvas, 0xffffff, 0.25), 0.52),
    hue,
    mix(hue, palette.text, 0.3),
  ]);
  return {
    min: isReal(min) ? min : 0,
    max: isReal(max) ? max : 0,
    colourOf: (value) =>
      isReal(value) ? along(value > 0 ? tension : compression, Math.abs(value) / most) : idleColour(palette),
  };
}

export function magnitudeScale(max: number): ColourScale {
  return { min: 0, max, colourOf: (value) => along(RAMP, max > 0 ? value / max : 0) };
}

/** Always 0 to 1, so that a colour means the same in every design. */
export function utilisationScale(palette: Palette): ColourScale {
  return { min: 0, max: 1, colourOf: (value) => (value > FULLY_USED ? palette.tension : along(RAMP, value)) };
}

/** The two ends, and round values between that crowd neither. */
export function ticksOf(min: number, max: number): number[] {
  if (min === max) return [max];
  const range = max - min;
  const step = roundDown(range / 2.6);
  const ticks = [min];
  for (let count = Math.ceil(min / step); count * step < max; count++) {
    if (Math.min(count * step - min, max - count * step) > 0.11 * range) ticks.push(count * step + 0);
  }
  return [...ticks, max];
}

/** A value far below the largest on show needs fewer digits. */
export function digitsBeside(value: number, most: number): number {
  return Math.max(2, 4 - Math.floor(Math.log10(most / Math.abs(value)) || 0));
}

import { randomNormal, seededRandom } from '../../../../../solver/linalg/random';

export function diceOf(seed: number) {
  const random = seededRandom(seed);
  const between = (low: number, high: number) => low + (high - low) * random();
  const whole = (low: number, high: number) => Math.floor(between(low, high + 1));
  return {
    between,
    whole,
    chance: (probability: number) => random() < probability,
    /** Uniform in the logarithm. */
    spread: (low: number, high: number) => low * (high / low) ** random(),
    pick: <T>(options: readonly T[]): T => options[whole(0, options.length - 1)],
    /** A vector of this length in any direction. */
    vector(dimension: number, length: number) {
      const parts = Array.from({ length: dimension }, () => randomNormal(random));
      return parts.map((part) => (length * part) / Math.hypot(...parts));
    },
  };
}

export const range = (count: number) => [...Array(count).keys()];
export const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);
export const distance = (a: number[], b: number[]) => Math.hypot(...a.map((value, k) => value - b[k]));

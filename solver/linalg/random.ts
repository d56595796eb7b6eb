/** Uniform on [0, 1). */
export type Random = () => number;

/** A Weyl sequence through the MurmurHash3 finaliser: the same numbers for the same seed, everywhere. */
export function seededRandom(seed: number): Random {
  let state = mix(seed | 0);
  return () => {
    state = (state + 0x9e3779b9) | 0;
    return (mix(state) >>> 0) / 2 ** 32;
  };
}

function mix(word: number): number {
  const once = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}

/** A standard normal variate, by the Box–Muller transform. */
export function randomNormal(random: Random): number {
  return Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
}

/** Entries uniform on [−1, 1). */
export function randomVector(length: number, random: Random): Float64Array {
  const vector = new Float64Array(length);
  for (let i = 0; i < length; i++) vector[i] = 2 * random() - 1;
  return vector;
}

import type { Random } from '../../../linalg/random';
import { randomIndex, type Indices, type Strategy } from '../drivers/random-search';

interface Breeding {
  population?: number;
  generations?: number;
  crossoverPoints?: 1 | 2;
}

type Bits = readonly number[];

/** Indices as Gray codes, in which neighbours differ by one bit. A list's codes are spread evenly over it. */
class Coding {
  readonly length: number;
  private readonly widths: number[];

  constructor(private readonly sizes: readonly number[]) {
    this.widths = sizes.map((size) => Math.ceil(Math.log2(size)));
    this.length = this.widths.reduce((sum, width) => sum + width, 0);
  }

  encode(indices: Indices): Bits {
    return this.widths.flatMap((width, k) => {
      const code = Math.ceil((indices[k] * 2 ** width) / this.sizes[k]);
      const gray = code ^ (code >> 1);
      return Array.from({ length: width }, (_, bit) => (gray >> (width - 1 - bit)) & 1);
    });
  }

  decode(bits: Bits): Indices {
    let place = 0;
    return this.widths.map((width, k) => {
      let code = 0;
      for (let bit = 0; bit < width; bit++) code = 2 * code + ((code & 1) ^ bits[place++]);
      return Math.floor((code * this.sizes[k]) / 2 ** width);
    });
  }
}

/** A roulette wheel on which the share of a rank falls in a straight line from the best to nothing. */
function spin(count: number, random: Random): number {
  return Math.floor(count * (1 - Math.sqrt(1 - random())));
}

/** The genetic algorithm, in which the best string always survives. Each birth is a round. */
export function genetic({
  population = 50,
  generations = 100,
  crossoverPoints = 2,
}: Breeding = {}): Strategy {
  return function* ({ sizes, cost, start }, random) {
    const coding = new Coding(sizes);
    const { length } = coding;
    const born = (bits: Bits): { bits: Bits; cost: number } => ({ bits, cost: cost(coding.decode(bits)) });
    const child = (mother: Bits, father: Bits): Bits => {
      const cuts = [
        randomIndex(length, random),
        crossoverPoints === 2 ? randomIndex(length, random) : length,
      ];
      return mother.map(
        (bit, k) => (k < cuts[0] === k < cuts[1] ? bit : father[k]) ^ Number(random() * length < 1),
      );
    };

    let strings = [born(coding.encode(start))];
    while (strings.length < population) {
      strings.push(born(Array.from({ length }, () => randomIndex(2, random))));
      yield;
    }
    for (let generation = 0; generation < generations; generation++) {
      const ranked = strings.sort((a, b) => a.cost - b.cost || 0);
      const parent = (): Bits => ranked[spin(population, random)].bits;
      strings = [ranked[0]];
      while (strings.length < population) {
        strings.push(born(child(parent(), parent())));
        yield;
      }
    }
  };
}

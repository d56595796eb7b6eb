// The loops over a working set's forces in an interior-point step. Vectors laid out like z hold the areas and then
// the forces; those laid out like the slacks hold a pair for each force, tension first.
import { at, index, add, put } from './shared/entries';

/** Counts and addresses, in the order in which `Bars` writes them. */
@unmanaged
class Bars {
  areaCount: usize;
  forceCount: usize;
  barCount: usize;
  width: usize;
  areaOf: usize;
  tension: usize;
  compression: usize;
  equations: usize;
  cosines: usize;
  /** 0 without self-weight. */
  weights: usize;
}

/** out −= B·q − W·a */
export function subtractForces(bars: Bars, z: usize, out: usize): void {
  const width = bars.width;
  const equations = bars.equations;
  const cosines = bars.cosines;
  const weights = bars.weights;
  for (let j: usize = 0, e: usize = 0; j < bars.forceCount; j++) {
    const force = at(z, bars.areaCount + j);
    for (const end = e + width; e < end; e++) {
      const row = index(equations, e);
      if (<isize>row < 0) continue;
      const weight = weights ? at(weights, e) * at(z, index(bars.areaOf, j)) : 0;
      add(out, row, weight - at(cosines, e) * force);
    }
  }
}

/** out = Aᵀ·y */
export function stretchBars(bars: Bars, y: usize, out: usize): void {
  const width = bars.width;
  const equations = bars.equations;
  const cosines = bars.cosines;
  const weights = bars.weights;
  memory.fill(out, 0, 8 * bars.areaCount);
  for (let j: usize = 0, e: usize = 0; j < bars.forceCount; j++) {
    let stretch: f64 = 0;
    for (const end = e + width; e < end; e++) {
      const row = index(equations, e);
      if (<isize>row < 0) continue;
      stretch += at(cosines, e) * at(y, row);
      if (weights) add(out, index(bars.areaOf, j), -at(weights, e) * at(y, row));
    }
    put(out, bars.areaCount + j, stretch);
  }
}

/** Adds the gradient of xᵀs with respect to z. */
export function addStrengthGradient(bars: Bars, x: usize, out: usize): void {
  for (let j: usize = 0; j < bars.forceCount; j++) {
    const pull = at(x, 2 * j);
    const push = at(x, 2 * j + 1);
    add(out, index(bars.areaOf, j), at(bars.tension, j) * pull + at(bars.compression, j) * push);
    add(out, bars.areaCount + j, push - pull);
  }
}

/** To each area's entry, adds max(T·e, −C·e) for the entries e of its forces. */
export function addStrengthWorth(bars: Bars, gradient: usize): void {
  for (let j: usize = 0; j < bars.forceCount; j++) {
    const e = at(gradient, bars.areaCount + j);
    add(gradient, index(bars.areaOf, j), max(at(bars.tension, j) * e, -at(bars.compression, j) * e));
  }
}

/** Finds θ, and adds strength's part of the diagonal D. */
export function scaleForces(bars: Bars, ratio: usize, theta: usize, diagonal: usize): void {
  for (let j: usize = 0; j < bars.forceCount; j++) {
    const pull = at(ratio, 2 * j);
    const push = at(ratio, 2 * j + 1);
    const range = at(bars.tension, j) + at(bars.compression, j);
    put(theta, j, (at(bars.tension, j) * pull - at(bars.compression, j) * push) / (pull + push));
    add(diagonal, bars.areaCount + j, pull + push);
    add(diagonal, index(bars.areaOf, j), (range * range * pull * push) / (pull + push));
  }
}

/** Δa = α and Δq = θ·α + ρ, for d = (α, ρ). */
export function expandStep(bars: Bars, theta: usize, d: usize, z: usize): void {
  const first = bars.areaCount;
  for (let v: usize = 0; v < first; v++) put(z, v, at(d, v));
  for (let j: usize = 0; j < bars.forceCount; j++) {
    put(z, first + j, at(d, first + j) + at(theta, j) * at(d, index(bars.areaOf, j)));
  }
}

/** The transpose of `expandStep`, in place. */
export function reduceGradient(bars: Bars, theta: usize, gradient: usize): void {
  for (let j: usize = 0; j < bars.forceCount; j++) {
    add(gradient, index(bars.areaOf, j), at(theta, j) * at(gradient, bars.areaCount + j));
  }
}

/** Δs for a step d, with T − θ and C + θ formed so that nothing cancels at a fully stressed bar. */
export function changeSlacks(bars: Bars, ratio: usize, d: usize, change: usize): void {
  for (let j: usize = 0; j < bars.forceCount; j++) {
    const pull = at(ratio, 2 * j);
    const push = at(ratio, 2 * j + 1);
    const range = at(bars.tension, j) + at(bars.compression, j);
    const share = (range * at(d, index(bars.areaOf, j))) / (pull + push);
    const rest = at(d, bars.areaCount + j);
    put(change, 2 * j, share * push - rest);
    put(change, 2 * j + 1, share * pull + rest);
  }
}

/** out = ±√D, with the signs drawn from the seed; 0 where D is infinite. */
export function drawPushes(out: usize, diagonal: usize, length: usize, seed: u32): void {
  for (let i: usize = 0; i < length; i++) {
    let hash = (<u32>i + seed * 0x9e3779b9) * 0x85ebca6b;
    hash = (hash ^ (hash >> 15)) * 0xc2b2ae35;
    hash = (hash ^ (hash >> 13)) * 0x27d4eb2f;
    put(out, i, at(diagonal, i) < Infinity ? copysign(sqrt(at(diagonal, i)), <f64>(<i32>hash)) : 0);
  }
}

/** To each area's entry, adds g²/D for itself and for its forces. */
export function addResponses(bars: Bars, g: usize, diagonal: usize, out: usize): void {
  for (let i: usize = 0; i < bars.areaCount + bars.forceCount; i++) {
    const area = i < bars.areaCount ? i : index(bars.areaOf, i - bars.areaCount);
    add(out, area, (at(g, i) * at(g, i)) / at(diagonal, i));
  }
}

/** As `NormalMatrix` writes it. */
@unmanaged
class Piece {
  area: usize;
  first: usize;
  end: usize;
  count: i32;
  size: usize;
  /** The places of its links in its clique, or −1. */
  before: isize;
  after: isize;
}

/** Adds A·D⁻¹·Aᵀ. An area's column is Σ θ·b − w over its forces, and a force's is b. `column` is scratch. */
export function addNormalEntries(
  bars: Bars,
  pieces: usize,
  pieceCount: usize,
  places: usize,
  slots: usize,
  inverse: usize,
  theta: usize,
  column: usize,
  values: usize,
): void {
  const width = bars.width;
  const cosines = bars.cosines;
  for (let p: usize = 0; p < pieceCount; p++) {
    const piece = changetype<Piece>(pieces + p * offsetof<Piece>());
    const size = piece.size;
    for (let r: usize = 0; r < size; r++) put(column, r, 0);
    if (piece.before >= 0) put(column, piece.before, -1);
    if (piece.after >= 0) put(column, piece.after, 1);
    for (let start: usize = 0; start < bars.forceCount; start += bars.barCount) {
      for (let j = start + piece.first; j < start + piece.end; j++) {
        const end = width * (j + 1);
        for (let e = width * j; e < end; e++) {
          const r = index(places, e);
          if (<isize>r < 0) continue;
          add(column, r, at(theta, j) * at(cosines, e) - (bars.weights ? at(bars.weights, e) : 0));
          const scaled = at(inverse, bars.areaCount + j) * at(cosines, e);
          const row = slots + 2 * r * (r + 1);
          for (let f = width * j; f < end; f++) {
            // Unsigned, so that −1 fails too.
            if (index(places, f) <= r) add(values, index(row, index(places, f)), scaled * at(cosines, f));
          }
        }
      }
    }
    for (let r: usize = 0; r < size; r++) {
      const scaled = <f64>piece.count * at(inverse, piece.area) * at(column, r);
      for (let c: usize = 0; c <= r; c++, slots += 4) add(values, index(slots, 0), scaled * at(column, c));
    }
  }
}

import { kernel } from '../../../kernels/instance';
import { addressOf, type Scope, withScope } from '../../../kernels/memory';
import { distance } from '../../../mechanics/vector3';
import type { Ground } from '../problem/ground';
import type { Symmetry } from '../problem/symmetry';
import type { Prices } from './prices';

/** Where to look for bars, and which to bring back. */
export interface Search {
  ground: Ground;
  symmetry: Symmetry;
  /** Only bars between these nodes; all, where absent. */
  among?: Uint8Array;
  /** The orbit keys of the working set. */
  taken: ReadonlySet<number>;
  /** How many to bring back at most: those with the greatest (r − floor)/l^power, where r is worth over cost. */
  most: number;
  floor: number;
  power: 1 | 2;
}

interface Offer {
  from: number;
  to: number;
  rank: number;
}

export interface Scan {
  /** The largest r outside the working set; no less than the `top` that the scan began with. */
  top: number;
  offers: Offer[];
  /** Σ (worth − cost)⁺ outside the working set. Found only where candidates have a largest area. */
  excess: number;
}

const byRank = (a: Offer, b: Offer): number => b.rank - a.rank;

/** Prices every candidate, and keeps only the best few. Geometry is tested last, as few bars get that far. */
export function scanCandidates(search: Search, prices: Prices, top: number): Scan {
  const { ground, symmetry, among, taken, most, floor, power } = search;
  if (!ground.candidates) return { top, offers: [], excess: 0 };
  const { set, material, maxArea } = ground.candidates;
  const { nodes, jointCost } = ground;
  const needsExcess = maxArea < Infinity;
  const place = new Int32Array(nodes.length);
  set.order.forEach((node, p) => (place[node] = p));
  let offers: Offer[] = [];
  let leastRank = most > 0 ? 0 : Infinity;
  let worst: Offer | undefined;
  let excess = 0;

  /** Of a bar's images, only the one that the sweep meets first is priced. */
  const isFirstImage = (from: number, to: number): boolean => {
    for (let operation = 1; operation < symmetry.images.length; operation++) {
      const p = place[symmetry.images[operation][from]];
      const q = place[symmetry.images[operation][to]];
      if (Math.min(p, q) < place[from] || (Math.min(p, q) === place[from] && Math.max(p, q) < place[to]))
        return false;
    }
    return true;
  };
  const consider = (from: number, to: number): void => {
    if ((among && !among[to]) || !isFirstImage(from, to)) return;
    const length = distance(nodes[from], nodes[to]);
    const cost = material.price * (length + jointCost);
    const ratio = prices.worth(from, to, length, material) / cost;
    const rank = (ratio - floor) / (power === 1 ? length : length * length);
    if (!(ratio > top || rank > leastRank || (needsExcess && ratio > 1))) return;
    if (taken.has(symmetry.orbitKey(from, to)) || !set.has(from, to)) return;
    if (needsExcess && ratio > 1) excess += symmetry.distinctOperations(from, to).length * cost * (ratio - 1);
    const offer = { from, to, rank };
    if (ratio > top) [top, worst] = [ratio, offer];
    if (rank <= leastRank || offers.push(offer) < 2 * most) return;
    offers = offers.sort(byRank).slice(0, most);
    leastRank = offers[most - 1].rank;
  };

  withScope((scope) => {
    const screen = prices.isLinear && power === 1 ? screenFor(scope, search, prices, set.order) : undefined;
    set.order.forEach((from, p) => {
      if ((among && !among[from]) || symmetry.images.some((image) => place[image[from]] < p)) return;
      const partners = screen?.(p, set.reachEnd[p], top, needsExcess ? 0 : leastRank);
      if (partners) for (const q of partners) consider(from, set.order[q]);
      else for (let q = p + 1; q < set.reachEnd[p]; q++) consider(from, set.order[q]);
    });
  });
  offers = offers.sort(byRank).slice(0, most);
  if (worst && worst.rank > 0 && most > 0 && !offers.includes(worst)) offers.push(worst);
  return { top, offers, excess };
}

type Screen = (p: number, end: number, top: number, slope: number) => Int32Array;

function screenFor(
  scope: Scope,
  { ground, floor }: Search,
  prices: Prices,
  order: Int32Array,
): Screen | undefined {
  if (!ground.candidates) return undefined;
  const { tension, compression, unitWeight, price } = ground.candidates.material;
  const cases = prices.displacements.length;
  const stride = order.length + 1;
  const table = scope.float64(stride * (4 + 3 * cases));
  order.forEach((node, p) => {
    table[3 * stride + p] = prices.sag[node];
    for (let c = 0; c < 3; c++) {
      table[c * stride + p] = ground.nodes[node][c];
      for (let k = 0; k < cases; k++)
        table[(4 + 3 * k + c) * stride + p] = prices.displacements[k][3 * node + c];
    }
  });
  const found = scope.int32(stride);
  const screenBars = kernel('screenBars');
  const fixed = [
    addressOf(table),
    8 * stride,
    cases,
    Number(ground.dimension === 2),
    tension / price,
    compression / price,
    ground.hasSelfWeight ? unitWeight / price : 0,
  ];
  return (p, end, top, slope) =>
    found.subarray(0, screenBars(p, end, ...fixed, ground.jointCost, top, floor, slope, addressOf(found)));
}

import type { Matrix } from '../../../linalg/matrix';
import type { Basis } from '../problem/basis';
import type { BarMaterial, Ground } from '../problem/ground';
import type { Space } from '../problem/space';

/** One block of X, and the 3×3 part of it at each node. */
interface Block {
  basis: Basis;
  X: Matrix;
  atNodes: Float64Array;
}

/** The multipliers y and X ⪰ 0 spread over all the nodes, which say what any bar would be worth. */
export class Prices {
  /** Σ g·y/2 downwards over the cases, by node: what a unit weight at the end of a bar costs. */
  readonly sag: Float64Array;
  private readonly cross = new Float64Array(9);

  constructor(
    private readonly ground: Ground,
    /** The virtual displacements of each case, three a node. */
    readonly displacements: readonly Float64Array[],
    private readonly blocks: readonly (readonly Block[])[] = [],
  ) {
    this.sag = new Float64Array(ground.nodes.length);
    displacements.forEach((y, k) => {
      const factor = ground.cases[k].gravity / 2;
      for (let node = 0; node < this.sag.length; node++)
        this.sag[node] -= factor * y[3 * node + ground.dimension - 1];
    });
  }

  static of(space: Space, y: Float64Array, X: readonly Matrix[]): Prices {
    const { ground, equilibrium, offsets, stability } = space;
    const blocks = equilibrium.map((_, k) =>
      stability.map(({ basis }, parity): Block => {
        const block = {
          basis,
          X: X[k * stability.length + parity],
          atNodes: new Float64Array(9 * ground.nodes.length),
        };
        for (let node = 0; node < ground.nodes.length; node++)
          addPart(block, node, node, block.atNodes, 9 * node, 1);
        return block;
      }),
    );
    const displacements = equilibrium.map((basis, k) => basis.unfold(y.subarray(offsets[k])));
    return new Prices(ground, displacements, stability.length > 0 ? blocks : []);
  }

  get isLinear(): boolean {
    return this.blocks.length === 0;
  }

  /** For a unit area: Σ [max(T·e, −C·e) + K•X] less the cost of its weight, where e = nᵀ·Δy + κ·G•X. */
  worth(from: number, to: number, length: number, material: BarMaterial): number {
    const { ground, displacements, blocks, sag, cross: m } = this;
    const a = ground.nodes[from];
    const b = ground.nodes[to];
    const x = (b[0] - a[0]) / length;
    const y = (b[1] - a[1]) / length;
    const z = (b[2] - a[2]) / length;
    let worth = -material.unitWeight * length * (sag[from] + sag[to]);
    for (let k = 0; k < displacements.length; k++) {
      const u = displacements[k];
      let e =
        x * (u[3 * to] - u[3 * from]) +
        y * (u[3 * to + 1] - u[3 * from + 1]) +
        z * (u[3 * to + 2] - u[3 * from + 2]);
      if (blocks.length > 0) {
        // m = D·X·Dᵀ, but for a skew part that neither product sees.
        for (let c = 0; c < 9; c++) m[c] = 0;
        for (const block of blocks[k]) {
          for (let c = 0; c < 9; c++) m[c] += block.atNodes[9 * from + c] + block.atNodes[9 * to + c];
          addPart(block, from, to, m, 0, -2);
        }
        const along =
          x * (m[0] * x + m[1] * y + m[2] * z) +
          y * (m[3] * x + m[4] * y + m[5] * z) +
          z * (m[6] * x + m[7] * y + m[8] * z);
        e += (ground.kappa * (m[0] + m[4] + m[8] - along)) / length;
        worth += (material.modulus * along) / length;
      }
      worth += Math.max(material.tension * e, -material.compression * e);
    }
    return worth;
  }
}

/** Adds factor × the 3×3 part of X between two nodes. */
function addPart(
  { basis, X }: Block,
  from: number,
  to: number,
  out: Float64Array,
  at: number,
  factor: number,
): void {
  const { slots, freedoms, motions } = basis;
  for (let i = slots * from; i < slots * (from + 1) && freedoms[i] >= 0; i++) {
    let x = 0;
    let y = 0;
    let z = 0;
    for (let j = slots * to; j < slots * (to + 1) && freedoms[j] >= 0; j++) {
      const value = factor * X.data[freedoms[i] * X.cols + freedoms[j]];
      x += value * motions[3 * j];
      y += value * motions[3 * j + 1];
      z += value * motions[3 * j + 2];
    }
    for (let c = 0; c < 3; c++) {
      out[at + 3 * c] += motions[3 * i + c] * x;
      out[at + 3 * c + 1] += motions[3 * i + c] * y;
      out[at + 3 * c + 2] += motions[3 * i + c] * z;
    }
  }
}

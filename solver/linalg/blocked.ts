/** Products, triangular solves and factors on the SIMD kernels, for matrices in the kernels' memory. */
import { kernel } from '../kernels/instance';
import { addressOf, isInKernelMemory, type Scope, withScope } from '../kernels/memory';
import { runTasks } from '../kernels/team';
import type { Matrix } from './matrix';

/** Columns packed at a time: a strip of four rows then stays in the first-level cache. */
const PANEL = 192;
const TASK_ROWS = 48;
/** An update of fewer rows does not repay the preparing of Winograd's products. */
const WINOGRAD_ROWS = 384;

/** Part of a matrix. The stride is in bytes. */
export interface Block {
  address: number;
  rows: number;
  cols: number;
  stride: number;
}

/** Whether so many multiplications repay the copying to and from the kernels' memory. */
export function worthKernels(multiplications: number): boolean {
  return multiplications > 4000;
}

/** The matrix itself if it lies in the kernels' memory, or else a copy there. */
export function resident(scope: Scope, a: Matrix): Matrix {
  return isInKernelMemory(a.data) ? a : { rows: a.rows, cols: a.cols, data: scope.float64(a.data) };
}

export function blockOf({ rows, cols, data }: Matrix): Block {
  return { address: addressOf(data), rows, cols, stride: 8 * cols };
}

function part({ address, stride }: Block, i: number, j: number, rows: number, cols: number): Block {
  return { address: address + i * stride + j * 8, rows, cols, stride };
}

/** C += factor·A·Bᵀ, or the lower triangle of that. */
export function addProduct(c: Block, factor: number, a: Block, b: Block, lowerOnly = false): void {
  withScope((scope) => {
    const left = reserveStrips(scope, a.rows, a.cols);
    const right = a === b ? left : reserveStrips(scope, b.rows, a.cols);
    for (let first = 0; first < a.cols; first += PANEL) {
      const depth = Math.min(PANEL, a.cols - first);
      pack(left, part(a, 0, first, a.rows, depth));
      if (a !== b) pack(right, part(b, 0, first, b.rows, depth));
      addPacked(c, factor, left, right, depth, lowerOnly);
    }
  });
}

/** B ← B·L⁻ᵀ */
export function solveRows(l: Block, b: Block): void {
  withScope((scope) => {
    const [solved, packed] = [reserveStrips(scope, b.rows, l.rows), reserveStrips(scope, l.rows, l.rows)];
    for (let first = 0; first < l.rows; first += PANEL) {
      const width = Math.min(PANEL, l.rows - first);
      const next = first + width;
      pack(packed, part(l, first, first, width, width));
      solvePanel(part(b, 0, first, b.rows, width), packed, solved, solved, 0);
      pack(packed, part(l, next, first, l.rows - next, width));
      addPacked(part(b, 0, next, b.rows, l.rows - next), -1, solved, packed, width, false);
    }
  });
}

/** Right-looking elimination, A = L·S·Lᵀ with S a diagonal of signs, for matrices up to a given order. */
export class Eliminator {
  private readonly triangle: number;
  private readonly strips: number;
  private readonly signedStrips: number;
  private readonly factorTriangle = kernel('factorTriangle');
  private readonly solvePanel = kernel('solvePanel');
  private readonly addPackedProduct = kernel('addPackedProduct');

  /** Unless `signed`, a negative pivot is held like a tiny one. */
  constructor(
    scope: Scope,
    order: number,
    private readonly signed: boolean,
  ) {
    this.triangle = reserveStrips(scope, Math.min(order, PANEL), order);
    this.strips = reserveStrips(scope, order, order);
    this.signedStrips = signed ? reserveStrips(scope, order, order) : this.strips;
  }

  /**
   * Eliminates the first `count` columns of a lower triangle, and leaves the Schur complement after them.
   * At `pivots` lies the size at or below which each pivot is held; the pivots replace them, 0 where held.
   * A held pivot has an infinite diagonal in L, so that substitution gives 0 for it.
   */
  eliminate(a: Block, count: number, pivots: number): void {
    const { triangle, strips, signedStrips, signed } = this;
    for (let first = 0; first < count; first += PANEL) {
      const width = Math.min(PANEL, count - first);
      const next = first + width;
      const rest = a.rows - next;
      const corner = a.address + first * (a.stride + 8);
      this.factorTriangle(corner, a.stride, width, triangle, strips, pivots + 8 * first, +signed);
      if (rest > TASK_ROWS) {
        const [panel, trailing] = [part(a, next, first, rest, width), part(a, next, next, rest, rest)];
        if (!signed && width === PANEL && rest >= WINOGRAD_ROWS)
          updateByWinograd(panel, trailing, triangle, strips);
        else {
          solvePanel(panel, triangle, strips, signedStrips, pivots + 8 * first);
          addPacked(trailing, -1, strips, signedStrips, width, true);
        }
      } else if (rest > 0)
        this.updateAsOneTask(corner + width * a.stride, a.stride, rest, width, pivots + 8 * first);
    }
  }

  /** Most fronts are so small that handing out their one task would cost more than doing it. */
  private updateAsOneTask(panel: number, stride: number, rows: number, width: number, pivots: number): void {
    const { triangle, strips, signedStrips } = this;
    this.solvePanel(0, 0, TASK_ROWS, panel, stride, rows, width, triangle, strips, signedStrips, pivots);
    this.addPackedProduct(
      0,
      0,
      TASK_ROWS,
      strips,
      signedStrips,
      width,
      -1,
      panel + 8 * width,
      stride,
      rows,
      rows,
      1,
    );
  }
}

function reserveStrips(scope: Scope, rows: number, cols: number): number {
  return scope.reserve(8 * (rows + 3) * (Math.min(cols, PANEL) + 3));
}

const taskCount = (rows: number): number => Math.ceil(rows / TASK_ROWS);

function pack(strips: number, { address, stride, rows, cols }: Block): void {
  const args = [TASK_ROWS, strips, address, stride, rows, cols];
  runTasks('packRows', taskCount(rows), args, 8 * rows * cols);
}

function solvePanel(b: Block, triangle: number, strips: number, signedStrips: number, pivots: number): void {
  const args = [TASK_ROWS, b.address, b.stride, b.rows, b.cols, triangle, strips, signedStrips, pivots];
  runTasks('solvePanel', taskCount(b.rows), args, b.rows * b.cols * b.cols);
}

function addPacked(c: Block, factor: number, a: number, b: number, depth: number, lowerOnly: boolean): void {
  const args = [TASK_ROWS, a, b, depth, factor, c.address, c.stride, c.rows, c.cols, +lowerOnly];
  runTasks('addPackedProduct', taskCount(c.rows), args, (lowerOnly ? 1 : 2) * c.rows * c.cols * depth);
}

/** B ← B·T⁻ᵀ, and then the lower triangle of C −= B·Bᵀ. The three spare columns of a strip hold its head. */
function updateByWinograd(b: Block, c: Block, triangle: number, strips: number): void {
  withScope((scope) => {
    const [rows, columns] = [reserveStrips(scope, b.rows, PANEL), reserveStrips(scope, b.rows, PANEL)];
    const [count, args] = [taskCount(b.rows), [TASK_ROWS, strips, rows, columns, b.rows, PANEL]];
    runTasks('solveAndPrepare', count, [...args, b.address, b.stride, triangle], b.rows * PANEL * PANEL);
    runTasks('subtractSquare', count, [...args, c.address, c.stride], b.rows * b.rows * PANEL);
  });
}

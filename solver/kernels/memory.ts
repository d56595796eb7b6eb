import { kernel, MAX_PAGES, PAGE_BYTES, runtime } from './instance';

interface Block {
  start: number;
  end: number;
}

/** A cache line, so that threads writing to different blocks never share one. */
const ALIGNMENT = 64;
const GROWTH_PAGES = 64;
/** The first page holds the module's constants; the last is left out so that no end address wraps to 0. */
const HEAP: Block = { start: PAGE_BYTES, end: (MAX_PAGES - 1) * PAGE_BYTES };

/** In order of address, and never adjacent. */
const gaps: Block[] = [{ ...HEAP }];
/** Memory from here on was never handed out: it is zero, and costs no RAM until written. */
let untouched = HEAP.start;

export class OutOfMemoryError extends Error {
  override name = 'OutOfMemoryError';

  constructor(bytes: number) {
    const gibibytes = (amount: number): string => `${(amount / 2 ** 30).toFixed(1)} GiB`;
    super(
      `The problem is too large: it needs ${gibibytes(bytes)} of working memory in one piece, ` +
        `with ${gibibytes(bytesInUse())} in use, and the solver can have 4 GiB at most.`,
    );
  }
}

/** Owns blocks of the kernels' memory. Its views survive the memory's growth, but not `release`. */
export class Scope {
  private readonly blocks: Block[] = [];

  /** The address of a block with whatever contents it last had. */
  reserve(bytes: number): number {
    const block = allocate(bytes);
    this.blocks.push(block);
    return block.start;
  }

  /** Zeros, or a copy. */
  float64(contents: number | ArrayLike<number>): Float64Array {
    return this.array(Float64Array, contents);
  }

  /** Zeros, or a copy. */
  int32(contents: number | ArrayLike<number>): Int32Array {
    return this.array(Int32Array, contents);
  }

  /** Like `float64`, for an array that will be written before it is read. */
  uninitialised(length: number): Float64Array {
    const address = this.reserve(8 * length);
    return new Float64Array(runtime().memory.buffer, address, length);
  }

  release(): void {
    for (let block = this.blocks.pop(); block; block = this.blocks.pop()) free(block);
  }

  private array<T extends Float64Array | Int32Array>(
    type: { new (buffer: ArrayBuffer, address: number, length: number): T; BYTES_PER_ELEMENT: number },
    contents: number | ArrayLike<number>,
  ): T {
    const length = typeof contents === 'number' ? contents : contents.length;
    const usedBefore = untouched;
    const address = this.reserve(length * type.BYTES_PER_ELEMENT);
    const view = new type(runtime().memory.buffer, address, length);
    if (typeof contents !== 'number') view.set(contents);
    else if (address < usedBefore)
      kernel('clearBytes')(address, Math.min(view.byteLength, usedBefore - address));
    return view;
  }
}

/** Runs synchronous work with a scope that is released however the work ends. */
export function withScope<T>(work: (scope: Scope) => T): T {
  const scope = new Scope();
  try {
    return work(scope);
  } finally {
    scope.release();
  }
}

/** Whether kernels can work on this array in place. */
export function isInKernelMemory(view: ArrayBufferView): boolean {
  // The solver makes no other shared arrays of numbers, and growth gives the memory a new buffer object.
  return view.buffer instanceof SharedArrayBuffer;
}

export function addressOf(view: ArrayBufferView): number {
  if (!isInKernelMemory(view)) throw new TypeError('A kernel was given an array that no Scope allocated.');
  return view.byteOffset;
}

export function bytesInUse(): number {
  return gaps.reduce((used, gap) => used - (gap.end - gap.start), HEAP.end - HEAP.start);
}

/** First fit. */
function allocate(bytes: number): Block {
  if (!(bytes >= 0)) throw new RangeError(`Cannot allocate ${bytes} bytes.`);
  const size = Math.max(1, Math.ceil(bytes / ALIGNMENT)) * ALIGNMENT;
  const index = gaps.findIndex((gap) => gap.end - gap.start >= size);
  if (index < 0) throw new OutOfMemoryError(size);
  const gap = gaps[index];
  const block = { start: gap.start, end: gap.start + size };
  if (block.end > untouched) {
    growToHold(block);
    untouched = block.end;
  }
  gap.start = block.end;
  if (gap.start === gap.end) gaps.splice(index, 1);
  return block;
}

function growToHold({ start, end }: Block): void {
  const { memory } = runtime();
  const pages = memory.buffer.byteLength / PAGE_BYTES;
  if (end <= pages * PAGE_BYTES) return;
  try {
    memory.grow(Math.min(MAX_PAGES - 1, Math.ceil(end / PAGE_BYTES) + GROWTH_PAGES) - pages);
  } catch {
    throw new OutOfMemoryError(end - start);
  }
}

function free(block: Block): void {
  let index = gaps.findIndex((gap) => gap.start >= block.end);
  if (index < 0) index = gaps.length;
  if (index < gaps.length && gaps[index].start === block.end) gaps[index].start = block.start;
  else gaps.splice(index, 0, block);
  if (index > 0 && gaps[index - 1].end === block.start) gaps[index - 1].end = gaps.splice(index, 1)[0].end;
}

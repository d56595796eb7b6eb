import { addTile, COLUMN_BLOCK, packStrip, stripBytes } from './shared/tile';

/** Packs this task's rows of a matrix into strips. */
export function packRows(
  task: i32,
  _thread: i32,
  taskRows: i32,
  strips: usize,
  from: usize,
  stride: usize,
  rows: i32,
  depth: i32,
): void {
  const end = min(rows, (task + 1) * taskRows);
  for (let i = task * taskRows; i < end; i += 4) {
    packStrip(strips + (i >> 2) * stripBytes(depth), from + i * stride, stride, rows - i, depth);
  }
}

/** C += factor·A·Bᵀ on this task's rows, from packed A and B. The last rows, the longest of a triangle, go first. */
export function addPackedProduct(
  task: i32,
  _thread: i32,
  taskRows: i32,
  a: usize,
  b: usize,
  depth: i32,
  factor: f64,
  c: usize,
  stride: usize,
  rows: i32,
  cols: i32,
  lowerOnly: bool,
): void {
  const first = ((rows - 1) / taskRows - task) * taskRows;
  const end = min(rows, first + taskRows);
  const bytes = stripBytes(depth);
  const width = lowerOnly ? end : cols;
  for (let block = 0; block < width; block += COLUMN_BLOCK) {
    for (let i = first; i < end; i += 4) {
      const blockEnd = min(block + COLUMN_BLOCK, lowerOnly ? i + 1 : cols);
      for (let j = block; j < blockEnd; j += 4) {
        const tile = c + i * stride + ((j as usize) << 3);
        const reach = lowerOnly ? i - j + 1 : 4;
        addTile(
          a + (i >> 2) * bytes,
          b + (j >> 2) * bytes,
          depth,
          factor,
          tile,
          stride,
          rows - i,
          cols - j,
          reach,
        );
      }
    }
  }
}

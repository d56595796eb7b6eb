const MEBIBYTE = 2 ** 20;

/** Every limit on the size of what Kingpost reads. docs/limits.md states them, and a test holds it to these. */
export const SIZE_LIMITS = {
  /** Of any file that is opened or imported. */
  fileBytes: 256 * MEBIBYTE,
  /** Levels of lists and objects in a project file, which needs about ten. */
  nesting: 64,
  /** Numbers, texts, lists and objects in a project file. Each takes far more memory than its bytes in the file. */
  values: 20_000_000,
  /** In any one list or object. */
  entries: 2_000_000,
  /** Those of grids included. */
  nodes: 1_000_000,
  members: 1_000_000,
  grids: 1000,
  voids: 1000,
  /** Load cases, and as many combinations. */
  cases: 10_000,
  candidateBars: 2_000_000_000,
  /** What a job is expected to need. Its kernels and its JavaScript heap can each address 4 GiB. */
  jobBytes: 8e9,
  /** In a DXF drawing, once its blocks are expanded. */
  dxfEntities: 2_000_000,
  /** Blocks within blocks. */
  dxfBlockNesting: 32,
  /** Of the parts of an xlsx workbook, unpacked. */
  xlsxUnpackedBytes: 256 * MEBIBYTE,
  /** In a CSV file or a workbook, with the empty cells to the left of a full one. */
  tableCells: 5_000_000,
  /** In a CSV file, or on one sheet. */
  tables: 1000,
} as const;

/** Of any number in a model that is to be solved. The least holds for materials and sections alone. */
export const MAGNITUDES = { least: 1e-30, most: 1e30 };

/** "1,200,000 nodes are more than the limit of 1,000,000", or undefined within the limit. */
export function overLimit(count: number, limit: number, things: string): string | undefined {
  if (count <= limit) return undefined;
  return `${count.toLocaleString('en')} ${things} are more than the limit of ${limit.toLocaleString('en')}`;
}

export function requireReadableSize(bytes: number): void {
  if (bytes > SIZE_LIMITS.fileBytes)
    throw new Error(`the file is over the limit of ${SIZE_LIMITS.fileBytes / MEBIBYTE} MiB`);
}

const MEBIBYTE = 2 ** 20;
export const LARGEST_FILE = 256 * MEBIBYTE;

export function requireReadableSize(bytes: number): void {
  if (bytes > LARGEST_FILE) throw new Error(`the file is over the limit of ${LARGEST_FILE / MEBIBYTE} MiB`);
}

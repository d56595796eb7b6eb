import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';

/** Files of packages that exports read as they run. The build copies them beside the bundle. */
export const ASSETS = {
  font: 'dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf',
  boldFont: 'dejavu-fonts-ttf/ttf/DejaVuSansCondensed-Bold.ttf',
  // fontkit looks for this one beside its chunk.
  characterTable: 'unicode-properties/data.trie',
  rasteriser: '@resvg/resvg-wasm/index_bg.wasm',
} as const;

/** Beside the bundle or, when the sources run unbundled, in the package. */
export function assetPath(asset: keyof typeof ASSETS): string {
  const bundled = join(import.meta.dirname, basename(ASSETS[asset]));
  return existsSync(bundled) ? bundled : createRequire(import.meta.url).resolve(ASSETS[asset]);
}

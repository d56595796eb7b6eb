import { initWasm, Resvg } from '@resvg/resvg-wasm';
import { readFile } from 'node:fs/promises';
import { assetPath } from '../exporting/assets';
import type { Note, Subject } from '../exporting/exporter';
import { spellingOut } from '../exporting/spelling';
import { FONT_FAMILY } from './ink';
import { write as writeSvg } from './svg';

const PIXELS_WIDE = 2400;

/** The rasteriser may be started only once. */
let started: Promise<void> | undefined;

/** The SVG sheet as pixels. */
export async function write(subject: Subject, note: Note): Promise<Uint8Array> {
  const svg = spellingOut(note)(writeSvg(subject));
  await (started ??= readFile(assetPath('rasteriser')).then((wasm) => initWasm(wasm)));
  const fontBuffers = await Promise.all(
    [assetPath('font'), assetPath('boldFont')].map((path) => readFile(path)),
  );
  const rasteriser = new Resvg(svg, {
    fitTo: { mode: 'width', value: PIXELS_WIDE },
    font: { fontBuffers, defaultFontFamily: FONT_FAMILY },
  });
  const image = rasteriser.render();
  try {
    return image.asPng();
  } finally {
    image.free();
    rasteriser.free();
  }
}

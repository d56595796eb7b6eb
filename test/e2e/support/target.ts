import { fileURLToPath } from 'node:url';
import { findElectron, hasDisplay } from '../../../build/electron-binary';

export const ROOT = fileURLToPath(new URL('../../..', import.meta.url));

/** Undefined where the tests go through a browser instead. */
export const electronBinary = hasDisplay() && !process.env.KINGPOST_BROWSER ? findElectron(ROOT) : undefined;

/** WebGL with no graphics card, which is too slow to draw the rest of the page as well. */
export const WEBGL_FLAGS = [
  '--use-angle=swiftshader',
  '--enable-unsafe-swiftshader',
  '--disable-gpu-compositing',
];

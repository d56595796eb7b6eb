import { compileKernels } from './compile';

type Kernel = (...args: number[]) => number;

export const PAGE_BYTES = 65536;
/** All that 32-bit addresses reach. */
export const MAX_PAGES = 65536;

interface Runtime {
  module: WebAssembly.Module;
  memory: WebAssembly.Memory;
  exports: WebAssembly.Exports;
}

let started: Runtime | undefined;

/** The compiled kernels and their memory, made on first use. */
export function runtime(): Runtime {
  if (!started) {
    const module = compileKernels();
    const memory = new WebAssembly.Memory({ initial: 1, maximum: MAX_PAGES, shared: true });
    started = { module, memory, exports: new WebAssembly.Instance(module, { env: { memory } }).exports };
  }
  return started;
}

/** A function exported by a file of solver/kernels/assembly. */
export function kernel(name: string): Kernel {
  const found = runtime().exports[name];
  if (typeof found !== 'function') throw new Error(`There is no kernel named ${name}: rebuild the kernels.`);
  return found as Kernel;
}

import { setFlagsFromString } from 'node:v8';
import { FUSED_BINARY, PLAIN_BINARY } from './generated/binary';

/** Node 20 has fused multiply-add behind this flag, and later versions without it. Only x64's was tested. */
const FLAG = 'experimental-wasm-relaxed-simd';
/** Flags belong to the process, so another thread may clear this one at the wrong moment. */
const ATTEMPTS = 5;

/** The kernels, with fused multiply-add if the runtime has it. */
export function compileKernels(): WebAssembly.Module {
  let module = compileFused();
  if (process.versions.node.startsWith('20.') && process.arch === 'x64')
    for (let attempt = 0; !module && attempt < ATTEMPTS; attempt++) {
      setFlagsFromString(`--${FLAG}`);
      module = compileFused();
      // Left set, it would void Node's code cache, and slow the start of every later thread.
      setFlagsFromString(`--no-${FLAG}`);
    }
  return module ?? new WebAssembly.Module(Buffer.from(PLAIN_BINARY, 'base64'));
}

function compileFused(): WebAssembly.Module | undefined {
  try {
    return new WebAssembly.Module(Buffer.from(FUSED_BINARY, 'base64'));
  } catch (error) {
    if (error instanceof WebAssembly.CompileError) return undefined;
    throw error;
  }
}

import { build } from 'esbuild';
import { chmodSync, copyFileSync, existsSync, readdirSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { ASSETS } from '../src/formats/assets';

const { resolve } = createRequire(import.meta.url);

// Bundled CommonJS packages call `require`, which an ES module lacks.
const REQUIRE_SHIM =
  "import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);";

/** Every `NAME.worker.ts` becomes `NAME.worker.js`, beside the chunks that start it. */
function workerEntries(): Record<string, string> {
  const paths = ['src', 'solver'].flatMap((root) =>
    readdirSync(root, { recursive: true, encoding: 'utf8' }).map((path) => join(root, path)),
  );
  return Object.fromEntries(
    paths.filter((path) => path.endsWith('.worker.ts')).map((path) => [basename(path, '.ts'), path]),
  );
}

function removeEarlierBundles(folder: string): void {
  if (!existsSync(folder)) return;
  for (const name of readdirSync(folder)) {
    if (name !== 'renderer') rmSync(join(folder, name), { recursive: true });
  }
}

/** The command line, the workers and Electron's two scripts, with every package bundled in. */
export async function bundleNode(folder: string): Promise<void> {
  removeEarlierBundles(folder);
  const common = {
    bundle: true,
    platform: 'node',
    target: 'node20',
    mainFields: ['module', 'main'],
    logLevel: 'warning',
  } satisfies Parameters<typeof build>[0];

  await Promise.all([
    build({
      ...common,
      entryPoints: { cli: 'src/cli/main.ts', 'electron/main': 'electron/main.ts', ...workerEntries() },
      outdir: folder,
      format: 'esm',
      // Each dynamic import is a file of its own, so a small job loads only its own method.
      splitting: true,
      external: ['electron', 'bufferutil', 'utf-8-validate'],
      // PDFKit asks for it as it loads.
      define: { __filename: 'import.meta.filename' },
      banner: { js: REQUIRE_SHIM },
    }),
    // A sandboxed preload can be neither an ES module nor more than one file.
    build({
      ...common,
      entryPoints: ['electron/preload.ts'],
      outfile: join(folder, 'electron/preload.cjs'),
      format: 'cjs',
      external: ['electron'],
    }),
  ]);
  for (const path of Object.values(ASSETS)) copyFileSync(resolve(path), join(folder, basename(path)));
  // HiGHS looks for its WebAssembly beside the chunk that holds its loader.
  copyFileSync(resolve('highs/runtime'), join(folder, 'highs.wasm'));
  chmodSync(join(folder, 'cli.js'), 0o755);
}

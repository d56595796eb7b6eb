import { build } from 'esbuild';
import { chmodSync, copyFileSync, existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { ASSETS } from '../src/formats/exporting/assets';
import { LICENCES_FILE, licencesOf } from './licences';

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
    if (name !== 'renderer' && name !== 'index.d.ts') rmSync(join(folder, name), { recursive: true });
  }
}

/** The command line, the scripting entry point, the workers and Electron's two scripts, with every package bundled in. */
export async function bundleNode(folder: string): Promise<void> {
  removeEarlierBundles(folder);
  const common = {
    bundle: true,
    platform: 'node',
    target: 'node20',
    mainFields: ['module', 'main'],
    logLevel: 'warning',
  } satisfies Parameters<typeof build>[0];

  const [{ metafile }] = await Promise.all([
    build({
      ...common,
      entryPoints: {
        cli: 'src/cli/main.ts',
        index: 'src/scripting/index.ts',
        'electron/main': 'electron/main.ts',
        ...workerEntries(),
      },
      outdir: folder,
      format: 'esm',
      metafile: true,
      // Each dynamic import is a file of its own, so a small job loads only its own method.
      splitting: true,
      external: ['electron', 'bufferutil', 'utf-8-validate'],
      // PDFKit and pdfmake ask for these.
      define: { __filename: 'import.meta.filename', __dirname: 'import.meta.dirname' },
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
  // HiGHS looks for its WebAssembly beside the chunk that holds its loader.
  const assets = [...Object.values(ASSETS), 'highs/runtime'].map((path) => resolve(path));
  for (const path of assets) copyFileSync(path, join(folder, basename(path)));
  // The kernels hold a little of AssemblyScript's library.
  const included = [...Object.keys(metafile.inputs), ...assets, 'node_modules/assemblyscript'];
  writeFileSync(join(folder, LICENCES_FILE), licencesOf(included));
  // An installed application keeps the workers apart from its own package.json.
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }\n');
  chmodSync(join(folder, 'cli.js'), 0o755);
}

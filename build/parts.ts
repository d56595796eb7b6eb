import { mkdirSync, writeFileSync } from 'node:fs';
import { bundleNode } from './bundle-node';
import { buildKernels } from './kernels';

const PARTS: Record<string, () => Promise<unknown>> = {
  async node() {
    await buildKernels();
    await bundleNode('dist');
  },
  renderer: async () => (await import('vite')).build(),
  async types() {
    const { declarationsOf } = await import('./declarations');
    mkdirSync('dist', { recursive: true });
    writeFileSync('dist/index.d.ts', declarationsOf('src/scripting/index.ts'));
  },
};

export async function buildParts(names = Object.keys(PARTS)): Promise<void> {
  const unknown = names.find((name) => !(name in PARTS));
  if (unknown)
    throw new Error(`There is no part "${unknown}" to build: use ${Object.keys(PARTS).join(', ')}.`);
  await Promise.all(names.map((name) => PARTS[name]()));
}

import { bundleNode } from './bundle-node';
import { buildKernels } from './kernels';

const PARTS: Record<string, () => Promise<unknown>> = {
  async node() {
    await buildKernels();
    await bundleNode('dist');
  },
  renderer: async () => (await import('vite')).build(),
};

export async function buildParts(names = Object.keys(PARTS)): Promise<void> {
  const unknown = names.find((name) => !(name in PARTS));
  if (unknown)
    throw new Error(`There is no part "${unknown}" to build: use ${Object.keys(PARTS).join(' or ')}.`);
  await Promise.all(names.map((name) => PARTS[name]()));
}

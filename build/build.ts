import { bundleNode } from './bundle-node';

const PARTS: Record<string, () => Promise<unknown>> = {
  node: () => bundleNode('dist'),
  renderer: async () => (await import('vite')).build(),
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
const unknown = names.find((name) => !(name in PARTS));
if (unknown)
  throw new Error(`There is no part "${unknown}" to build: use ${Object.keys(PARTS).join(' or ')}.`);
await Promise.all(names.map((name) => PARTS[name]()));

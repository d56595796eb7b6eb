import { buildParts } from './parts';

await buildParts(process.argv.length > 2 ? process.argv.slice(2) : undefined);

import { launch } from './launch';
import { buildParts } from './parts';

const DOWNLOAD_LIMIT_MS = 180_000;

console.log('Building…');
await buildParts(['node', 'renderer']);
process.exitCode = await launch(process.cwd(), process.argv.slice(2), DOWNLOAD_LIMIT_MS);

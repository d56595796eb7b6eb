import type { Command } from './command';

const areas = import.meta.glob<Command[]>('../**/commands.ts', { eager: true, import: 'commands' });

/** Each folder of the window offers its commands in a `commands.ts` of its own. */
export const ALL_COMMANDS = Object.values(areas).flat();

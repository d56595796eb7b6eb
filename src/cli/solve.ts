import { exitStatusOf } from './exit-status';
import { solveFile, type SolveOptions } from './solve-file';

export async function solve(
  file: string,
  options: SolveOptions & { json?: boolean },
  bundle: URL,
): Promise<void> {
  const solved = await solveFile(file, options, bundle);
  const text = options.json ? JSON.stringify(solved.result) : (await import('./summary')).summarise(solved);
  process.stdout.write(`${text}\n`);
  process.exitCode = exitStatusOf(solved.result);
}

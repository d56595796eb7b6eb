import { EXIT, exitStatusOf } from '../exit-status';
import { solveFile, type SolveOptions, workOnFile } from '../solve-file';

export async function solve(
  file: string,
  options: SolveOptions & { json?: boolean },
  bundle: URL,
): Promise<void> {
  if (options.json) {
    const { result } = await workOnFile(file, options, bundle, (pool, request, onProgress, print) =>
      pool.solveToJson(request, { onProgress, onText: print }),
    );
    process.stdout.write('\n');
    process.exitCode = result.isFailure ? EXIT.noDesign : EXIT.result;
    return;
  }
  const [solved, { summarise }] = await Promise.all([solveFile(file, options, bundle), import('../summary')]);
  process.stdout.write(`${summarise(solved)}\n`);
  process.exitCode = exitStatusOf(solved.result);
}

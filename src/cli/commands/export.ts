import { extname } from 'node:path';
import type { Subject } from '../../formats/exporting/exporter';
import { exportAs, exporterFor } from '../../formats/exporters';
import { readProjectFile } from '../../host/files/read-project-file';
import { inFile, InputError } from '../../model/input-error';
import { isFailure } from '../../model/results/is-failure';
import { exitStatusOf } from '../exit-status';
import { solveFile, type SolveOptions } from '../solve-file';
import { summarise } from '../summary';
import { requireUsableTarget, writeExported } from '../target';

async function subjectOf(
  file: string,
  options: SolveOptions,
  isReport: boolean,
  bundle: URL,
): Promise<Subject> {
  if (options.study === undefined) {
    if (options.method !== undefined) throw InputError.at('--method', 'needs --study');
    return readProjectFile(file);
  }
  const solved = await solveFile(file, options, bundle);
  const { project, study, result } = solved;
  console.log(`${summarise(solved)}\n`);
  // A failure has no design to export, but it can be reported.
  if (isFailure(result) && !isReport) throw new Error(`Nothing was written. ${result.message}`);
  return { project, design: { studyId: study.id, result } };
}

export async function exportProject(
  file: string,
  options: SolveOptions & { to: string },
  bundle: URL,
): Promise<void> {
  const { extension, group } = exporterFor(extname(options.to).slice(1));
  await requireUsableTarget(file, options.to);
  const subject = await subjectOf(file, options, group === 'Report', bundle);
  const exported = await exportAs(extension, subject).catch((error: unknown) => {
    throw inFile(file, error);
  });
  await writeExported(options.to, exported);
  console.log(`Wrote ${options.to}`);
  if (subject.design) process.exitCode = exitStatusOf(subject.design.result);
}

import { extname } from 'node:path';
import type { Subject } from '../formats/exporting/exporter';
import { exportAs, exporterFor } from '../formats/exporters';
import { importOptions, type Imported, type ImportOptions } from '../formats/importing/importer';
import { readBytes } from '../host/files/read-project-file';
import { writeAtomically } from '../host/files/write-atomically';
import { InputError } from '../model/input-error';
import { isFailure } from '../model/results/is-failure';
import { toProject } from '../model/read-project';
import type { Project } from '../model/schema';
import type { UnitSystem } from '../model/units';
import type { Solution } from './solve';

export interface ExportOptions {
  /** The units of pictures and reports. Default: the system that the project uses. */
  system?: UnitSystem;
}

function subjectOf(given: Project | Solution): Subject {
  if (!('result' in given)) return { project: toProject(given) };
  return { project: given.project, design: { studyId: given.study, result: given.result } };
}

/** Writes a model as drawn, or a solution's design. The extension names the format. `notes` say what it could not hold. */
export async function exportFile(
  subject: Project | Solution,
  path: string,
  { system }: ExportOptions = {},
): Promise<{ notes: string[] }> {
  const { extension, group } = exporterFor(extname(path).slice(1));
  // A failure has no design to export, but it can be reported.
  if ('result' in subject && isFailure(subject.result) && group !== 'Report')
    throw InputError.at(`study "${subject.study}"`, `has no design to export. ${subject.result.message}`);
  const { content, notes } = await exportAs(extension, { ...subjectOf(subject), system });
  await writeAtomically(path, content);
  return { notes };
}

/** Reads a drawing, a Frame3DD file, or one or more files of tables. The extension names the format. */
export async function importFile(
  path: string | readonly string[],
  options: ImportOptions = {},
): Promise<Pick<Imported, 'project' | 'leftOut' | 'assumed'>> {
  const issue = importOptions.safeParse(options).error?.issues[0];
  if (issue) throw InputError.at(['options', ...issue.path].join('.'), issue.message);
  const files = await Promise.all(
    [path].flat().map(async (name) => ({ name, bytes: await readBytes(name) })),
  );
  const { importFiles } = await import('../formats/importers');
  const { project, leftOut, assumed } = await importFiles(files, options);
  return { project, leftOut, assumed };
}

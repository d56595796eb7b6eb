import type { ImportOptions } from '../../formats/importing/importer';
import { importFiles } from '../../formats/importers';
import { readBytes } from '../../host/files/read-project-file';
import { writeProjectFile } from '../../host/files/write-project-file';
import { hasExtension, PROJECT_EXTENSION } from '../../model/files/file-name';
import { InputError } from '../../model/input-error';
import type { Units } from '../../model/schema';
import { FORCE_UNITS, LENGTH_UNITS } from '../../model/schema/basics';
import { contentsOf, sizeOf } from '../../model/wording/import';
import { printable } from '../printable';
import { requireUsableTarget } from '../target';

type Flags = Omit<ImportOptions, 'units' | 'skipLayers'> & {
  to: string;
  units?: string;
  skipLayer?: string[];
};

function parseUnits(text: string): Units {
  const words = text
    .toLowerCase()
    .split(',')
    .map((word) => word.trim());
  const length = LENGTH_UNITS.find((unit) => unit === words[0]);
  const force = FORCE_UNITS.find((unit) => unit.toLowerCase() === words[1]);
  if (length && force && words.length === 2) return { length, force };
  throw InputError.at(
    '--units',
    `give a length (${LENGTH_UNITS.join(', ')}), a comma and a force (${FORCE_UNITS.join(', ')}), as in mm,N`,
  );
}

function bulleted(title: string, sentences: string[]): string[] {
  return sentences.length === 0 ? [] : ['', title, ...sentences.map((sentence) => `  - ${sentence}`)];
}

export async function importProject(
  paths: string[],
  { to, units, skipLayer, ...flags }: Flags,
): Promise<void> {
  const options = {
    ...flags,
    units: units === undefined ? undefined : parseUnits(units),
    skipLayers: skipLayer,
  };
  if (!hasExtension(to, PROJECT_EXTENSION)) throw InputError.at('--to', `must end in .${PROJECT_EXTENSION}`);
  for (const path of paths) await requireUsableTarget(path, to);
  const files = await Promise.all(paths.map(async (name) => ({ name, bytes: await readBytes(name) })));
  const { project, leftOut, assumed } = await importFiles(files, options);
  await writeProjectFile(to, project);
  const lines = [
    `Units     ${project.units.length}, ${project.units.force}`,
    `Size      ${sizeOf(project)}`,
    `Contents  ${contentsOf(project)}`,
    ...bulleted('Left out', leftOut),
    ...bulleted('Assumed', assumed),
    '',
    `Wrote ${to}`,
  ];
  console.log(printable(lines.join('\n')));
}

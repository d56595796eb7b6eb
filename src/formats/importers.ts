import { cutMembers } from '../model/edits/divide';
import { IMPORT_EXTENSIONS, importFormatOf, type ImportFormat } from '../model/files/import-formats';
import { passedNodes } from '../model/geometry/passed-nodes';
import { inFile, InputError } from '../model/input-error';
import { toProject } from '../model/read-project';
import type { Project } from '../model/schema';
import { requireReadableSize } from '../model/size-limits';
import { formatCount } from '../model/units';
import { validateProject } from '../model/validate';
import { listed } from '../model/wording/names';
import type { Imported, ImportOptions, Read, SourceFile } from './importing/importer';
import { Notes } from './importing/notes';

const READERS: Record<ImportFormat, () => Promise<{ read: Read }>> = {
  dxf: () => import('./dxf/read-dxf'),
  tables: () => import('./model-tables/read-model'),
  frame3dd: () => import('./frame3dd/read-frame3dd'),
};

/** Pairs of a node and a member: about a second's work. */
const MOST_TEE_TRIALS = 3e7;

function formatOf({ name, bytes }: SourceFile): ImportFormat {
  try {
    requireReadableSize(bytes.length);
  } catch (error) {
    throw InputError.at(name, (error as Error).message);
  }
  const format = importFormatOf(name);
  if (!format)
    throw InputError.at(name, `cannot be imported: save it as one of ${IMPORT_EXTENSIONS.join(', ')}`);
  if (bytes.length === 0) throw InputError.at(name, 'the file is empty');
  return format;
}

function withTees(project: Project, split: boolean, notes: Notes): Pick<Imported, 'project' | 'tees'> {
  const cuts = passedNodes(project, MOST_TEE_TRIALS);
  if (!cuts) {
    const cause = 'The model is too crowded to search for nodes that lie on other members';
    if (split) throw InputError.at('--split-tees', cause);
    notes.assumed.add(`${cause}, so none is joined.`);
    return { project, tees: 0 };
  }
  const nodes = [...new Set([...cuts.values()].flat().map(({ node }) => node))];
  if (nodes.length > 0) {
    notes.assumed.add(
      split
        ? `Split ${formatCount(cuts.size, 'member')} at ${formatCount(nodes.length, 'node')} lying on them.`
        : `Not joined: ${formatCount(nodes.length, 'node')} lying on another member (${listed(nodes)}). Split at tees (--split-tees) to join them.`,
    );
  }
  return { project: split ? cutMembers(project, cuts) : project, tees: nodes.length };
}

function noteUprightPlane({ dimension, nodes }: Project, notes: Notes): void {
  const axis = [0, 1].find((index) => nodes.every(({ at }) => at[index] === nodes[0].at[index]));
  if (dimension === 3 && axis !== undefined)
    notes.assumed.add(
      `The model is 3D though it lies in one upright plane, so it needs holding along ${'xy'[axis]} as well.`,
    );
}

/** A valid project from a drawing, a Frame3DD file, or one or more files of tables; or else an InputError. */
export async function importFiles(files: SourceFile[], options: ImportOptions = {}): Promise<Imported> {
  const formats = files.map(formatOf);
  if (files.length === 0 || (files.length > 1 && formats.some((format) => format !== 'tables')))
    throw InputError.at('', 'import one file at a time, unless they all hold tables');
  const { read } = await READERS[formats[0]]();
  const notes = new Notes();
  try {
    const { project: draft, layers = [] } = await read(files, options, notes);
    const { project, tees } = withTees(toProject(draft), options.splitTees ?? false, notes);
    if (formats[0] !== 'frame3dd') noteUprightPlane(project, notes);
    const problems = validateProject(project);
    if (problems.length > 0) throw new InputError(problems);
    return { project, leftOut: [...notes.leftOut], assumed: [...notes.assumed], layers, tees };
  } catch (error) {
    throw files.length === 1 ? inFile(files[0].name, error) : error;
  }
}

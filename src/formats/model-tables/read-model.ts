import { inFile, InputError } from '../../model/input-error';
import { toProject } from '../../model/read-project';
import { formatCount } from '../../model/units';
import { validateProject } from '../../model/validate';
import { listed } from '../../model/wording/names';
import { projectNamedAfter } from '../importing/defaults';
import type { Draft, ImportOptions, SourceFile } from '../importing/importer';
import type { Notes } from '../importing/notes';
import { readTables } from '../table/read-tables';
import type { Table } from '../table/table';
import { flatten, isPlane } from './flatten';
import { KINDS, MEMBERS, NODES, PROJECT, RESULTS } from './kinds';
import { readLoads } from './read-loads';
import { readMembers, readNodes } from './read-structure';
import { readSupports } from './read-supports';
import { Reading, rowsOf } from './reading';
import { noteBareColumns, unitsOfTables } from './table-units';

async function tablesOf(
  files: SourceFile[],
  options: ImportOptions,
  notes: Notes,
): Promise<{ tables: Table[]; titles: string[] }> {
  const namesFile = files.length > 1;
  const found = [];
  for (const file of files) {
    try {
      found.push(
        await readTables({ ...file, name: file.name.replace(/^.*[\\/]/, '') }, KINDS, notes, {
          ...options,
          namesFile,
        }),
      );
    } catch (error) {
      const isNamed = error instanceof InputError && /, (line|sheet) /.test(error.problems[0].place);
      throw namesFile && !isNamed ? inFile(file.name, error) : error;
    }
  }
  return { tables: found.flatMap(({ tables }) => tables), titles: found.flatMap(({ titles }) => titles) };
}

function requireValid(reading: Reading): void {
  let problems;
  try {
    problems = validateProject(toProject(reading.project));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    problems = error.problems;
  }
  if (problems.length > 0) throw reading.atRows(problems);
}

export async function read(files: SourceFile[], options: ImportOptions, notes: Notes): Promise<Draft> {
  const { tables, titles } = await tablesOf(files, options, notes);
  if (rowsOf<string>(tables, NODES, MEMBERS).length === 0) {
    throw InputError.at(
      '',
      'no table of nodes or members was found. Nodes need the headings Node, X and Y. Members need From and To, or X1, Y1, X2 and Y2',
    );
  }
  const units = options.units ?? unitsOfTables(tables, titles, notes);
  noteBareColumns(tables, units, notes);
  const [own] = rowsOf(tables, PROJECT);
  const project = projectNamedAfter(files[0].name, 3, units);
  if (own)
    Object.assign(
      project,
      { name: own.text('name') ?? '' },
      own.text('notes') && { notes: own.text('notes') },
    );
  const reading = new Reading(tables, project, notes, own !== undefined);

  const nodeRows = readNodes(reading);
  readMembers(reading, options.members);
  readLoads(reading, nodeRows);
  const isFlat = own?.number('dimension', units) !== 3 && isPlane(project);
  readSupports(reading, nodeRows, isFlat);
  if (isFlat) flatten(project, notes);
  if (!own && isFlat && tables.some((table) => table.has('at.z') || table.has('from.z')))
    notes.assumed.add('Every z is 0, so the model is 2D, with y up.');
  if (!own && !isFlat) notes.assumed.add('The model is 3D, with z up.');
  if (project.members.length === 0)
    notes.assumed.add('No table of members was found. One needs the headings From and To.');

  const results = tables.filter(({ kind, rows }) => kind === RESULTS && rows.length > 0);
  if (results.length > 0) {
    const places = listed(results.map(({ rows }) => rows[0].place));
    notes.leftOut.add(
      `${formatCount(results.length, 'table')} of results, which a study works out afresh: from ${places}.`,
    );
  }
  requireValid(reading);
  return { project };
}

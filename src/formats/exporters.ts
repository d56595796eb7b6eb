import { InputError } from '../model/input-error';
import type { Content, Exporter, Subject } from './exporter';

/** The window and the command line offer exactly these. */
export const EXPORTERS: readonly Exporter[] = [
  {
    extension: 'dxf',
    label: 'DXF drawing',
    summary: 'Centre lines on layers, with supports and labels, for CAD.',
    group: 'CAD and BIM',
    load: () => import('./dxf'),
  },
  {
    extension: 'csv',
    label: 'CSV table',
    summary: 'Members, nodes, loads, forces, cut list and mass, one table under another.',
    group: 'Data',
    load: () => import('./csv'),
  },
  {
    extension: 'xlsx',
    label: 'Excel workbook',
    summary: 'The same tables, on a sheet each.',
    group: 'Data',
    load: () => import('./xlsx'),
  },
  {
    extension: 'kingpost',
    label: 'Kingpost project',
    summary: 'The design as a model of its own, to edit and analyse.',
    group: 'Data',
    load: () => import('./kingpost'),
  },
];

export function exporterFor(extension: string): Exporter {
  const exporter = EXPORTERS.find((entry) => entry.extension === extension.toLowerCase());
  if (exporter) return exporter;
  const known = EXPORTERS.map((entry) => `.${entry.extension}`).join(', ');
  throw InputError.at(
    '',
    `cannot export to ${extension ? `".${extension}"` : 'a name with no extension'}: use ${known}`,
  );
}

export interface Exported {
  content: Content;
  /** What the format could not hold. */
  notes: string[];
}

export async function exportAs(extension: string, subject: Subject): Promise<Exported> {
  const { write } = await exporterFor(extension).load();
  const notes = new Set<string>();
  const content = await write(subject, (text) => notes.add(text));
  return { content, notes: [...notes] };
}

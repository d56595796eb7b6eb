import { InputError } from '../model/input-error';
import { cautionOf, type Content, type Exporter, type Subject } from './exporting/exporter';

/** The window and the command line offer exactly these. */
export const EXPORTERS: readonly Exporter[] = [
  {
    extension: 'pdf',
    label: 'PDF report',
    summary: 'The calculation for a checker: model, loads, results and checks.',
    group: 'Report',
    load: () => import('./report/pdf'),
  },
  {
    extension: 'html',
    label: 'HTML report',
    summary: 'The same calculation as one page for a browser.',
    group: 'Report',
    load: () => import('./report/html'),
  },
  {
    extension: 'svg',
    label: 'SVG picture',
    summary: 'Views with forces, loads and dimensions, sharp at any size.',
    group: 'Picture',
    load: () => import('./picture/svg'),
  },
  {
    extension: 'png',
    label: 'PNG picture',
    summary: 'The same views as an image, for slides and letters.',
    group: 'Picture',
    load: () => import('./picture/png'),
  },
  {
    extension: 'dxf',
    label: 'DXF drawing',
    summary: 'Centre lines on layers, with supports and labels, for CAD.',
    group: 'CAD and BIM',
    load: () => import('./dxf/write-dxf'),
  },
  {
    extension: 'ifc',
    label: 'IFC 4 model',
    summary: 'Members with profiles, materials and quantities, for BIM.',
    group: 'CAD and BIM',
    load: () => import('./ifc/ifc'),
  },
  {
    extension: 'glb',
    label: 'glTF model',
    summary: 'Named members with true sections, for 3D viewers.',
    group: 'CAD and BIM',
    load: () => import('./solids/glb'),
  },
  {
    extension: 'stl',
    label: 'STL mesh',
    summary: 'Closed solids with true sections, for 3D printing.',
    group: 'CAD and BIM',
    load: () => import('./solids/stl'),
  },
  {
    extension: 'csv',
    label: 'CSV table',
    summary: 'Members, nodes, loads, forces, cut list and mass, one table under another.',
    group: 'Data',
    load: () => import('./model-tables/csv'),
  },
  {
    extension: 'xlsx',
    label: 'Excel workbook',
    summary: 'The same tables, on a sheet each.',
    group: 'Data',
    load: () => import('./model-tables/xlsx'),
  },
  {
    extension: 'inp',
    label: 'CalculiX/Abaqus deck',
    summary: 'A static step for each case, for an independent analysis.',
    group: 'Data',
    load: () => import('./inp/inp'),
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
  const caution = cautionOf(subject);
  if (caution) notes.add(caution);
  const content = await write(subject, (text) => notes.add(text));
  return { content, notes: [...notes] };
}

import { InputError } from '../model/input-error';
import type { Exporter } from './exporter';

/** The window and the command line offer exactly these. */
export const EXPORTERS: readonly Exporter[] = [
  {
    extension: 'dxf',
    label: 'DXF drawing',
    summary: 'Centre lines on layers, with supports and labels, for CAD.',
    load: () => import('./dxf'),
  },
  {
    extension: 'csv',
    label: 'CSV table',
    summary: 'A row for each member: ends, length, area, mass and forces.',
    load: () => import('./csv'),
  },
  {
    extension: 'kingpost',
    label: 'Kingpost project',
    summary: 'The design as a model of its own, to edit and analyse.',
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

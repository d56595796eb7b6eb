import * as z from 'zod';
import type { Project, Units } from '../../model/schema';
import { units } from '../../model/schema/fields';
import type { Notes } from './notes';

export interface SourceFile {
  /** Its extension names the format. */
  name: string;
  bytes: Uint8Array;
}

export interface ImportOptions {
  /** Of the project, and of every number that does not carry a unit of its own. They overrule a drawing's. */
  units?: Units;
  /** Of text that is not Unicode, such as `windows-1250`. */
  encoding?: string;
  /** Tables: settles numbers such as "1,250". */
  decimal?: 'point' | 'comma';
  /** Of members whose type the file does not give. Default: `bar`. */
  members?: 'bar' | 'beam';
  /** Cuts members at the nodes that lie on them. */
  splitTees?: boolean;
  /** DXF: what layers become, other than those named after a catalogue section. Default: `groups`. */
  layers?: 'groups' | 'sections' | 'none';
  /** DXF: the layers to leave out. */
  skipLayers?: string[];
  /** Frame3DD: keeps prescribed displacements and temperature loads. */
  keepImposed?: boolean;
}

export const importOptions: z.ZodType<ImportOptions> = z.strictObject({
  units: units.optional(),
  encoding: z.string().optional(),
  decimal: z.enum(['point', 'comma']).optional(),
  members: z.enum(['bar', 'beam']).optional(),
  splitTees: z.boolean().optional(),
  layers: z.enum(['groups', 'sections', 'none']).optional(),
  skipLayers: z.array(z.string()).optional(),
  keepImposed: z.boolean().optional(),
});

export interface Imported {
  project: Project;
  /** Sentences that name all that the file has and the project has not. */
  leftOut: string[];
  /** Sentences that name all that the project has and the file did not state. */
  assumed: string[];
  /** Of a drawing: those that hold lines, skipped or not. */
  layers: { name: string; lines: number }[];
  /** The nodes that lay on a member without being joined to it. */
  tees: number;
}

export type Draft = Pick<Imported, 'project'> & Partial<Pick<Imported, 'layers'>>;

export type Read = (files: SourceFile[], options: ImportOptions, notes: Notes) => Draft | Promise<Draft>;

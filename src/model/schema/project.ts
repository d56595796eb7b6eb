import * as z from 'zod';
import { units } from './fields';
import { combination, loadCase } from './loads';
import { savedResult } from './result';
import { candidates, catalogue, grid, material, member, node, section, support } from './structure';
import { study } from './study';

export const FORMAT_VERSION = 1;

export const project = z.strictObject({
  format: z.literal('kingpost'),
  version: z.literal(FORMAT_VERSION),
  name: z.string().default('Untitled'),
  notes: z.string().optional(),
  units,
  dimension: z.literal([2, 3]),
  materials: z.array(material).default([]),
  sections: z.array(section).default([]),
  catalogues: z.array(catalogue).optional(),
  nodes: z.array(node).default([]),
  grids: z.array(grid).default([]),
  members: z.array(member).default([]),
  candidates: candidates.optional(),
  supports: z.array(support).default([]),
  loadCases: z.array(loadCase).default([]),
  combinations: z.array(combination).default([]),
  studies: z.array(study).default([]),
  results: z.array(savedResult).default([]),
});
export type Project = z.infer<typeof project>;

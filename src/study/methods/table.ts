import { ANALYSIS_METHODS } from './analysis';
import { CATALOGUE_METHODS } from './catalogue';
import { CONVEX_METHODS } from './convex';
import { DISCRETE_METHODS } from './discrete';
import { GLOBAL_METHODS } from './global';
import { LARGE_DISPLACEMENT_METHODS } from './large-displacement';
import { LAYOUT_METHODS } from './layout';
import type { Method } from './method';
import { ROBUST_LOAD_METHODS } from './robust-loads';
import { SIZING_METHODS } from './sizing';
import { TOLERANCE_METHODS } from './tolerances';

/** Read by the automatic choice, the study panel and every refusal. Of equal ranks, the earlier row wins. */
export const METHODS: readonly Method[] = [
  ...ANALYSIS_METHODS,
  ...LARGE_DISPLACEMENT_METHODS,
  ...LAYOUT_METHODS,
  ...CONVEX_METHODS,
  ...SIZING_METHODS,
  ...ROBUST_LOAD_METHODS,
  ...GLOBAL_METHODS,
  ...DISCRETE_METHODS,
  ...CATALOGUE_METHODS,
  ...TOLERANCE_METHODS,
];

import { planeDomain, spaceDomain } from './domains';
import { cantilever, truss } from './plane-trusses';
import { portal } from './portal';
import { dome, spaceGrid, tower } from './space-trusses';
import type { Template } from './template';

export { defaultValues, TEMPLATE_UNITS } from './template';
export type { Parameter, Template, TemplateValues } from './template';

export const TEMPLATES: readonly Template[] = [
  planeDomain,
  spaceDomain,
  truss,
  cantilever,
  portal,
  tower,
  spaceGrid,
  dome,
];

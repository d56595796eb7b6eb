import type { LoadCase, NodalLoad, Project, Study, Vector } from '../schema';
import type { Path } from './place';

export type Referent = 'node' | 'member' | 'material' | 'section' | 'load case' | 'case' | 'member or group';

/** The parts of a project that depend on other parts, or on its dimension. A path is valid only during its call. */
interface Visitor {
  reference?(path: Path, kind: Referent, id: string): void;
  vector?(path: Path, value: Vector): void;
  moment?(path: Path, value: number | number[]): void;
  freedom?(path: Path, name: string): void;
}

const REFERENTS = new Map<string, Referent>([
  ['node', 'node'],
  ['from', 'node'],
  ['to', 'node'],
  ['member', 'member'],
  ['material', 'material'],
  ['section', 'section'],
]);
const VECTORS = new Set(['at', 'min', 'max', 'divisions', 'force', 'endForce', 'up', 'normal']);

/** A field's name says what it holds, the same in every part. Only a displacement limit may say "*" for a node. */
function visitFields(visitor: Visitor, path: PropertyKey[], part: object): void {
  for (const key in part) {
    const value = (part as Record<string, never>)[key];
    if (value === undefined) continue;
    const kind = REFERENTS.get(key);
    path.push(key);
    if (key === 'moment') visitor.moment?.(path, value);
    else if (Array.isArray(value) && VECTORS.has(key)) visitor.vector?.(path, value);
    else if (kind && !(value === '*' && 'direction' in part)) visitor.reference?.(path, kind, value);
    path.pop();
  }
}

function visitList<Part extends object>(
  visitor: Visitor,
  path: Path,
  parts: readonly Part[] | undefined,
  more?: (part: Part, path: Path) => void,
): void {
  const partPath = [...path, 0];
  parts?.forEach((part, index) => {
    partPath[path.length] = index;
    visitFields(visitor, partPath, part);
    more?.(part, partPath);
  });
}

function visitFreedoms(visitor: Visitor, path: Path, names: readonly string[] = []): void {
  for (const name of names) visitor.freedom?.(path, name);
}

function visitIds(visitor: Visitor, path: Path, kind: Referent, ids: readonly string[] = []): void {
  for (const id of ids) visitor.reference?.(path, kind, id);
}

function visitLoadCase(visitor: Visitor, loadCase: LoadCase, path: Path): void {
  for (const key of ['nodal', 'distributed', 'point', 'temperature'] as const) {
    visitList<object>(visitor, [...path, key], loadCase[key]);
  }
  visitList(visitor, [...path, 'area'], loadCase.area, ({ corners }, at) =>
    visitIds(visitor, [...at, 'corners'], 'node', corners),
  );
  visitList(visitor, [...path, 'settlements'], loadCase.settlements, ({ displacement }, at) =>
    visitFreedoms(visitor, [...at, 'displacement'], Object.keys(displacement)),
  );
}

function visitStudy(visitor: Visitor, { cases, limits, uncertainty, move }: Study, path: Path): void {
  visitIds(visitor, [...path, 'cases'], 'case', cases);
  visitIds(visitor, [...path, 'limits', 'order'], 'member or group', limits?.order?.flat());
  visitList(visitor, [...path, 'limits', 'displacement'], limits?.displacement, (limit, at) => {
    if (limit.direction !== '*') visitor.freedom?.([...at, 'direction'], limit.direction);
    visitIds(visitor, [...at, 'cases'], 'case', limit.cases);
  });
  visitList(visitor, [...path, 'move'], move, ({ directions }, at) =>
    visitFreedoms(visitor, [...at, 'directions'], directions),
  );
  const patterns = uncertainty?.loads?.patterns;
  if (!Array.isArray(patterns)) return;
  patterns.forEach((pattern: NodalLoad[], index) =>
    visitList(visitor, [...path, 'uncertainty', 'loads', 'patterns', index], pattern),
  );
}

export function walkProject(project: Project, visitor: Visitor): void {
  visitList(visitor, ['nodes'], project.nodes);
  visitList(visitor, ['grids'], project.grids);
  visitList(visitor, ['members'], project.members, ({ releases }, at) => {
    if (releases)
      visitFreedoms(visitor, [...at, 'releases'], [releases.from ?? [], releases.to ?? []].flat());
  });
  if (project.candidates) visitFields(visitor, ['candidates'], project.candidates);
  visitList(visitor, ['candidates', 'voids'], project.candidates?.voids);
  visitList(visitor, ['supports'], project.supports, ({ fix, springs = {} }, at) => {
    visitFreedoms(visitor, [...at, 'fix'], fix);
    visitFreedoms(visitor, [...at, 'springs'], Object.keys(springs));
  });
  project.loadCases.forEach((loadCase, index) => visitLoadCase(visitor, loadCase, ['loadCases', index]));
  project.combinations.forEach(({ factors }, index) =>
    visitIds(visitor, ['combinations', index, 'factors'], 'load case', Object.keys(factors)),
  );
  project.studies.forEach((study, index) => visitStudy(visitor, study, ['studies', index]));
}

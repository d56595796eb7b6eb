import { Box3, Vector3 } from 'three';
import { LOAD_KINDS, loadsOf } from '../../../src/model/loads/kinds';
import type { Project, Vector } from '../../../src/model/schema';
import { AXES } from '../../../src/model/schema/basics';
import { allNodes } from '../../../src/model/nodes';
import { formatCount } from '../../../src/model/units';
import { doc } from '../../state/document.svelte';
import { selection } from '../../state/selection.svelte';
import { partOf } from '../../viewport/scene/skeleton';
import { toVector, UNIT, ZERO } from '../../viewport/space';
import { scene } from '../../viewport/state/scene.svelte';

export function selectionBounds(): Box3 {
  const points = [...partOf(scene.wholeModel, selection).joints].map(({ at }) => at);
  return new Box3().setFromPoints(points.length > 0 ? points : [ZERO]);
}

export function selectionCentre(): Vector {
  return toVector(selectionBounds().getCenter(new Vector3()), scene.dimension);
}

export function axisOptions(dimension: number): { value: number; label: string }[] {
  return AXES.slice(0, dimension).map((label, value) => ({ value, label }));
}

export function axisVector(axis: number, length = 1): Vector {
  return toVector(UNIT[axis], scene.dimension).map((component) => component * length);
}

function loadCount({ loadCases }: Project): number {
  return loadCases.flatMap((loadCase) => LOAD_KINDS.flatMap((kind) => loadsOf(loadCase, kind))).length;
}

export function describeAdded(after: Project): string {
  const nodes = allNodes(after).length - allNodes(doc.project).length;
  const members = after.members.length - doc.project.members.length;
  const supports = after.supports.length - doc.project.supports.length;
  const loads = loadCount(after) - loadCount(doc.project);
  const counts = [formatCount(nodes, 'node'), formatCount(members, 'member')];
  if (supports > 0) counts.push(formatCount(supports, 'support'));
  if (loads > 0) counts.push(formatCount(loads, 'load'));
  return `Adds ${new Intl.ListFormat('en-GB').format(counts)}.`;
}

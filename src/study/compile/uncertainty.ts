import type { Uncertainty } from '../../../solver/design/task';
import { freeDirections } from '../../../solver/mechanics/supports';
import type { NodalLoad, Structure } from '../../../solver/mechanics/structure';
import type { Study } from '../../model/schema';
import type { Numbering } from './numbering';
import { nodalLoad } from './vectors';

function unitForces(structure: Structure, nodes: readonly number[]): NodalLoad[][] {
  const supports = new Map(structure.supports.map((support) => [support.node, support]));
  return nodes.flatMap((node) =>
    freeDirections(supports.get(node), structure.dimension).map((force): NodalLoad[] => [
      { node, force, moment: [0, 0, 0] },
    ]),
  );
}

export function compileUncertainty(
  { uncertainty = {} }: Study,
  structure: Structure,
  numbering: Numbering,
  nodesInPlay: readonly number[],
): Uncertainty {
  const { loads, ...tolerances } = uncertainty;
  if (!loads) return tolerances;
  const patterns =
    loads.patterns === 'all'
      ? unitForces(structure, nodesInPlay)
      : loads.patterns.map((pattern) => pattern.map((load) => nodalLoad(load, numbering.node(load.node))));
  return { ...tolerances, loads: { set: loads.set, size: loads.size ?? 1, patterns } };
}

import { elementOf, type Element } from './element';
import { equivalentForces } from './load-terms';
import { scatterToNodes } from './member-ends';
import { MemberLoads, NO_LOADS } from './member-loads';
import type { Loading, NodalLoad, Structure } from './structure';
import { addVectorAt, scaled3 } from './vector3';

export function scaledLoads(loads: readonly NodalLoad[], factor: number): NodalLoad[] {
  return loads.map(({ node, force, moment }) => ({
    node,
    force: scaled3(force, factor),
    moment: scaled3(moment, factor),
  }));
}

/** Adds loads to a vector that holds six numbers for each node. */
export function addNodalLoads(vector: Float64Array, loads: readonly NodalLoad[]): Float64Array {
  for (const { node, force, moment } of loads) {
    addVectorAt(vector, 6 * node, force);
    addVectorAt(vector, 6 * node + 3, moment);
  }
  return vector;
}

/**
 * Six numbers a node: the nodal loads, with every member's loads and weight handed to its ends by the lever rule.
 * A load on a vanished member still reaches the member's nodes.
 */
export function handedToEnds(
  structure: Structure,
  loading: Loading,
  elements: readonly (Element | undefined)[] = [],
): Float64Array {
  const vector = addNodalLoads(new Float64Array(6 * structure.nodes.length), loading.nodal);
  const memberLoads = new MemberLoads(structure, loading);
  if (memberLoads.isEmpty) return vector;
  const add = (place: number, value: number): void => void (vector[place] += value);
  structure.members.forEach((_, index) => {
    const element = elements[index] ?? elementOf(structure, index);
    const loads = memberLoads.on(element);
    if (loads === NO_LOADS) return;
    scatterToNodes(element, equivalentForces([...loads.carried, ...loads.handed], false), add);
  });
  return vector;
}

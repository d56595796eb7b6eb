import type { Loading, NodalLoad, Structure } from '../structure';
import { addVectorAt, scaled3 } from '../vector3';
import { type Element, elementOf, type Measures } from './element';
import { equivalentForces } from './load-terms';
import { scatter, scatterToNodes, type Sink } from './member-ends';
import { type LocalLoads, MemberLoads, NO_LOADS } from './member-loads';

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

/** A member's loads as equivalent forces or, with the measures' rates, their rate at constant local loads. */
export function scatterLoads(element: Element, loads: LocalLoads, sink: Sink, rates?: Measures): void {
  if (loads === NO_LOADS) return;
  if (loads.carried.length > 0) scatter(element, equivalentForces(loads.carried, true), sink, rates);
  if (loads.handed.length > 0) scatterToNodes(element, equivalentForces(loads.handed, false), sink, rates);
}

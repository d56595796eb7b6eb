import type { Shape } from '../../../mechanics/model/shape';
import { Analysis } from '../../../mechanics/statics/analysis';
import type { Member, Structure } from '../../../mechanics/structure';
import { distance, dot3, plus3, vectorAt } from '../../../mechanics/vector3';
import type { Pair } from '../../candidates/candidate-bar';
import type { CandidateSet } from '../../candidates/candidate-set';

const NEIGHBOURS = 24;
const MOST_ROUNDS = 200;
/** Bars within this share of the best at stopping a motion are added in the same round. */
const WORTHWHILE = 0.3;
/** A free motion of size 1 that stretches a bar by less than this does not stretch it. */
const UNSTRAINED = 1e-6;

/** The nodes that members reach, that are supported or that carry a mass. */
export function nodesInUse({ members, supports, masses }: Structure): number[] {
  const weighted = [...masses.keys()].filter((node) => masses[node] > 0);
  return [
    ...new Set([
      ...members.flatMap(({ from, to }) => [from, to]),
      ...supports.map(({ node }) => node),
      ...weighted,
    ]),
  ];
}

/** For each of `ends`, its shortest candidates to any of `others` that the structure does not have yet. */
export function nearCandidates(
  set: CandidateSet,
  { nodes, members }: Structure,
  ends: readonly number[],
  others: readonly number[],
): Pair[] {
  const known = new Set(members.map(({ from, to }) => set.key(from, to)));
  const pairs = new Map<number, Pair>();
  for (const end of ends) {
    const byDistance = others
      .map((node) => ({ node, length: distance(nodes[end], nodes[node]) }))
      .sort((a, b) => a.length - b.length);
    let count = 0;
    for (const { node } of byDistance) {
      const key = set.key(end, node);
      if (known.has(key) || !set.has(end, node)) continue;
      pairs.set(key, [Math.min(end, node), Math.max(end, node)]);
      if (++count === NEIGHBOURS) break;
    }
  }
  return [...pairs.values()];
}

/**
 * Adds short candidates until nothing can move freely, or none helps. It braces among the nodes in use, and brings
 * in further nodes only if the structure `mustBeRigid`.
 */
export function braced(
  set: CandidateSet,
  start: Structure,
  barOn: (pair: Pair) => Member,
  mustBeRigid: boolean,
): Structure {
  let structure = start;
  let pool: Pair[] | undefined;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const { mechanism } = new Analysis(structure);
    if (!mechanism) break;
    const used = nodesInUse(structure);
    pool ??= nearCandidates(set, structure, used, used);
    let bars = bestBraces(structure, mechanism, pool);
    if (bars.length === 0 && mustBeRigid) {
      bars = bestBraces(
        structure,
        mechanism,
        nearCandidates(set, structure, used, [...structure.nodes.keys()]),
      );
      pool = undefined;
    }
    if (bars.length === 0) break;
    structure = { ...structure, members: [...structure.members, ...bars.map(barOn)] };
  }
  return structure;
}

/** The bars that the motion stretches most for their length, no two at one node. */
function bestBraces({ nodes }: Structure, motion: Shape, pool: readonly Pair[]): Pair[] {
  const scored = pool.flatMap((pair) => {
    const [from, to] = pair;
    const length = distance(nodes[from], nodes[to]);
    const relative = plus3(vectorAt(motion.nodes, 6 * to), vectorAt(motion.nodes, 6 * from), -1);
    const stretch = Math.abs(dot3(relative, plus3(nodes[to], nodes[from], -1))) / length;
    return stretch > UNSTRAINED ? [{ pair, score: stretch / length ** 2 }] : [];
  });
  scored.sort((a, b) => b.score - a.score);
  const taken = new Set<number>();
  return scored.flatMap(({ pair, score }) => {
    if (score < WORTHWHILE * scored[0].score || pair.some((node) => taken.has(node))) return [];
    for (const node of pair) taken.add(node);
    return [pair];
  });
}

import { freedomsOf } from '../freedoms';
import { refuse } from '../input-error';
import type { Freedom, Project, Support } from '../schema';
import { FREEDOMS } from '../schema/basics';
import { cross, norm } from '../vector';
import { patch, rewrite, rewriteOptional, unlessEmpty } from './lists';
import { rewriteCases } from './references';

export type Restraint = Omit<Support, 'node'>;

/** The freedoms that each usual support holds. A roller bears vertically. */
export function supportPresets(dimension: 2 | 3): Record<'pinned' | 'roller' | 'fixed', Freedom[]> {
  const all = freedomsOf(dimension);
  return { pinned: all.slice(0, dimension), roller: [all[dimension - 1]], fixed: [...all] };
}

function combine(a: Support, b: Support): Support {
  if (a.normal && b.normal && norm(cross(a.normal, b.normal)) > 1e-9 * norm(a.normal) * norm(b.normal)) {
    refuse(`Node "${a.node}" would have two inclined rollers`);
  }
  const springs = { ...a.springs };
  for (const freedom of FREEDOMS) {
    const stiffness = b.springs?.[freedom];
    if (stiffness) springs[freedom] = (springs[freedom] ?? 0) + stiffness;
  }
  const fix = FREEDOMS.filter((freedom) => a.fix.includes(freedom) || b.fix.includes(freedom));
  return patch(a, { fix, springs: unlessEmpty(springs), normal: a.normal ?? b.normal });
}

/** A file may give a node several supports, which act together. */
export function supportsByNode({ supports }: Pick<Project, 'supports'>): Map<string, Support> {
  const byNode = new Map<string, Support>();
  for (const support of supports) {
    const earlier = byNode.get(support.node);
    byNode.set(support.node, earlier ? combine(earlier, support) : support);
  }
  return byNode;
}

export function combineSupports(project: Project): Project {
  const byNode = supportsByNode(project);
  return byNode.size === project.supports.length ? project : { ...project, supports: [...byNode.values()] };
}

/** Replaces all supports. A settlement goes when its freedom is no longer fixed. */
export function setSupports(project: Project, supports: Support[]): Project {
  for (const { node, normal } of supports) {
    if (normal && norm(normal) === 0) refuse(`The inclined roller at "${node}" needs a direction`);
  }
  const held = supportsByNode({ supports });
  return rewriteCases(patch(project, { supports }), ({ settlements }) => ({
    settlements: rewriteOptional(settlements, (settlement) => {
      const fixed: readonly string[] = held.get(settlement.node)?.fix ?? [];
      const entries = Object.entries(settlement.displacement);
      const kept = entries.filter(([freedom]) => fixed.includes(freedom));
      if (kept.length === entries.length && fixed.length > 0) return settlement;
      return unlessEmpty(kept) && { ...settlement, displacement: Object.fromEntries(kept) };
    }),
  }));
}

/** Changes the support of each node, starting from a free one where it has none. One that holds nothing is removed. */
export function changeSupports(
  project: Project,
  nodes: Iterable<string>,
  change: (old: Restraint) => Restraint,
): Project {
  const changed = (old: Support): Support | undefined => {
    const { fix, springs, normal } = change(old);
    const support = patch(old, { fix, springs: unlessEmpty(springs), normal });
    return fix.length > 0 || support.springs || normal ? support : undefined;
  };
  const pending = new Set(nodes);
  const kept = rewrite(combineSupports(project).supports, (support) =>
    pending.delete(support.node) ? changed(support) : support,
  );
  const added = [...pending].flatMap((node) => changed({ node, fix: [] }) ?? []);
  return setSupports(project, added.length > 0 ? kept.concat(added) : kept);
}

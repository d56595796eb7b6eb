/* eslint-disable svelte/prefer-svelte-reactivity -- The sets are replaced whole and never changed. */
import { nodesById } from '../../src/model/nodes';
import { doc } from './document.svelte';
import { workspace } from './workspace.svelte';

export interface Picked {
  nodes?: Iterable<string>;
  members?: Iterable<string>;
}
export type SelectMode = 'replace' | 'add' | 'remove' | 'toggle';

function combine(present: ReadonlySet<string>, ids: Iterable<string>, mode: SelectMode): Set<string> {
  const next = new Set(mode === 'replace' ? [] : present);
  for (const id of ids) {
    if (mode === 'remove' || (mode === 'toggle' && present.has(id))) next.delete(id);
    else next.add(id);
  }
  return next;
}

/** Ids that were picked, less those that an edit or an undo has since taken out of the model. */
class Selection {
  #picked: Record<keyof Picked, ReadonlySet<string>> = $derived.by(() => {
    void doc.opened;
    return { nodes: new Set(), members: new Set() };
  });
  readonly #modelMembers = $derived(doc.project.members);

  /** Counts the requests to bring the selection into view. */
  revealed = $state(0);

  readonly nodes: ReadonlySet<string> = $derived.by(() => {
    const { nodes } = this.#picked;
    if (nodes.size === 0) return nodes;
    const existing = nodesById(doc.project);
    const kept = [...nodes].filter((id) => existing.has(id));
    return kept.length === nodes.size ? nodes : new Set(kept);
  });

  readonly memberList = $derived.by(() => {
    const { members } = this.#picked;
    return members.size === 0 ? [] : this.#modelMembers.filter(({ id }) => members.has(id));
  });

  readonly members: ReadonlySet<string> = $derived.by(() => {
    const [{ members }, kept] = [this.#picked, this.memberList];
    return kept.length === members.size ? members : new Set(kept.map(({ id }) => id));
  });

  readonly isEmpty = $derived(this.nodes.size + this.members.size === 0);

  select({ nodes = [], members = [] }: Picked, mode: SelectMode = 'replace'): void {
    this.#picked = { nodes: combine(this.nodes, nodes, mode), members: combine(this.members, members, mode) };
    if (!this.isEmpty) workspace.inspect({ kind: 'selection' });
  }

  clear(): void {
    this.select({});
  }

  reveal(picked: Picked): void {
    this.select(picked);
    this.revealed++;
  }
}

export const selection = new Selection();

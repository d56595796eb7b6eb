import { remove } from '../../../src/model/edits';
import { numbering, requireFreeId } from '../../../src/model/edits/ids';
import { followNodes } from '../../../src/model/edits/references';
import { requireSpans } from '../../../src/model/edits/transform';
import { gridPlaceOf } from '../../../src/model/nodes';
import type { Node, Project } from '../../../src/model/schema';
import { selectionOf } from '../../../src/model/selection';
import { zeros } from '../../../src/model/vector';
import type { Sheet } from '../sheet';
import { numberField, renamesOf, textField, vectorFields } from './columns';

export function nodeSheet(project: Project): Sheet<Node> {
  const { nodes, dimension } = project;
  return {
    noun: 'node',
    rows: nodes,
    columns: [
      textField<Node>('id', { label: 'Node' }, (id) =>
        requireFreeId(id, gridPlaceOf(project.grids, id) !== undefined),
      ),
      ...vectorFields<Node>('at', dimension, { label: '', quantity: 'length', required: true }),
      numberField<Node>('mass', { label: 'Added mass', quantity: 'weight', absent: '', range: { min: 0 } }),
    ],
    target: ({ id }) => ({ nodes: [id] }),
    editing: {
      project,
      isKeyed: true,
      maker() {
        const nextId = numbering('N', nodes);
        return () => ({ id: nextId(), at: zeros(dimension) });
      },
      store(rows) {
        const renames = renamesOf(nodes, rows);
        const moved = new Set(rows.filter((node, index) => node.at !== nodes[index]?.at).map(({ id }) => id));
        const stored = { ...project, nodes: rows };
        return requireSpans(
          renames.size > 0 ? followNodes(stored, (id) => renames.get(id) ?? id) : stored,
          moved,
        );
      },
      remove: (indices) =>
        remove(project, selectionOf({ nodes: [...indices].map((index) => nodes[index].id) })),
    },
  };
}

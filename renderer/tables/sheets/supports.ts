import { patch, unlessEmpty } from '../../../src/model/edits/lists';
import { combineSupports, setSupports, supportPresets } from '../../../src/model/edits/supports';
import { freedomsOf, isRotation } from '../../../src/model/freedoms';
import type { Project, Support } from '../../../src/model/schema';
import type { NumberColumn, Sheet } from '../sheet';
import { freedomsFrom, nodeField, vectorFields } from './columns';

export function supportSheet(project: Project): Sheet<Support> {
  const { supports } = combineSupports(project);
  const presets = new Map(Object.entries(supportPresets(project.dimension)));
  return {
    noun: 'support',
    rows: supports,
    columns: [
      nodeField<Support>(project, 'node', 'Node'),
      {
        label: 'Held in',
        width: 120,
        absent: '',
        choices: [...presets.keys()],
        read: ({ fix }) => fix.join(' ') || undefined,
        write: (support, text = '') => ({
          ...support,
          fix: presets.get(text.toLowerCase()) ?? freedomsFrom(text, project),
        }),
      },
      ...freedomsOf(project.dimension).map((freedom): NumberColumn<Support> => ({
        label: `Spring ${freedom}`,
        quantity: isRotation(freedom) ? 'rotationalStiffness' : 'stiffness',
        absent: '',
        range: { min: 0 },
        read: ({ springs }) => springs?.[freedom],
        write: (support, value) =>
          patch(support, { springs: unlessEmpty(patch(support.springs ?? {}, { [freedom]: value })) }),
      })),
      ...vectorFields<Support>('normal', project.dimension, {
        label: 'Held along ',
        quantity: 'ratio',
        absent: '',
        isOptional: true,
      }),
    ],
    target: ({ node }) => ({ nodes: [node] }),
    editing: {
      project,
      isKeyed: true,
      maker: () => () => ({ node: '', fix: [] }),
      store(rows) {
        // A node that is merely named is pinned. One on springs or a slope is held by nothing else.
        const isBare = ({ fix, springs, normal }: Support, index: number): boolean =>
          index >= supports.length && fix.length === 0 && !springs && !normal;
        return setSupports(
          project,
          rows.map((row, index) =>
            isBare(row, index) ? { ...row, fix: supportPresets(project.dimension).pinned } : row,
          ),
        );
      },
      remove: (indices) =>
        setSupports(
          project,
          supports.filter((_, index) => !indices.has(index)),
        ),
    },
  };
}

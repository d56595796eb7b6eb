import { remove } from '../../../src/model/edits';
import { usualProperties } from '../../../src/model/edits/draw';
import { numbering, requireFreeId, requireName } from '../../../src/model/edits/ids';
import { withMaterial } from '../../../src/model/edits/library';
import { entryOf, patch, refuse, unlessEmpty } from '../../../src/model/edits/lists';
import { checkMember } from '../../../src/model/edits/properties';
import { followMembers, followNodes } from '../../../src/model/edits/references';
import {
  combineSupports,
  freedomsOf,
  isRotation,
  setSupports,
  supportPresets,
} from '../../../src/model/edits/supports';
import { requireSpans } from '../../../src/model/edits/transform';
import { gridPlaceOf, nodesById } from '../../../src/model/nodes';
import type { Member, Node, Project, Support } from '../../../src/model/schema';
import { selectionOf } from '../../../src/model/selection';
import { distance, zeros } from '../../../src/model/vector';
import type { Column, NumberColumn, Sheet } from '../sheet';
import { freedomsFrom, nodeField, numberField, renamesOf, textField, vectorFields } from './columns';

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

function memberColumns(project: Project): Column<Member>[] {
  const { materials, sections, dimension } = project;
  const idsOf = (list: { id: string }[]): string[] => list.map(({ id }) => id);
  return [
    textField<Member>('id', { label: 'Member', width: 84 }, requireName),
    nodeField<Member>(project, 'from', 'Start'),
    nodeField<Member>(project, 'to', 'End'),
    {
      label: 'Type',
      width: 64,
      choices: ['bar', 'beam'],
      read: ({ type = 'bar' }) => type,
      write(member, text = '') {
        if (/^beam$/i.test(text)) return patch(member, { type: 'beam' });
        return /^bar$/i.test(text)
          ? patch(member, { type: undefined, releases: undefined })
          : refuse('Enter bar or beam');
      },
    },
    textField<Member>('material', { label: 'Material', width: 90, choices: idsOf(materials) }, (id) =>
      entryOf(materials, id, 'material'),
    ),
    textField<Member>(
      'section',
      { label: 'Section', absent: 'solid round', choices: idsOf(sections) },
      (id) => entryOf(sections, id, 'section'),
    ),
    numberField<Member>('area', { label: 'Area', quantity: 'area', absent: '', range: { min: 0 } }),
    textField<Member>('group', { label: 'Group', absent: '' }, requireName),
    {
      label: 'Length',
      quantity: 'length',
      read({ from, to }) {
        const [start, end] = [from, to].map((id) => nodesById(project).get(id));
        return start && end && distance(start.at, end.at);
      },
    },
    numberField<Member>('minArea', { label: 'Least area', quantity: 'area', absent: '', range: { min: 0 } }),
    numberField<Member>('maxArea', {
      label: 'Greatest area',
      quantity: 'area',
      absent: '',
      range: { above: 0 },
    }),
    numberField<Member>('bucklingFactor', {
      label: 'Buckling factor',
      quantity: 'ratio',
      absent: '1',
      range: { above: 0 },
    }),
    ...(['from', 'to'] as const).map((end): Column<Member> => ({
      label: end === 'from' ? 'Start releases' : 'End releases',
      absent: '',
      read: ({ releases }: Member) => releases?.[end]?.join(' ') || undefined,
      write(member: Member, text: string | undefined) {
        if (text && member.type !== 'beam') refuse('Only a beam has releases');
        return patch(member, {
          releases: unlessEmpty(patch(member.releases ?? {}, { [end]: text && freedomsFrom(text, project) })),
        });
      },
    })),
    ...(dimension === 3
      ? vectorFields<Member>('up', 3, { label: 'Up ', quantity: 'ratio', absent: '', isOptional: true })
      : []),
  ];
}

export function memberSheet(project: Project): Sheet<Member> {
  const { members } = project;
  const stocked = withMaterial(project);
  return {
    noun: 'member',
    rows: members,
    columns: memberColumns(stocked),
    target: ({ id }) => ({ members: [id] }),
    editing: {
      project,
      isKeyed: true,
      maker() {
        const nextId = numbering('M', members);
        // The section is left out, as an empty cell stands for a solid round one.
        const { section, ...usual } = usualProperties(stocked);
        return () => ({ id: nextId(), from: '', to: '', ...usual });
      },
      check: (member, old) => checkMember(stocked, member, old),
      store(rows) {
        const renames = renamesOf(members, rows);
        return followMembers({ ...stocked, members: rows }, (id) => renames.get(id) ?? id);
      },
      remove: (indices) =>
        remove(project, selectionOf({ members: [...indices].map((index) => members[index].id) })),
    },
  };
}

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

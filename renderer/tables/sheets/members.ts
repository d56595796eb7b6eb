import { remove } from '../../../src/model/edits';
import { usualProperties } from '../../../src/model/edits/draw';
import { numbering, requireName } from '../../../src/model/edits/ids';
import { withMaterial } from '../../../src/model/edits/library';
import { entryOf, patch, unlessEmpty } from '../../../src/model/edits/lists';
import { checkMember } from '../../../src/model/edits/properties';
import { followMembers } from '../../../src/model/edits/references';
import { refuse } from '../../../src/model/input-error';
import { nodesById } from '../../../src/model/nodes';
import type { Member, Project } from '../../../src/model/schema';
import { selectionOf } from '../../../src/model/selection';
import { distance } from '../../../src/model/vector';
import type { Column, Sheet } from '../sheet';
import { freedomsFrom, nodeField, numberField, renamesOf, textField, vectorFields } from './columns';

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

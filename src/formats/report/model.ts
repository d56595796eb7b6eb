import { supportsByNode } from '../../model/edits/supports';
import { isRotation } from '../../model/freedoms';
import type { Member, Node, Vector } from '../../model/schema';
import { AXES } from '../../model/schema/basics';
import { formatCount, formatDigits, unitSymbol } from '../../model/units';
import { exportedModel } from '../exporting/exported-model';
import { MOST_LABELLED } from '../picture/panel';
import { modelScene } from '../picture/scenes';
import {
  chapter,
  paragraph,
  present,
  section,
  type Block,
  type Chapter,
  type Maybe,
  type Source,
} from './document';
import { figure, figuresOmitted } from './figure';
import { materialsTable, sectionsTable, sizesOf } from './sections';
import { table, type Column } from './table';

function directionWords(vector: Vector | undefined): string | undefined {
  return vector && `(${vector.map((part) => formatDigits(part)).join(', ')})`;
}

function releaseWords({ releases, type }: Member): string | undefined {
  const ends = (['from', 'to'] as const).map(
    (end) => !!releases?.[end]?.length && `${end}: ${releases[end].join(' ')}`,
  );
  return (type === 'beam' && present(ends).join('; ')) || undefined;
}

function supportsTable(source: Source): Maybe<Block> {
  const springWords = ([freedom, stiffness]: [string, number]): string =>
    `${freedom} ${source.units.format(stiffness, isRotation(freedom) ? 'rotationalStiffness' : 'stiffness')}`;
  return table(
    source,
    'Supports, in global axes',
    [...supportsByNode(source.project).values()],
    [
      ['Node', ({ node }) => node],
      ['Fixed in', ({ fix }) => fix.join(' ') || undefined],
      ['Also held along', ({ normal }) => directionWords(normal)],
      ['Springs', ({ springs = {} }) => Object.entries(springs).map(springWords).join(', ') || undefined],
    ],
  );
}

function domainWords({ drawn: { grids, candidates }, units, display }: Source): Maybe<Block> {
  const extents = grids.map(({ min, max, divisions }) => {
    const sides = max.map((value, axis) => units.number(value - min[axis], 'length')).join(' × ');
    return `${sides} ${unitSymbol('length', display)} in ${divisions.join(' × ')} divisions`;
  });
  const voids = candidates?.voids?.length ?? 0;
  return (
    candidates &&
    paragraph(
      `The study may add a bar between any two nodes${candidates.maxLength ? ` up to ${units.format(candidates.maxLength, 'length')} apart` : ''}${voids > 0 ? `, clear of ${formatCount(voids, 'void')}` : ''}.`,
      grids.length > 0 && `Nodes lie on ${grids.length > 1 ? 'grids' : 'a grid'} of ${extents.join('; ')}.`,
    )
  );
}

export function modelChapter(source: Source): Chapter {
  const { project, units } = source;
  const members = project.members.length > 0 ? exportedModel({ project }).members : [];
  const beams = members.filter(({ type }) => type === 'beam').length;
  const sizes = sizesOf(source, members);
  const marks = new Map(sizes.flatMap(({ mark, members }) => members.map(({ id }) => [id, mark])));
  const parts = present([
    project.nodes.length > 0 && formatCount(project.nodes.length, 'node'),
    members.length > beams && formatCount(members.length - beams, 'pin-ended bar'),
    beams > 0 && formatCount(beams, 'beam'),
    formatCount(supportsByNode(project).size, 'support'),
  ]);
  const names =
    members.length > MOST_LABELLED
      ? 'Members are too many to name'
      : 'Nodes are named in blue and members in black, where there is room';
  return chapter('Model', [
    paragraph(
      `A ${project.dimension === 2 ? 'plane' : 'space'} ${beams > 0 ? 'frame' : 'truss'} with ${new Intl.ListFormat('en-GB').format(parts)}.`,
    ),
    domainWords(source),
    figuresOmitted(source),
    figure(
      source,
      `The structure. ${names}${beams > 0 && members.length <= MOST_LABELLED ? '. Rings mark hinged ends' : ''}`,
      () => modelScene(project, units),
      'structure',
    ),
    project.dimension === 3 &&
      figure(source, 'Elevations and plan', () => modelScene(project, units), 'square on'),
    ...section('Materials and sections', [materialsTable(source), sectionsTable(source, sizes, beams > 0)]),
    ...section('Supports', [supportsTable(source) ?? paragraph('There are none.')]),
    ...section('Nodes and members', [
      table(source, 'Nodes', project.nodes, [
        ['Node', ({ id }) => id],
        ...AXES.map((name, axis): Column<Node> => [name, ({ at }) => at[axis], 'length', 'given']),
        ['Added mass', ({ mass }) => mass, 'weight', 'varied'],
      ]),
      table(
        source,
        'Members',
        members,
        [
          ['Member', ({ id }) => id],
          ['From', ({ from }) => from],
          ['To', ({ to }) => to],
          beams > 0 && ['Type', ({ type }) => type ?? 'bar'],
          ['Length', ({ length }) => length, 'length'],
          ['Area', ({ area }) => area, 'area', 'varied'],
          ['Section', ({ id, profile }) => (profile ? `${marks.get(id)}: ${profile}` : marks.get(id))],
          ['Group', ({ group }) => group],
          members.some(({ bucklingFactor }) => bucklingFactor) && [
            'Buckling length / L',
            ({ bucklingFactor }) => bucklingFactor ?? 1,
            'ratio',
            'given',
          ],
          ['Releases', releaseWords],
          ['Up', ({ up }) => directionWords(up)],
        ],
        { words: 'largest in area', by: ({ area }) => area ?? 0 },
      ),
    ]),
  ]);
}

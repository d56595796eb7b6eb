import type { Result } from '../../model/schema';
import { FREEDOMS } from '../../model/schema/basics';
import { formatDigits, unitSymbol, type Quantity } from '../../model/units';
import { norm } from '../../model/vector';
import { deflectedScene, forceScene, modeScene, momentScene } from '../picture/scenes';
import { BALANCED, placesOf, type Balance } from './balance';
import { chapter, paragraph, section, type Block, type Chapter, type Maybe, type Source } from './document';
import { figure, figuresByCase } from './figure';
import { beamsTable, membersTable } from './force-tables';
import { table, type Column } from './table';

interface NodeRow {
  id: string;
  node: string;
  values: number[];
}

function nodeRows({ project }: Source, { cases }: Result, key: 'reactions' | 'displacements'): NodeRow[] {
  return Object.entries(cases).flatMap(([id, result]) =>
    project.nodes.flatMap(({ id: node }) =>
      Object.hasOwn(result[key], node) ? [{ id, node, values: result[key][node] }] : [],
    ),
  );
}

function nodeTable(
  source: Source,
  caption: string,
  rows: NodeRow[],
  [along, about]: [string, Quantity][],
): Maybe<Block> {
  const { dimension } = source.project;
  const components = placesOf(dimension).map((place, k): Column<NodeRow> => {
    const [letter, quantity] = place < 3 ? along : about;
    return [letter + FREEDOMS[place % 3], ({ values }) => values[k], quantity];
  });
  return table(
    source,
    caption,
    rows,
    [['Case', ({ id }) => id], ['Node', ({ node }) => node], ...components],
    {
      words: 'largest',
      by: ({ values }) => norm(values.slice(0, dimension)),
    },
  );
}

function balanceTable(source: Source, balances: readonly Balance[]): Maybe<Block> {
  const rows = balances.flatMap(({ id, loads, reactions, error }) => [
    { id, of: 'Loads', sums: loads, error: undefined },
    { id, of: 'Reactions', sums: reactions, error },
  ]);
  type Row = (typeof rows)[number];
  const sums = placesOf(source.project.dimension).map((place): Column<Row> => [
    `Σ${place < 3 ? 'F' : 'M'}${FREEDOMS[place % 3]}`,
    ({ sums }) => sums[place],
    place < 3 ? 'force' : 'moment',
  ]);
  return table(
    source,
    'Equilibrium: the loads with self-weight, against the reactions. Moments are about the origin',
    rows,
    [
      ['Case', ({ id }) => id],
      ['Sum of', ({ of }) => of],
      ...sums,
      [
        'Relative error',
        ({ error }) => (error === undefined ? '' : error < 1e-9 ? '< 1e-9' : formatDigits(error, 1)),
        'ratio',
      ],
      [
        'Balance',
        ({ error }) =>
          error === undefined
            ? ''
            : error <= BALANCED
              ? { text: 'OK', tone: 'good' }
              : { text: 'FAILS', tone: 'bad' },
      ],
    ],
  );
}

function modeBlocks(
  source: Source,
  { buckling = {}, frequencies = [], modes, stability, cases }: Result,
): Maybe<Block>[] {
  const { project, units } = source;
  const factors = Object.entries(buckling).flatMap(([id, list]) =>
    list.map((factor, mode) => ({ id, mode, factor })),
  );
  const [lowest] = factors.toSorted((a, b) => a.factor - b.factor);
  const [buckled, vibrating] = [lowest && modes?.buckling?.[lowest.id]?.[0], modes?.vibration?.[0]];
  const snaps = Object.entries(cases).filter(([, { path }]) => path?.critical !== undefined);
  return [
    stability !== undefined &&
      paragraph(
        `The least linear buckling factor of the whole structure is ${formatDigits(stability)}. It is no check of a bar between its ends.`,
      ),
    table(source, 'Load factors at which the structure snaps through or buckles', snaps, [
      ['Case', ([id]) => id],
      ['Factor', ([, { path }]) => path?.critical, 'ratio', 'varied'],
    ]),
    table(source, 'Linear buckling factors', factors, [
      ['Case', ({ id }) => id],
      ['Mode', ({ mode }) => mode + 1, 'ratio', 'given'],
      ['Factor', ({ factor }) => factor, 'ratio', 'varied'],
    ]),
    buckled &&
      figure(
        source,
        `The lowest buckling mode: "${lowest.id}", at a factor of ${formatDigits(lowest.factor)}`,
        () => modeScene(project, buckled),
      ),
    table(
      source,
      'Natural frequencies',
      [...frequencies.entries()],
      [
        ['Mode', ([mode]) => mode + 1, 'ratio', 'given'],
        ['Frequency', ([, value]) => value, 'frequency', 'varied'],
      ],
    ),
    vibrating &&
      figure(source, `The first mode of vibration, at ${units.format(frequencies[0], 'frequency')}`, () =>
        modeScene(project, vibrating),
      ),
  ];
}

export function resultsChapter(source: Source, result: Result, balances: readonly Balance[]): Chapter {
  const { project, units, display, answer } = source;
  const { cases, mechanism } = result;
  const ids = Object.keys(cases);
  const movements = nodeRows(source, result, 'displacements');
  const moved = ids.filter((id) => Object.keys(cases[id].displacements).length > 0);
  const loaded: Maybe<Block>[] =
    ids.length === 0
      ? []
      : [
          answer?.asked.uncertainty &&
            paragraph('These results are nominal. The worst cases follow with the checks.'),
          ...section('Reactions and equilibrium', [
            nodeTable(
              source,
              'Reactions, acting on the structure, in global axes',
              nodeRows(source, result, 'reactions'),
              [
                ['R', 'force'],
                ['M', 'moment'],
              ],
            ),
            balanceTable(source, balances),
          ]),
          ...section('Displacements', [
            moved.length < ids.length &&
              paragraph(
                'Where a plastic design has no elastic response, there are no displacements to give.',
              ),
            ...figuresByCase(source, moved, (id) =>
              figure(source, `Deflected shape under "${id}"`, () =>
                deflectedScene(project, cases[id], units),
              ),
            ),
            nodeTable(source, 'Displacements of the nodes, in global axes', movements, [
              ['u', 'displacement'],
              ['θ', 'rotation'],
            ]),
          ]),
          ...section('Member forces', [
            ...figuresByCase(source, ids, (id) =>
              figure(
                source,
                `Axial force in ${unitSymbol('force', display)} under "${id}"${cases[id].beams ? ', at its largest along each beam' : ''}`,
                () => forceScene(project, [cases[id]], units),
              ),
            ),
            membersTable(source, result),
            ...figuresByCase(source, ids, (id) =>
              figure(
                source,
                `Bending moment in ${unitSymbol('moment', display)} under "${id}", on the side in tension`,
                () => momentScene(project, cases[id], units),
              ),
            ),
            beamsTable(source, result),
          ]),
        ];
  return chapter('Results', [
    ...loaded,
    ...section('Buckling and vibration', result.status === 'unstable' ? [] : modeBlocks(source, result)),
    ...section('Mechanism', [
      mechanism && figure(source, 'A motion that strains no member', () => modeScene(project, mechanism)),
    ]),
  ]);
}

import type { BeamResult, CaseResult, Result } from '../../model/schema';
import { FREEDOMS } from '../../model/schema/basics';
import { formatDigits, unitSymbol, type Quantity } from '../../model/units';
import { norm } from '../../model/vector';
import { deflectedScene, forceScene, modeScene, momentScene } from '../picture/scenes';
import { BALANCED, placesOf, type Balance } from './balance';
import { chapter, paragraph, section, type Block, type Chapter, type Maybe, type Source } from './document';
import { figure, figuresByCase } from './figure';
import { table, utilisationCell, type Column } from './table';

interface NodeRow {
  id: string;
  node: string;
  values: number[];
}

/** With more cases than this, the table of members gives the extremes instead of each. */
const MOST_CASE_COLUMNS = 4;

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

/** The value that `measure` makes largest over the cases, with its case. */
function extreme(
  cases: [string, CaseResult][],
  values: (result: CaseResult) => number[],
  measure: (value: number) => number,
): { id: string; value: number } {
  return cases
    .flatMap(([id, result]) => values(result).map((value) => ({ id, value })))
    .reduce((a, b) => (measure(b.value) > measure(a.value) ? b : a));
}

function membersTable(source: Source, result: Result): Maybe<Block> {
  const cases = Object.entries(result.cases);
  const rows = source.project.members.map(({ id }) => {
    const forces = ({ axial, beams }: CaseResult): number[] => beams?.[id]?.axial ?? [axial[id]];
    return {
      id,
      most: extreme(cases, forces, (force) => force),
      least: extreme(cases, forces, (force) => -force),
      stress: extreme(cases, ({ stress }) => [stress[id]], Math.abs),
      use: extreme(cases, ({ utilisation }) => [utilisation[id]], Math.abs),
    };
  });
  type Row = (typeof rows)[number];
  const isBrief = cases.length <= MOST_CASE_COLUMNS;
  const forces: Column<Row>[] = isBrief
    ? cases.map(([name, { axial }]) => [
        cases.length > 1 ? `N, ${name}` : 'N',
        ({ id }) => axial[id],
        'force',
      ])
    : [
        ['Max N', ({ most }) => most.value, 'force'],
        ['Case', ({ most }) => most.id],
        ['Min N', ({ least }) => least.value, 'force'],
        ['Case', ({ least }) => least.id],
      ];
  const isLimited = rows.some(({ use }) => use.value > 0);
  const { stress, memberBuckling, code } = source.answer?.asked.limits ?? {};
  const against =
    stress || memberBuckling || code
      ? "the study's limits on members"
      : 'the allowable stresses, which the study does not enforce';
  const caption = `Axial force${isBrief ? ' at mid-length' : ', at its extremes over the cases'}, and the largest normal stress${isLimited ? `. Utilisation is of ${against}` : ''}`;
  return table(
    source,
    caption,
    rows,
    [
      ['Member', ({ id }) => id],
      ...forces,
      ['Stress', ({ stress }) => stress.value, 'stress'],
      isLimited && ['Utilisation', ({ use }) => utilisationCell(use.value), 'percent'],
      cases.length > 1 && [
        isLimited ? 'Most used in' : 'Most stressed in',
        ({ use, stress }) => (isLimited ? use : stress).id,
      ],
    ],
    {
      words: isLimited ? 'most used' : 'most stressed',
      by: ({ use, stress }) => (isLimited ? use.value : Math.abs(stress.value)),
    },
  );
}

function beamsTable(source: Source, { cases }: Result): Maybe<Block> {
  const rows = Object.entries(cases).flatMap(([id, { beams = {} }]) =>
    Object.entries(beams).map(([member, beam]) => ({ id, member, beam })),
  );
  const peak = (values: number[] | undefined): number | undefined =>
    values?.reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a));
  const column = (
    heading: string,
    key: Exclude<keyof BeamResult, 'deflection'>,
    quantity: Quantity,
  ): Column<(typeof rows)[number]> => [heading, ({ beam }) => peak(beam[key]), quantity];
  return table(
    source,
    'Beams, in local axes: Mz at the ends, and each force at its largest along the beam',
    rows,
    [
      ['Case', ({ id }) => id],
      ['Member', ({ member }) => member],
      ['Mz at from', ({ beam }) => beam.momentZ[0], 'moment'],
      ['Mz at to', ({ beam }) => beam.momentZ.at(-1), 'moment'],
      column('Mz', 'momentZ', 'moment'),
      column('My', 'momentY', 'moment'),
      column('T', 'torsion', 'moment'),
      column('N', 'axial', 'force'),
      column('Vy', 'shearY', 'force'),
      column('Vz', 'shearZ', 'force'),
    ],
    {
      words: 'with the largest moments',
      by: ({ beam }) => Math.hypot(peak(beam.momentZ) ?? 0, peak(beam.momentY) ?? 0),
    },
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

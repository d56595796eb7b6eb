import { peakOf } from '../../model/numbers';
import type { BeamResult, CaseResult, Result } from '../../model/schema';
import type { Quantity } from '../../model/units';
import type { Block, Maybe, Source } from './document';
import { table, utilisationCell, type Column } from './table';

/** With more cases than this, the table of members gives the extremes instead of each. */
const MOST_CASE_COLUMNS = 4;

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

export function membersTable(source: Source, result: Result): Maybe<Block> {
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

export function beamsTable(source: Source, { cases }: Result): Maybe<Block> {
  const rows = Object.entries(cases).flatMap(([id, { beams = {} }]) =>
    Object.entries(beams).map(([member, beam]) => ({ id, member, beam })),
  );
  const peak = (values: number[] | undefined): number | undefined => values && peakOf(values);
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

import { freedomsOf, isRotation } from '../../../src/model/freedoms';
import { peakOf } from '../../../src/model/numbers';
import { entry, peakAxial } from '../../../src/model/results/reading';
import { FULLY_USED } from '../../../src/model/results/utilisation';
import type { BeamResult, CaseResult, Result } from '../../../src/model/schema';
import type { Quantity } from '../../../src/model/units';
import { distance, norm } from '../../../src/model/vector';
import type { Column, NumberColumn, Sheet } from '../sheet';

/** A figure this far below the largest of its kind is round-off, and is shown as 0. */
const ROUND_OFF = 1e-9;

const BEAM_FORCES = [
  ['shearY', 'Shear y', 'force'],
  ['shearZ', 'Shear z', 'force'],
  ['torsion', 'Torsion', 'moment'],
  ['momentY', 'Moment y', 'moment'],
  ['momentZ', 'Moment z', 'moment'],
] as const satisfies [keyof BeamResult, string, Quantity][];

function withoutRoundOff(columns: NumberColumn<string>[], ids: readonly string[]): NumberColumn<string>[] {
  const largest = new Map<Quantity, number>();
  for (const { quantity, read } of columns) {
    largest.set(
      quantity,
      ids.reduce((most, id) => Math.max(most, Math.abs(read(id) ?? 0)), largest.get(quantity) ?? 0),
    );
  }
  return columns.map((column) => ({
    ...column,
    largest: largest.get(column.quantity),
    read(id) {
      const value = column.read(id);
      return value && Math.abs(value) < ROUND_OFF * (largest.get(column.quantity) ?? 0) ? 0 : value;
    },
  }));
}

/** Members that vanished are left out. A beam's forces and moments are the largest along it. */
export function forceSheet(
  { members, nodes, worstCases }: Result,
  response: CaseResult | undefined,
): Sheet<string> {
  const rows = Object.keys(members).filter((id) => members[id].area > 0);
  const beams = Object.values(response?.beams ?? {});
  const alongBeams = BEAM_FORCES.filter(([key]) => beams.some((beam) => beam[key])).map(
    ([key, label, quantity]): NumberColumn<string> => ({
      label,
      quantity,
      read(id) {
        const values = entry(response?.beams, id)?.[key];
        return values && peakOf(values);
      },
    }),
  );
  const lengthOf = (id: string): number | undefined => {
    const [start, end] = [entry(nodes, members[id].from), entry(nodes, members[id].to)];
    return start && end && distance(start.at, end.at);
  };
  const section: Column<string>[] = rows.some((id) => members[id].section)
    ? [{ label: 'Section', width: 120, read: (id) => members[id].section }]
    : [];
  const worst: Column<string>[] = worstCases
    ? [
        {
          label: 'Worst case',
          quantity: 'percent',
          limit: FULLY_USED,
          read: (id) => entry(worstCases.members, id)?.utilisation,
        },
      ]
    : [];
  return {
    noun: 'member',
    rows,
    columns: [
      { label: 'Member', width: rows.some((id) => id.length > 10) ? 150 : 84, read: (id) => id },
      ...section,
      { label: 'Area', quantity: 'area', read: (id) => members[id].area },
      ...worst,
      ...withoutRoundOff(
        [
          { label: 'Axial', quantity: 'force', read: (id) => response && peakAxial(response, id) },

          { label: 'Stress', quantity: 'stress', read: (id) => entry(response?.stress, id) },
          {
            label: 'Utilisation',
            quantity: 'percent',
            limit: FULLY_USED,
            read: (id) => entry(response?.utilisation, id),
          },
          ...alongBeams,
        ],
        rows,
      ),
      { label: 'Length', quantity: 'length', read: lengthOf },
      { label: 'Start', width: 84, read: (id) => members[id].from },
      { label: 'End', width: 84, read: (id) => members[id].to },
    ],
    target: (id) => ({ members: [id] }),
  };
}

const AT_NODES = {
  displacements: { along: ['u', 'displacement'], about: ['r', 'rotation'] },
  reactions: { along: ['F', 'force'], about: ['M', 'moment'] },
} as const;

export function nodeResultSheet(
  kind: keyof typeof AT_NODES,
  { nodes }: Result,
  response: CaseResult | undefined,
): Sheet<string> {
  const dimension = Object.values(nodes).at(0)?.at.length === 2 ? 2 : 3;
  const vectors = response?.[kind] ?? {};
  const rows = Object.keys(vectors);
  const { along, about } = AT_NODES[kind];
  const components = freedomsOf(dimension)
    .slice(0, rows.length > 0 ? vectors[rows[0]].length : dimension)
    .map((freedom, index): NumberColumn<string> => {
      const [letter, quantity] = isRotation(freedom) ? about : along;
      return { label: letter + freedom.slice(-1), quantity, read: (id) => vectors[id][index] };
    });
  const total: NumberColumn<string> = {
    label: 'Resultant',
    quantity: along[1],
    read: (id) => norm(vectors[id].slice(0, dimension)),
  };
  return {
    noun: 'node',
    rows,
    columns: [
      { label: 'Node', read: (id) => id },
      ...withoutRoundOff(components.toSpliced(dimension, 0, total), rows),
    ],
    target: (id) => ({ nodes: [id] }),
  };
}

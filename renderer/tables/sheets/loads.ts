import { addLoadCase, changeLoads } from '../../../src/model/edits';
import { entryOf, patch } from '../../../src/model/edits/lists';
import { cornersFrom, cornersText, loadCheck, withSpanEnd } from '../../../src/model/edits/loads';
import { rewriteCases } from '../../../src/model/edits/references';
import { freedomsOf, isRotation } from '../../../src/model/freedoms';
import { refuse } from '../../../src/model/input-error';
import {
  loadsOf,
  momentFrom,
  momentVector,
  targetOf,
  type Load,
  type LoadKind,
} from '../../../src/model/loads/kinds';
import type {
  AreaLoad,
  DistributedLoad,
  NodalLoad,
  PointLoad,
  Project,
  Settlement,
  TemperatureLoad,
} from '../../../src/model/schema';
import { AXES } from '../../../src/model/schema/basics';
import { zeros } from '../../../src/model/vector';
import type { Column, NumberColumn, Sheet, TextColumn } from '../sheet';
import { nodeField, numberField, textField, vectorFields } from './columns';

const FRACTION = { quantity: 'percent', range: { min: 0, max: 1 } } as const;

function memberField<Row extends { member: string }>({ members }: Project): TextColumn<Row> {
  let known: Set<string> | undefined;
  const isKnown = (id: string): boolean => (known ??= new Set(members.map((member) => member.id))).has(id);
  const column = textField<{ member: string }>(
    'member',
    { label: 'Member', required: true },
    (id) => isKnown(id) || refuse(`There is no member "${id}"`),
  );
  return column as TextColumn<Row>;
}

function forceColumns<Row extends NodalLoad | PointLoad>({ dimension }: Project): NumberColumn<Row>[] {
  const moments = (dimension === 2 ? [2] : [0, 1, 2]).map((axis): NumberColumn<NodalLoad | PointLoad> => ({
    label: `M${AXES[axis]}`,
    quantity: 'moment',
    absent: '',
    read: ({ moment }) => (moment === undefined ? undefined : momentVector(moment)[axis]),
    write(load, value = 0) {
      const vector = momentVector(load.moment).with(axis, value);
      return patch(load, { moment: vector.some(Boolean) ? momentFrom(vector, dimension) : undefined });
    },
  }));
  return [
    ...vectorFields<NodalLoad | PointLoad>('force', dimension, { label: 'F', quantity: 'force', absent: '' }),
    ...moments,
  ] as NumberColumn<Row>[];
}

function lineColumns(project: Project): Column<DistributedLoad>[] {
  const heading = { quantity: 'lineLoad', absent: '' } as const;
  // A load is uniform until an end value is given, so its other components at the end are those at the start.
  const ends = AXES.slice(0, project.dimension).map((name, axis): NumberColumn<DistributedLoad> => ({
    ...heading,
    label: `End q${name}`,
    read: ({ endForce }) => endForce?.[axis],
    write(load, value) {
      const endForce = (load.endForce ?? load.force).with(axis, value ?? load.force[axis]);
      const isUniform = value === undefined && endForce.every((end, index) => end === load.force[index]);
      return patch(load, { endForce: isUniform ? undefined : endForce });
    },
  }));
  const span = ([0, 1] as const).map((end): NumberColumn<DistributedLoad> => ({
    ...FRACTION,
    label: end === 0 ? 'From' : 'To',
    absent: '',
    read: (load) => load.span?.[end] ?? end,
    write: (load, at = end) => patch(load, withSpanEnd(load, end, at)),
  }));
  return [
    memberField(project),
    ...vectorFields<DistributedLoad>('force', project.dimension, { ...heading, label: 'q' }),
    ...ends,
    ...span,
  ];
}

function settlementColumns(project: Project): Column<Settlement>[] {
  const movements = freedomsOf(project.dimension).map((freedom): NumberColumn<Settlement> => ({
    label: freedom,
    quantity: isRotation(freedom) ? 'rotation' : 'displacement',
    absent: '',
    read: ({ displacement }) => displacement[freedom],
    write: (load, value) => ({ ...load, displacement: patch(load.displacement, { [freedom]: value }) }),
  }));
  return [nodeField<Settlement>(project, 'node', 'Node'), ...movements];
}

function areaColumns({ dimension }: Project): Column<AreaLoad>[] {
  const corners: TextColumn<AreaLoad> = {
    label: 'Corners',
    width: 240,
    required: true,
    read: (load) => cornersText(load.corners),
    write: (load, text = '') => ({ ...load, corners: cornersFrom(text) }),
  };
  return [
    corners,
    ...vectorFields<AreaLoad>('force', dimension, { label: 'p', quantity: 'pressure', absent: '' }),
  ];
}

function layoutOf(project: Project, kind: LoadKind): { blank: Load; columns: Column<Load>[] } {
  const force = zeros(project.dimension);
  switch (kind) {
    case 'nodal':
      return {
        blank: { node: '', force },
        columns: [nodeField<NodalLoad>(project, 'node', 'Node'), ...forceColumns(project)],
      };
    case 'distributed':
      return { blank: { member: '', force }, columns: lineColumns(project) };
    case 'point':
      return {
        blank: { member: '', at: 0.5, force },
        columns: [
          memberField(project),
          numberField<PointLoad>('at', { ...FRACTION, label: 'At' }),
          ...forceColumns(project),
        ],
      };
    case 'area':
      return { blank: { corners: [], force }, columns: areaColumns(project) };
    case 'settlements':
      return { blank: { node: '', displacement: {} }, columns: settlementColumns(project) };
    case 'temperature':
      return {
        blank: { member: '', change: 0 },
        columns: [
          memberField(project),
          numberField<TemperatureLoad>('change', { label: 'Warmer by', quantity: 'temperature' }),
        ],
      };
  }
}

/** The loads of one kind in one case. With no case, the first load entered makes one. */
export function loadSheet(
  project: Project,
  caseId: string | undefined,
  kind: LoadKind,
  noun: string,
): Sheet<Load> {
  const { project: ready, id } = caseId === undefined ? addLoadCase(project) : { project, id: caseId };
  const { blank, columns } = layoutOf(project, kind);
  return {
    noun,
    columns,
    rows: loadsOf(entryOf(ready.loadCases, id, 'load case'), kind),
    target: targetOf,
    editing: {
      project,
      maker: () => () => blank,
      check: loadCheck(project),
      store: (rows) => rewriteCases(ready, (loadCase) => (loadCase.id === id ? { [kind]: rows } : {})),
      remove: (indices) =>
        changeLoads(ready, id, kind, (load, index) => (indices.has(index) ? undefined : load)),
    },
  };
}

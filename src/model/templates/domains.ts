import { gridNodeId } from '../nodes';
import type { Freedom, Project, Vector } from '../schema';
import { zeros } from '../vector';
import { times } from './sketch';
import { choice, count, defineTemplate, length, load } from './template';

const GRID = 'D1';
const HOLD = { cantilever: 'Cantilever from a wall', span: 'Span between supports' };

/** An even number, so that there is a node in the middle. */
function evenDivisions(side: number, cell: number, most: number): number {
  return Math.min(most, 2 * Math.max(1, Math.round(side / cell / 2)));
}

function domain(
  steel: string,
  max: Vector,
  divisions: number[],
  held: [number[], Freedom[]][],
  loaded: number[][],
  force: Vector,
): Partial<Project> {
  return {
    grids: [{ id: GRID, min: zeros(max.length), max, divisions }],
    candidates: { material: steel, connect: 'all' },
    supports: held.map(([index, fix]) => ({ node: gridNodeId(GRID, index), fix })),
    loadCases: [{ id: 'Load 1', nodal: loaded.map((index) => ({ node: gridNodeId(GRID, index), force })) }],
    studies: [
      {
        id: 'lightest',
        name: 'Lightest layout',
        goal: 'min-volume',
        theory: 'plastic',
        limits: { stress: true },
      },
    ],
  };
}

export const planeDomain = defineTemplate({
  id: 'domain-2d',
  label: 'Design domain, 2D',
  summary: 'A rectangle in which Kingpost finds the lightest layout of bars.',
  dimension: 2,
  parameters: {
    hold: choice('Supports', { ...HOLD, deck: 'Span, loaded along its deck' }),
    span: length('Length', 6),
    height: length('Height', 3),
    density: count('Cells on the longer side', 20, 2, 100),
    force: load('Load', 'force', 100),
  },
  parts({ hold, span, height, density, force }, steel) {
    const [nx, ny] = [span, height].map((side) => evenDivisions(side, Math.max(span, height) / density, 100));
    const wall = times(ny + 1, (j): [number[], Freedom[]] => [
      [0, j],
      ['x', 'y'],
    ]);
    const ends: [number[], Freedom[]][] = [
      [
        [0, 0],
        ['x', 'y'],
      ],
      [[nx, 0], ['y']],
    ];
    const [max, divisions] = [
      [span, height],
      [nx, ny],
    ];
    if (hold === 'cantilever') return domain(steel, max, divisions, wall, [[nx, ny / 2]], [0, -force]);
    if (hold === 'span') return domain(steel, max, divisions, ends, [[nx / 2, 0]], [0, -force]);
    // Each node takes one bay of the deck. The half bays at the ends bear on the supports directly.
    return domain(
      steel,
      max,
      divisions,
      ends,
      times(nx - 1, (i) => [i + 1, 0]),
      [0, -force / nx],
    );
  },
});

export const spaceDomain = defineTemplate({
  id: 'domain-3d',
  label: 'Design domain, 3D',
  summary: 'A box in which Kingpost finds the lightest space truss.',
  dimension: 3,
  parameters: {
    hold: choice('Supports', HOLD),
    span: length('Length', 6),
    width: length('Width', 3),
    height: length('Height', 3),
    density: count('Cells on the longest side', 8, 2, 24),
    force: load('Load', 'force', 100),
  },
  parts({ hold, span, width, height, density, force }, steel) {
    const max = [span, width, height];
    const [nx, ny, nz] = max.map((side) => evenDivisions(side, Math.max(...max) / density, 24));
    const isSpan = hold === 'span';
    const corners = [0, ny].flatMap((j) => [[0, j, 0], isSpan ? [nx, j, 0] : [0, j, nz]]);
    const held = corners.map((index): [number[], Freedom[]] => [index, ['x', 'y', 'z']]);
    return domain(
      steel,
      max,
      [nx, ny, nz],
      held,
      [isSpan ? [nx / 2, ny / 2, 0] : [nx, ny / 2, nz / 2]],
      [0, 0, -force],
    );
  },
});

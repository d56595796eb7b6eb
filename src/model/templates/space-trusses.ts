import type { Support } from '../schema';
import { combinationsWith, sizingStudies, Sketch, times } from './sketch';
import { choice, count, defineTemplate, length, load } from './template';

const DEAD = { id: 'Dead', selfWeight: true };

function pinned(node: string): Support {
  return { node, fix: ['x', 'y', 'z'] };
}

export const tower = defineTemplate({
  id: 'tower',
  label: 'Lattice tower',
  summary: 'Four cross-braced legs, with wind and equipment at the top.',
  dimension: 3,
  parameters: {
    height: length('Height', 18),
    base: length('Width at the base', 5),
    top: length('Width at the top', 1.5),
    storeys: count('Storeys', 6, 1, 30),
    wind: load('Wind at the top', 'force', 40),
    equipment: load('Weight at the top', 'force', 60),
  },
  parts({ height, base, top, storeys, wind, equipment }, steel) {
    const sketch = new Sketch(steel);
    const levels = times(storeys + 1, (level) => {
      const half = (base + ((top - base) * level) / storeys) / 2;
      return [
        [-1, -1],
        [1, -1],
        [1, 1],
        [-1, 1],
      ].map(([x, y]) => sketch.node(x * half, y * half, (height * level) / storeys));
    });
    for (let storey = 1; storey <= storeys; storey++) {
      const [below, above] = [levels[storey - 1], levels[storey]];
      const [brace, tie] = ['Braces', 'Ties'].map((name) => ({ area: 0.001, group: `${name} ${storey}` }));
      for (let side = 0; side < 4; side++) {
        sketch.member(below[side], above[side], { area: 0.003, group: `Legs ${storey}` });
        sketch.member(below[side], above[(side + 1) % 4], brace);
        sketch.member(below[(side + 1) % 4], above[side], brace);
      }
      sketch.ring(above, tie);
      sketch.member(above[0], above[2], tie);
    }
    const atTop = (force: number[]): { node: string; force: number[] }[] =>
      levels[storeys].map((node) => ({ node, force }));
    return {
      ...sketch.parts(),
      supports: levels[0].map(pinned),
      loadCases: [
        { ...DEAD, nodal: atTop([0, 0, -equipment / 4]) },
        { id: 'Wind', nodal: atTop([wind / 4, 0, 0]) },
      ],
      combinations: combinationsWith('Wind'),
      studies: sizingStudies('x', height / 300),
    };
  },
});

export const spaceGrid = defineTemplate({
  id: 'space-grid',
  label: 'Space grid',
  summary: 'A flat roof in two layers, square on square.',
  dimension: 3,
  parameters: {
    hold: choice('Supports', { corners: 'At the corners', edges: 'Along the edges' }),
    along: count('Bays along x', 6, 2, 60),
    across: count('Bays along y', 5, 2, 60),
    bay: length('Bay', 2.5),
    depth: length('Depth', 1.5),
    roof: load('Roof load', 'pressure', 1.5),
  },
  parts({ hold, along, across, bay, depth, roof }, steel) {
    const sketch = new Sketch(steel);
    const layer = (nx: number, ny: number, offset: number, z: number, group: string): string[][] => {
      const nodes = times(nx, (i) =>
        times(ny, (j) => sketch.node((i + offset) * bay, (j + offset) * bay, z)),
      );
      for (const line of [...nodes, ...times(ny, (j) => nodes.map((row) => row[j]))])
        sketch.chain(line, { area: 0.0015, group });
      return nodes;
    };
    const top = layer(along + 1, across + 1, 0, depth, 'Top chords');
    const bottom = layer(along, across, 0.5, 0, 'Bottom chords');
    bottom.forEach((row, i) =>
      row.forEach((node, j) => {
        for (const corner of [top[i][j], top[i + 1][j], top[i + 1][j + 1], top[i][j + 1]])
          sketch.member(node, corner, { area: 0.001, group: 'Diagonals' });
      }),
    );
    const corners = [top[0][0], top[along][0], top[along][across], top[0][across]];
    const edges = top.flatMap((row, i) => row.filter((_, j) => i % along === 0 || j % across === 0));
    // One bearing is fixed and one guided, so that the roof is free to spread.
    const bearing = (node: string): Support =>
      node === corners[0] ? pinned(node) : { node, fix: node === corners[1] ? ['y', 'z'] : ['z'] };
    return {
      ...sketch.parts(),
      supports: (hold === 'edges' ? edges : corners).map(bearing),
      loadCases: [DEAD, { id: 'Roof', area: [{ corners, force: [0, 0, -roof] }] }],
      combinations: combinationsWith('Roof'),
      studies: sizingStudies('z', (Math.max(along, across) * bay) / 250),
    };
  },
});

export const dome = defineTemplate({
  id: 'dome',
  label: 'Dome',
  summary: 'Ribs, rings and diagonals on a sphere, under snow.',
  dimension: 3,
  parameters: {
    diameter: length('Diameter', 20),
    rise: length('Rise', 6),
    ribs: count('Ribs', 12, 3, 48),
    rings: count('Rings', 4, 1, 16),
    snow: load('Snow on plan', 'pressure', 1),
  },
  parts({ diameter, rise, ribs, rings, snow }, steel) {
    const sketch = new Sketch(steel);
    const radius = (diameter ** 2 / 4 + rise ** 2) / (2 * rise);
    const step = Math.atan2(diameter / 2, radius - rise) / rings;
    const crown = sketch.node(0, 0, rise);
    const levels = times(rings, (ring) => {
      const [r, z] = [
        radius * Math.sin((ring + 1) * step),
        rise - radius * (1 - Math.cos((ring + 1) * step)),
      ];
      return times(ribs, (rib) =>
        sketch.node(r * Math.cos((2 * Math.PI * rib) / ribs), r * Math.sin((2 * Math.PI * rib) / ribs), z),
      );
    });
    levels.forEach((level, ring) => {
      const of = (name: string): { area: number; group: string } => ({
        area: 0.0012,
        group: `${name} ${ring + 1}`,
      });
      level.forEach((node, rib) => {
        sketch.member(ring === 0 ? crown : levels[ring - 1][rib], node, of('Ribs'));
        if (ring > 0) sketch.member(levels[ring - 1][(rib + 1) % ribs], node, of('Diagonals'));
      });
      if (ring < rings - 1) sketch.ring(level, of('Ring'));
    });
    // Each node takes the plan area out to halfway to the next ring.
    const planWithin = (ring: number): number =>
      Math.PI * (radius * Math.sin(Math.min(Math.PI / 2, Math.min(ring, rings) * step))) ** 2;
    const onRings = levels.flatMap((level, ring) =>
      level.map((node) => ({ node, area: (planWithin(ring + 1.5) - planWithin(ring + 0.5)) / ribs })),
    );
    const nodal = [{ node: crown, area: planWithin(0.5) }, ...onRings]
      .filter(({ area }) => area > 0)
      .map(({ node, area }) => ({ node, force: [0, 0, -Number((snow * area).toPrecision(4))] }));
    return {
      ...sketch.parts(),
      supports: levels[rings - 1].map(pinned),
      loadCases: [DEAD, { id: 'Snow', nodal }],
      combinations: combinationsWith('Snow'),
      studies: sizingStudies('z', diameter / 400),
    };
  },
});

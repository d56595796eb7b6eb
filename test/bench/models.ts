/** Projects of any size for the benchmarks, in metres and kilonewtons. */
import { readFileSync } from 'node:fs';

export const referenceCase = (name: string) =>
  JSON.parse(readFileSync(`test/cases/${name}.kingpost`, 'utf8'));

const steel = { id: 'steel', E: 210e6, tension: 235e3, compression: 235e3, yield: 355e3, unitWeight: 77 };
const range = (count: number) => Array.from({ length: count }, (_, index) => index);

function blank(dimension: number, study: object, type = 'bar', area = 0.003) {
  const project = {
    format: 'kingpost',
    version: 1,
    units: { length: 'm', force: 'kN' },
    dimension,
    materials: [steel],
    nodes: [] as { id: string; at: number[] }[],
    members: [] as object[],
    supports: [] as object[],
    loadCases: [{ id: 'load', nodal: [] as object[] }],
    studies: [{ id: 'study', ...study }],
  };
  return {
    project,
    node: (id: string, ...at: number[]) => project.nodes.push({ id, at }),
    join: (from: string, to: string) =>
      project.members.push({ id: `${project.members.length + 1}`, from, to, material: 'steel', type, area }),
    fix: (node: string, fix: string) => project.supports.push({ node, fix: fix.split(' ') }),
    load: (node: string, ...force: number[]) => project.loadCases[0].nodal.push({ node, force }),
  };
}

/** Columns and beams, clamped at the ground, with 6·columns²·storeys freedoms. */
export function spaceFrame(columns: number, storeys: number, study: object = { goal: 'analyse' }) {
  const { project, node, join, fix, load } = blank(3, study, 'beam', 0.04);
  for (const k of range(storeys + 1)) {
    for (const j of range(columns)) {
      for (const i of range(columns)) {
        const id = `${i},${j},${k}`;
        node(id, 6 * i, 5 * j, 3.5 * k);
        if (k === 0) {
          fix(id, 'x y z rx ry rz');
          continue;
        }
        join(`${i},${j},${k - 1}`, id);
        if (i > 0) join(`${i - 1},${j},${k}`, id);
        if (j > 0) join(`${i},${j - 1},${k}`, id);
        load(id, i === 0 ? 2 : 0, j === 0 ? 1 : 0, -10 - ((i + 2 * j) % 5));
      }
    }
  }
  return project;
}

/** A double-layer roof of 8·bays² bars, 3 m bays, held along its edge and loaded unevenly. */
export function spaceRoof(bays: number, study: object) {
  const { project, node, join, fix, load } = blank(3, study);
  for (const j of range(bays + 1)) {
    for (const i of range(bays + 1)) {
      const top = `t${i},${j}`;
      node(top, 3 * i, 3 * j, 1 + bays / 10);
      if (i > 0) join(`t${i - 1},${j}`, top);
      if (j > 0) join(`t${i},${j - 1}`, top);
      if (i % bays === 0 || j % bays === 0) fix(top, i + j === 0 ? 'x y z' : j + bays === i ? 'y z' : 'z');
      else load(top, 0, 0, -10 - (8 * i + 3 * j) / bays);
      if (i === bays || j === bays) continue;
      const low = `b${i},${j}`;
      node(low, 3 * i + 1.5, 3 * j + 1.5, 0);
      if (i > 0) join(`b${i - 1},${j}`, low);
      if (j > 0) join(`b${i},${j - 1}`, low);
      for (const corner of range(4)) join(low, `t${i + (corner & 1)},${j + (corner >> 1)}`);
    }
  }
  return project;
}

/** The lightest such roof, an area for each bar, that sags by at most 1/400 of its span at every node. */
export function lightestRoof(bays: number, limits: object = {}, rest: object = {}) {
  const displacement = [{ node: '*', direction: 'z', max: (3 * bays) / 400 }];
  const all = { stress: true, displacement, area: { min: 2e-4 }, ...limits };
  return spaceRoof(bays, { goal: 'min-volume', limits: all, ...rest });
}

/** A cross-braced plane girder of 5·panels + 1 bars. */
export function girder(panels: number, study: object) {
  const { project, node, join, fix, load } = blank(2, study);
  for (const i of range(panels + 1)) {
    node(`b${i}`, 3 * i, 0);
    node(`t${i}`, 3 * i, 2 + panels / 8);
    join(`b${i}`, `t${i}`);
    load(`t${i}`, 2, -40 - (20 * i) / panels);
    if (i > 0) for (const [a, b] of ['bb', 'tt', 'bt', 'tb']) join(`${a}${i - 1}`, `${b}${i}`);
  }
  fix('b0', 'x y');
  fix(`b${panels}`, 'y');
  return project;
}

/** A reference case on a finer or coarser grid. Its supported and loaded nodes must fall on the new one. */
export function regridded(name: string, divisions: number[]) {
  const project = referenceCase(name);
  const [grid] = project.grids;
  for (const entry of [...project.supports, ...project.loadCases[0].nodal]) {
    const place = entry.node.split(':')[1].split(',');
    entry.node = `${grid.id}:${place.map((i: number, k: number) => (i * divisions[k]) / grid.divisions[k])}`;
  }
  grid.divisions = divisions;
  return project;
}

/** One load doubled, off both mirror planes, and solved to a gap of 1%. */
export function lopsidedBridge() {
  const project = referenceCase('layout/bridge-large');
  project.loadCases[0].nodal[0].force[2] *= 2;
  for (const study of project.studies) study.options.gap = 0.01;
  return project;
}

// Small models that between them have every kind of member, support and load.
import { exportAs, type Exported } from '../../src/formats/exporters';
import type { Project } from '../../src/model/schema';
import { runStudy } from '../../src/study/run-study';
import { bracket } from './bracket';

export const AWKWARD_NAMES = ['=1+1', '<b>x</b>', `"it's"`, 'two\n*STEP', 'a\\b);', 'Балка', '梁😀'];

/** The bracket, with a tie for each awkward name. */
export function awkwardBracket(): Project {
  const [tie, strut] = bracket().members;
  return bracket({ name: '</title><i>&', members: [...AWKWARD_NAMES.map((id) => ({ ...tie, id })), strut] });
}

export async function exportedAs(extension: string, project: Project, studyId?: string): Promise<Exported> {
  const design =
    studyId === undefined ? undefined : { studyId, result: await runStudy(project, studyId, {}) };
  return exportAs(extension, { project, design });
}

export function portal(): Project {
  const beam = { type: 'beam', material: 'steel', section: 'box' };
  return bracket({
    name: 'Tied portal',
    materials: [
      {
        id: 'steel',
        E: 210e6,
        yield: 355e3,
        tension: 235e3,
        compression: 235e3,
        unitWeight: 77,
        expansion: 12e-6,
      },
    ],
    sections: [
      { id: 'box', shape: 'catalogue', name: 'SHS 200x8' },
      { id: 'flat', shape: 'rectangle', ratio: 3 },
    ],
    nodes: Object.entries({ A: [0, 0], B: [0, 4], C: [5, 5.5], D: [10, 4], E: [10, 0] }).map(([id, at]) => ({
      id,
      at,
    })),
    members: [
      { ...beam, id: 'left', from: 'A', to: 'B' },
      { ...beam, id: 'rafter 1', from: 'B', to: 'C', releases: { to: ['rz'] } },
      {
        ...beam,
        id: 'rafter 2',
        from: 'C',
        to: 'D',
        section: 'flat',
        area: 0.012,
        releases: { from: ['rz'] },
      },
      { ...beam, id: 'right', from: 'E', to: 'D' },
      { id: 'tie', from: 'B', to: 'D', material: 'steel', area: 0.0007 },
    ],
    supports: [
      { node: 'A', fix: ['x', 'y', 'rz'] },
      { node: 'E', fix: ['x', 'y'], springs: { rz: 5000 } },
    ],
    loadCases: [
      {
        id: 'dead',
        selfWeight: true,
        distributed: ['rafter 1', 'rafter 2'].map((member) => ({ member, force: [0, -4] })),
      },
      {
        id: 'wind',
        nodal: [{ node: 'D', force: [6, 0], moment: 5 }],
        distributed: [{ member: 'left', force: [1, 0], endForce: [3, 0], span: [0.2, 1] }],
        point: [{ member: 'rafter 1', at: 0.4, force: [0, -8] }],
      },
      {
        id: 'strain',
        temperature: [{ member: 'tie', change: 30 }],
        settlements: [{ node: 'E', displacement: { y: -0.01 } }],
      },
    ],
    combinations: [
      { id: 'ULS', factors: { dead: 1.35, wind: 1.5 } },
      { id: 'SLS', factors: { dead: 1, strain: 1 } },
    ],
    studies: [
      {
        id: 'analysis',
        goal: 'analyse',
        limits: { stress: true, displacement: [{ node: '*', direction: 'y', max: 0.04, cases: ['SLS'] }] },
        modes: { buckling: 2, vibration: 2 },
      },
    ],
  });
}

/** In inches and kips, with no symmetry. With beams, the legs are of every outline. */
export function stand(type: 'bar' | 'beam'): Project {
  const places = {
    a: [0, 0, 0],
    b: [130, 10, 0],
    c: [50, 110, 8],
    d: [20, 15, 100],
    e: [105, 20, 90],
    f: [55, 85, 120],
  };
  const pairs = ['ad', 'be', 'cf', 'de', 'ef', 'fd', 'ae', 'bf', 'cd', 'ab', 'bc', 'ca'];
  const sections = [
    { id: 'flat', shape: 'rectangle', ratio: 2.5 },
    { id: 'box', shape: 'catalogue', name: 'SHS 100x5' },
    { id: 'tube', shape: 'tube', ratio: 12 },
    { id: 'pipe', shape: 'catalogue', name: 'CHS 114.3x5' },
    { id: 'square', shape: 'square' },
    { id: 'rod', shape: 'circle' },
  ];
  return bracket({
    name: 'Stand',
    units: { length: 'in', force: 'kip' },
    dimension: 3,
    materials: [
      {
        id: 'A500',
        E: 29_000,
        yield: 46,
        tension: 27,
        compression: 20,
        unitWeight: 2.84e-4,
        expansion: 12e-6,
      },
    ],
    sections,
    nodes: Object.entries(places).map(([id, at]) => ({ id, at })),
    members: pairs.map((id, k) => ({
      id,
      from: id[0],
      to: id[1],
      material: 'A500',
      section: sections[k % 6].id,
      area: 1.5 + 0.25 * k,
      ...(k === 0 && { up: [0, 1, 0] }),
      ...(type === 'beam' && k < 7 && { type }),
      ...(type === 'beam' && k === 4 && { releases: { from: ['ry', 'rz'], to: ['x', 'rx'] } }),
    })),
    supports: [
      { node: 'a', fix: ['x', 'y', 'z'] },
      { node: 'b', fix: ['y'], springs: { z: 300 } },
      { node: 'c', normal: [0.2, -0.3, 1] },
    ],
    loadCases: [
      { id: 'dead', selfWeight: true, area: [{ corners: ['d', 'e', 'f'], force: [0, 0, -0.002] }] },
      {
        id: 'live',
        nodal: [{ node: 'f', force: [3, -2, -5] }],
        distributed: [{ member: 'ef', force: [0.004, 0, -0.01] }],
        temperature: [{ member: 'de', change: 20 }],
        settlements: [{ node: 'a', displacement: { z: -0.05 } }],
      },
    ],
    combinations: [{ id: 'LRFD', factors: { dead: 1.2, live: 1.6 } }],
    studies: [{ id: 'analysis', goal: 'analyse', cases: ['LRFD', 'dead', 'live'] }],
  });
}

/** The runs of text between the tags of HTML or SVG, as a reader sees them. */
export function textsOf(markup: string): string[] {
  const characters: Record<string, string> = { lt: '<', gt: '>', quot: '"', amp: '&' };
  const runs = markup.split(/<[^>]*>/).filter((run) => run.trim());
  return runs.map((run) => run.replace(/&(\w+);/g, (_, name: string) => characters[name]));
}

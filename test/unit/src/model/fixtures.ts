import { expect } from 'vitest';
import { toProject } from '../../../../src/model/read-project';
import type { Project } from '../../../../src/model/schema';
import { selectionOf } from '../../../../src/model/selection';

export const nodes = (...ids: string[]) => selectionOf({ nodes: ids });
export const members = (...ids: string[]) => selectionOf({ members: ids });
export const everything = (project: Project) =>
  selectionOf({ nodes: project.nodes.map(({ id }) => id), members: project.members.map(({ id }) => id) });

export function expectClose(actual: readonly number[], expected: readonly number[], tolerance = 1e-9) {
  const size = Math.max(...expected.map(Math.abs), 1e-12);
  expect(actual).toHaveLength(expected.length);
  actual.forEach((value, index) =>
    expect(Math.abs(value - expected[index])).toBeLessThanOrEqual(tolerance * size),
  );
}

/** A stable space frame that uses every kind of support, load and reference. */
export function canopy(changes: object = {}): Project {
  const beam = { material: 'steel', type: 'beam', section: 'box', area: 0.004 };
  return toProject({
    format: 'kingpost',
    version: 1,
    units: { length: 'm', force: 'kN' },
    dimension: 3,
    materials: [
      {
        id: 'steel',
        E: 200e6,
        G: 80e6,
        tension: 250e3,
        compression: 200e3,
        yield: 275e3,
        unitWeight: 77,
        expansion: 12e-6,
      },
    ],
    sections: [
      { id: 'box', shape: 'rectangle', ratio: 2 },
      { id: 'given', shape: 'fixed', Iz: 2e-5, Iy: 1e-5, J: 3e-5 },
      { id: 'law', shape: 'law', inertia: [1e-3, 0.5, 40] },
    ],
    nodes: [
      { id: 'A', at: [0, 0, 0] },
      { id: 'B', at: [4, 0, 0] },
      { id: 'C', at: [0, 0, 3] },
      { id: 'D', at: [4, 0, 3], mass: 2 },
      { id: 'E', at: [4, 2, 3] },
      { id: 'F', at: [0, 2, 3] },
    ],
    members: [
      { id: 'AC', from: 'A', to: 'C', ...beam, group: 'posts' },
      { id: 'BD', from: 'B', to: 'D', ...beam, group: 'posts', section: 'given' },
      { id: 'CD', from: 'C', to: 'D', ...beam, releases: { from: ['ry'], to: ['rz'] } },
      { id: 'DE', from: 'D', to: 'E', ...beam, section: 'law', minArea: 0.001, maxArea: 0.01 },
      { id: 'EF', from: 'E', to: 'F', ...beam, up: [0, 1, 1] },
      { id: 'FC', from: 'F', to: 'C', ...beam },
      { id: 'AF', from: 'A', to: 'F', material: 'steel', area: 0.001 },
    ],
    supports: [
      { node: 'A', fix: ['x', 'y', 'z', 'rx', 'ry', 'rz'] },
      { node: 'B', fix: ['y', 'rz'], springs: { x: 5000, rx: 9000 }, normal: [1, 0, 2] },
    ],
    loadCases: [
      {
        id: 'dead',
        selfWeight: true,
        nodal: [{ node: 'E', force: [1, 2, -3], moment: [0.5, 0, 1] }],
        distributed: [{ member: 'CD', force: [0, 0, -2], endForce: [0, 1, -5], span: [0.1, 0.8] }],
        point: [{ member: 'CD', at: 0.6, force: [0, 1, -4], moment: [0.3, 1, 0] }],
      },
      {
        id: 'other',
        area: [{ corners: ['C', 'D', 'E', 'F'], force: [0, 0, -1] }],
        settlements: [{ node: 'A', displacement: { z: -0.004, ry: 0.001 } }],
        temperature: [{ member: 'CD', change: 30 }],
      },
    ],
    combinations: [{ id: 'both', factors: { dead: 1.35, other: 1.5 } }],
    studies: [
      { id: 'analysis', goal: 'analyse', modes: { vibration: 2, buckling: 1 } },
      {
        id: 'design',
        goal: 'min-volume',
        cases: ['both'],
        limits: {
          displacement: [
            { node: 'E', direction: 'z', max: 0.02, cases: ['dead'] },
            { node: '*', direction: 'rx', max: 0.01 },
          ],
          order: [
            ['posts', 'CD'],
            ['CD', 'EF'],
          ],
        },
        uncertainty: {
          loads: {
            set: 'box',
            size: 1,
            patterns: [[{ node: 'E', force: [1, 0, 0] }], [{ node: 'F', force: [0, 1, 0] }]],
          },
        },
        move: [{ node: 'F', directions: ['y'], range: 0.5 }],
      },
    ],
    ...changes,
  });
}

import { toProject } from '../../src/model/read-project';
import type { Project } from '../../src/model/schema';

/** A 3-4-5 bracket with 30 kN at its tip: the tie carries 50 kN and the strut −40 kN. */
export function bracket(changes: object = {}): Project {
  return toProject({
    format: 'kingpost',
    version: 1,
    name: 'Bracket',
    units: { length: 'm', force: 'kN' },
    dimension: 2,
    materials: [{ id: 'steel', E: 200e6, tension: 250e3, compression: 250e3, unitWeight: 77 }],
    nodes: [
      { id: 'tip', at: [4, 0] },
      { id: 'top', at: [0, 3] },
      { id: 'foot', at: [0, 0] },
    ],
    members: [
      { id: 'tie', from: 'top', to: 'tip', material: 'steel', area: 0.001 },
      { id: 'strut', from: 'foot', to: 'tip', material: 'steel', area: 0.002 },
    ],
    supports: [
      { node: 'top', fix: ['x', 'y'] },
      { node: 'foot', fix: ['x', 'y'] },
    ],
    loadCases: [{ id: 'load', nodal: [{ node: 'tip', force: [0, -30] }] }],
    studies: [{ id: 'analysis', goal: 'analyse' }],
    ...changes,
  });
}

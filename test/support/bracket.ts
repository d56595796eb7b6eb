import { toProject } from '../../src/model/read-project';
import type { Project } from '../../src/model/schema';
import { PLANE_IN_KN_AND_M } from './project-file';

/** A 3-4-5 bracket with 30 kN at its tip: the tie carries 50 kN and the strut −40 kN. */
export function bracket(changes: object = {}): Project {
  return toProject({
    ...PLANE_IN_KN_AND_M,
    name: 'Bracket',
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

/** One beam on a pin and a roller. It sags 10 mm, and its axial force falls from 8 kN to nothing. */
export function loadedBeam(): Project {
  return bracket({
    materials: [{ id: 'steel', E: 200e6 }],
    sections: [{ id: 'given', shape: 'fixed', Iz: 1e-5 }],
    nodes: [
      { id: 'left', at: [0, 0] },
      { id: 'right', at: [4, 0] },
    ],
    members: [
      { id: 'beam', from: 'left', to: 'right', material: 'steel', type: 'beam', section: 'given', area: 0.1 },
    ],
    supports: [
      { node: 'left', fix: ['x', 'y'] },
      { node: 'right', fix: ['y'] },
    ],
    loadCases: [{ id: 'load', distributed: [{ member: 'beam', force: [2, -6] }] }],
  });
}

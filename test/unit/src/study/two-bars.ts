import { toProject } from '../../../../src/model/read-project';
import { PLANE_IN_KN_AND_M } from '../../../support/project-file';

/** A 10 kN load hangs from A: the level tie "1" carries 10 kN, and the strut "2" −10·√2 kN. */
export function twoBarFile(changes = {}) {
  return {
    ...PLANE_IN_KN_AND_M,

    materials: [{ id: 'steel', E: 200e6, tension: 100e3, compression: 100e3, unitWeight: 77 }],
    nodes: [
      { id: 'A', at: [1, 1] },
      { id: 'B', at: [0, 1] },
      { id: 'C', at: [0, 0] },
    ],
    members: [
      { id: '1', from: 'B', to: 'A', material: 'steel', area: 0.002 },
      { id: '2', from: 'C', to: 'A', material: 'steel', area: 0.004 },
    ],
    supports: [
      { node: 'B', fix: ['x', 'y'] },
      { node: 'C', fix: ['x', 'y'] },
    ],
    loadCases: [{ id: 'down', nodal: [{ node: 'A', force: [0, -10] }] }],
    studies: [{ id: 's', goal: 'analyse' }],
    ...changes,
  };
}

export function twoBars(study = {}, changes = {}) {
  return toProject(twoBarFile({ studies: [{ id: 's', goal: 'analyse', ...study }], ...changes }));
}

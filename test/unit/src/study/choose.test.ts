import { expect, test } from 'vitest';
import { planStudy } from '../../../../src/study/plan-study';
import { runStudy } from '../../../../src/study/run-study';
import { twoBars } from './two-bars';

const lightest = { goal: 'min-volume', limits: { stress: true } };
const bare = { materials: [{ id: 'steel', E: 200e6 }] };

test.each([
  [{}, 'linear-analysis'],
  [{ ...lightest, theory: 'plastic' }, 'layout-lp'],
  [{ ...lightest, theory: 'plastic', limits: { stress: true, stability: 1 } }, 'layout-sdp'],
])('%j is given to %s', async (study, method) => {
  expect(planStudy(twoBars(study), 's')).toMatchObject({ method, problems: [] });
  expect((await runStudy(twoBars(study), 's')).method).toBe(method);
});

test.each([
  [['down'], 'layout-nsdp'],
  [['down', 'side'], 'layout-sizing'],
])('a small stable layout under %j is given to %s', (cases, method) => {
  const loadCases = [...twoBars().loadCases, { id: 'side', nodal: [{ node: 'A', force: [5, 0] }] }];
  const study = { ...lightest, cases, limits: { stress: true, stability: 1 } };
  const project = twoBars(study, { loadCases, candidates: { material: 'steel', connect: 'all' } });
  expect(planStudy(project, 's').method).toBe(method);
});

test.each([
  [
    { ...lightest, method: 'layout-lp', limits: { stress: true, frequency: 5 } },
    {},
    'layout-lp cannot take a frequency limit',
  ],
  [
    { ...lightest, theory: 'plastic', limits: { stress: true, compliance: 5 } },
    {},
    'cannot take a compliance limit',
  ],
  [{ ...lightest, method: 'layout-pl' }, {}, 'there is no method "layout-pl"; did you mean "layout-lp"?'],
  [{ method: 'layout-lp' }, {}, 'layout-lp cannot analyse a structure'],
  [{ options: { timelimit: 5 } }, {}, 'options.timelimit: unknown option; did you mean "timeLimit"?'],
  [lightest, bare, 'materials[0] ("steel").tension: is missing, and a stress limit needs it'],
  [
    {},
    { ...bare, loadCases: [{ id: 'dead', selfWeight: true }] },
    'unitWeight: is missing, and self-weight needs it',
  ],
  [{}, { loadCases: [{ id: 'sun', temperature: [{ member: '1', change: 20 }] }] }, 'expansion: is missing'],
  [{ modes: { vibration: 1 } }, bare, 'frequencies need mass'],
  [
    {},
    { members: [{ id: '1', from: 'A', to: 'B', material: 'steel' }] },
    'area: is missing, and an analysis needs it',
  ],
  [{ cases: [] }, {}, 'there is no load'],
  [{ goal: 'min-volume' }, {}, 'this study needs a limit that calls for material'],
  [{ limits: { displacement: [{ node: 'A', direction: 'rz', max: 1 }] } }, {}, 'no rotation to limit'],
  [
    lightest,
    {
      sections: [{ id: 'tube', shape: 'catalogue', name: 'CHS 114.3x5' }],
      members: [{ id: '1', from: 'A', to: 'B', material: 'steel', section: 'tube', maxArea: 1e-3 }],
    },
    'no area meets its bounds and its section',
  ],
])('%j is refused by name', async (study, changes, message) => {
  const project = twoBars(study, changes);
  expect(planStudy(project, 's').problems.join()).toContain(message);
  await expect(runStudy(project, 's')).rejects.toThrow(message);
});

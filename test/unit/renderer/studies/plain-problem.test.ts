import { expect, test } from 'vitest';
import { largestLoad } from '../../../../renderer/studies/first-values';
import { plainProblem } from '../../../../renderer/studies/plain-problem';
import { TEMPLATES } from '../../../../src/model/templates';
import { planStudy } from '../../../../src/study/plan-study';
import { twoBars } from '../../src/study/two-bars';

const lightest = { goal: 'min-volume', limits: { stress: true } };

test.each([
  [
    { ...lightest, theory: 'plastic', limits: { stress: true, compliance: 5 } },
    {},
    /^No method takes this study in plastic theory; the nearest, “Lightest layout”, cannot take a compliance limit\. It can be solved in elastic theory\.$/,
  ],
  [{ method: 'layout-lp' }, {}, /^Method: “Lightest layout” cannot analyse a structure\.$/],
  [
    lightest,
    {
      materials: [{ id: 'steel: "mild"', E: 200e6 }],
      members: [{ id: '1', from: 'A', to: 'B', material: 'steel: "mild"' }],
    },
    /^Material "steel: \\"mild\\"", allowable tension: is missing, and a stress limit needs it\.$/,
  ],
])('the refusal of %j is put in the words of the window', (study, changes, words) => {
  const { problems, methods } = planStudy(twoBars(study, changes), 's');
  expect(plainProblem(problems[0], (id) => methods.find((method) => method.id === id)!.label)).toMatch(words);
});

test('a sentence with no place is left as it is', () => {
  expect(plainProblem('The host has gone: start it again', String)).toBe('The host has gone: start it again');
});

test('first values follow line loads where there are no nodal ones', () => {
  const portal = TEMPLATES.find(({ id }) => id === 'portal')!.build({ span: 20, snow: 5 });
  expect(largestLoad(portal)).toBeCloseTo(50, 9);
});

import { expect, test } from 'vitest';
import { exitStatusOf } from '../../../../src/cli/exit-status';
import { hasDesign, verdictOf } from '../../../../src/model/wording/verdict';
import { runStudy } from '../../../../src/study/run-study';
import { twoBarFile, twoBars } from './two-bars';

const solve = (study, changes = {}, method = 'auto') =>
  runStudy(twoBars({ goal: 'min-volume', ...study }, changes), 's', { method, threads: 1 });
const OWN_WEIGHT = { loadCases: [{ id: 'own', selfWeight: true }] };

/** A second bracket, mirrored, whose tip D no limit reaches. */
function withSecondBracket() {
  const { nodes, members, loadCases } = twoBarFile();
  return {
    nodes: [...nodes, { id: 'D', at: [-1, 1] }],
    members: [...members, ...members.map((member) => ({ ...member, id: `${member.id}b`, to: 'D' }))],
    loadCases: [{ id: 'down', nodal: [...loadCases[0].nodal, { node: 'D', force: [0, -10] }] }],
  };
}
const AT_TIP = { displacement: [{ node: 'A', direction: 'y', max: 0.001 }] };

test.each([
  ['strength under self-weight', { limits: { stress: true } }, OWN_WEIGHT, 'auto'],
  ['the same, by a descent', { limits: { stress: true } }, OWN_WEIGHT, 'sqp'],
  ['stiffness under self-weight', { goal: 'min-compliance', limits: { volume: 1 } }, OWN_WEIGHT, 'sqp'],
  ['a frequency with no mass to carry', { cases: [], limits: { frequency: 10 } }, {}, 'sqp'],
  ['a loaded part that no limit reaches', { limits: AT_TIP }, withSecondBracket(), 'sqp'],
])('%s has no best design', async (_, study, changes, method) => {
  const result = await solve(study, changes, method);
  expect(result).toMatchObject({ status: 'failed', failure: 'unbounded', members: {} });
  expect(result.message).toMatch(/no best design.*minimum area/);
  expect([exitStatusOf(result), hasDesign(result), verdictOf(result).label]).toEqual([
    1,
    false,
    'No best design',
  ]);
});

test.each([
  ['a minimum area', { limits: { stress: true, area: { min: 1e-9 } } }, OWN_WEIGHT],
  ['a stress limit', { limits: { ...AT_TIP, stress: true } }, withSecondBracket()],
  ['a displacement limit alone', { limits: AT_TIP }, {}],
  [
    'a limit so loose that strains pass 1',
    { limits: { displacement: [{ node: 'A', direction: 'y', max: 50 }] } },
    {},
  ],
])('%s is enough for one', async (_, study, changes) => {
  expect(await solve(study, changes, 'sqp')).toMatchObject({ status: 'local-optimum', check: { ok: true } });
});

test('uncertain loads that no limit feels give no most robust design', async () => {
  const uncertainty = { loads: { set: 'box', patterns: [[{ node: 'B', force: [1, 0] }]] } };
  const result = await solve({ goal: 'max-robustness', limits: { stress: true, volume: 1 }, uncertainty });
  expect(result).toMatchObject({
    failure: 'unbounded',
    message: expect.stringContaining('where the patterns act'),
  });
});

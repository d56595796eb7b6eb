import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { nfda, nfdna } from '../../solver/optimize/nonsmooth/nfda';
import { readProject } from '../../src/model/read-project';
import { testFamily } from '../cases/reference';
import { solve } from '../unit/solver/design/sizing/models';
import { CONVEX, expectOptimum, GILL, LARGE } from '../unit/solver/optimize/nonsmooth/problems';

testFamily('robust-loads', ({ method }) =>
  ['sequential-sdp', 'implicit-mpec', 'smoothing-apg'].includes(method),
);

test.each(LARGE)('NFDA minimises %s', (...problem) => expectOptimum(nfda, problem));
test.each([...CONVEX.slice(10), ...LARGE.filter(([name]) => name !== 'MXHILB'), GILL])(
  'NFDNA minimises %s',
  (...problem) => expectOptimum(nfdna, problem),
);

test('implicit-mpec comes near the closed form under stress limits on ten bars', async () => {
  const tenBar = readProject(
    readFileSync(join(import.meta.dirname, '../cases/robust-loads/kanno2004-ten-bar.kingpost')),
  );
  const uncertainty = { loads: { set: 'box', size: 0.5, patterns: 'all' } };
  const study = { goal: 'min-volume', limits: { stress: true, area: { min: 0.1 } }, uncertainty };
  const volumeBy = async (method) => (await solve(tenBar, study, { method })).objective;
  expect(await volumeBy('implicit-mpec')).toBeLessThan(1.03 * (await volumeBy('worst-case-sqp')));
});

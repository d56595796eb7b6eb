import { test } from 'vitest';
import { nfda, nfdna } from '../../solver/optimize/nonsmooth/nfda';
import { testFamily } from '../cases/reference';
import { CONVEX, expectOptimum, GILL, LARGE } from '../unit/solver/optimize/nonsmooth/problems';

testFamily('robust-loads', ({ method }) =>
  ['sequential-sdp', 'implicit-mpec', 'smoothing-apg'].includes(method),
);

test.each(LARGE)('NFDA minimises %s', (...problem) => expectOptimum(nfda, problem));
test.each([...CONVEX.slice(10), ...LARGE.filter(([name]) => name !== 'MXHILB'), GILL])(
  'NFDNA minimises %s',
  (...problem) => expectOptimum(nfdna, problem),
);

import { test } from 'vitest';
import { testFamily } from '../cases/reference';
import { expectAgreement, randomFrame, randomTruss } from '../unit/solver/design/global/problems';

const isWanted = ({ method, slow }) => slow && ['auto', 'branch-and-bound', 'moment-sos'].includes(method);

testFamily('sizing', isWanted);
testFamily('frames', isWanted);

const SEEDS = Array.from({ length: 20 }, (_, k) => 101 + k);

test.each(SEEDS)('truss %i agrees with trying every topology', (seed) => expectAgreement(randomTruss(seed)));

test.each(SEEDS)('frame %i agrees with trying every topology', (seed) => expectAgreement(randomFrame(seed)));

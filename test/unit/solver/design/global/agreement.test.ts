import { test } from 'vitest';
import { expectAgreement, randomFrame, randomTruss } from './problems';

test.each([1, 2, 3, 4, 5, 6, 7, 8])('truss %i agrees with trying every topology', (seed) =>
  expectAgreement(randomTruss(seed)),
);

test.each([1, 2, 3, 4])('frame %i agrees with trying every topology', (seed) =>
  expectAgreement(randomFrame(seed)),
);

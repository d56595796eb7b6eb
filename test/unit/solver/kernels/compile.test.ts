import { expect, it, vi } from 'vitest';
import { cholesky } from '../../../../solver/linalg/cholesky';
import { gram } from '../../../../solver/linalg/products';
import { distance, randomDefinite } from '../linalg/support';

vi.mock('../../../../solver/kernels/generated/binary', async (original) => ({
  ...(await original<object>()),
  FUSED_BINARY: btoa('No runtime compiles this.'),
}));

it('factors with the plain kernels where the fused ones do not compile', () => {
  const a = randomDefinite(203);
  expect(distance(gram(cholesky(a)!).data, a.data)).toBeLessThan(1e-11);
});

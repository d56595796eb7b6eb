import { expect, it, onTestFinished, vi } from 'vitest';
import { PLAIN_BINARY } from '../../../../solver/kernels/generated/binary';
import { distance, randomDefinite } from '../linalg/support';

const BINARIES = '../../../../solver/kernels/generated/binary';

it('factors with the plain kernels where the fused ones do not compile', async () => {
  const readPlain = vi.fn(() => PLAIN_BINARY);
  // Test files share their modules, so an earlier one may have compiled the kernels already.
  vi.resetModules();
  vi.doMock(BINARIES, () => ({
    FUSED_BINARY: btoa('No runtime compiles this.'),
    get PLAIN_BINARY() {
      return readPlain();
    },
  }));
  onTestFinished(() => {
    vi.doUnmock(BINARIES);
    vi.resetModules();
  });
  const { cholesky } = await import('../../../../solver/linalg/cholesky');
  const { gram } = await import('../../../../solver/linalg/products');

  const a = randomDefinite(603);
  expect(distance(gram(cholesky(a)!).data, a.data)).toBeLessThan(1e-11);
  expect(readPlain).toHaveBeenCalled();
});

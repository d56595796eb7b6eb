import { afterAll, describe, expect, it } from 'vitest';
import { addressOf, bytesInUse, OutOfMemoryError, Scope, withScope } from '../../../../solver/kernels/memory';
import { runTasks, setThreads, threadCount } from '../../../../solver/kernels/team';
import { LargeCholesky } from '../../../../solver/linalg/large-cholesky';
import { copyMatrix, row } from '../../../../solver/linalg/matrix';
import { gram, multiplyVector } from '../../../../solver/linalg/products';
import { seededRandom } from '../../../../solver/linalg/random';
import { distance, randomDefinite, randomMatrix } from '../linalg/support';

const threadsBefore = threadCount();
afterAll(() => setThreads(threadsBefore));

function filled(scope: Scope, a = randomDefinite(403)) {
  const large = new LargeCholesky(scope, a.rows);
  for (let i = 0; i < a.rows; i++) {
    row(large.matrix, i)
      .fill(NaN)
      .set(row(a, i).subarray(0, i + 1));
  }
  return large;
}

describe('the memory', () => {
  it('hands out zeroed blocks that never overlap, and takes them all back in any order', () => {
    const before = bytesInUse();
    const random = seededRandom(1);
    const live: { scope: Scope; view: Float64Array; mark: number }[] = [];
    for (let mark = 1; mark <= 600 || live.length > 0; mark++) {
      if (mark <= 600) {
        const scope = new Scope();
        const view = scope.float64(Math.floor(random() * 300));
        expect(view.every((value) => value === 0)).toBe(true);
        live.push({ scope, view: view.fill(mark), mark });
      }
      if (random() < 0.6) continue;
      const [gone] = live.splice(Math.floor(random() * live.length), 1);
      expect(gone.view.every((value) => value === gone.mark)).toBe(true);
      gone.scope.release();
    }
    expect(bytesInUse()).toBe(before);
  });

  it('says when a block cannot fit, and releases the scope', () => {
    const before = bytesInUse();
    const greedy = (scope: Scope) => [scope.float64(100), new LargeCholesky(scope, 30_000)];
    expect(() => withScope(greedy)).toThrow(OutOfMemoryError);
    expect(() => withScope(greedy)).toThrow('needs 6.7 GiB');
    expect(bytesInUse()).toBe(before);
  });

  it('gives no address for an ordinary array', () => {
    expect(() => addressOf(new Float64Array(4))).toThrow('no Scope allocated');
  });
});

describe('the large factor', () => {
  const a = randomDefinite(403);
  const x = randomMatrix(1, 403, 2).data;

  it('solves from the lower triangle alone', () => {
    withScope((scope) => {
      const large = filled(scope);
      expect(large.factor()).toBe(0);
      expect(distance(large.solve(multiplyVector(a, x)), x)).toBeLessThan(1e-12);
      expect(distance(gram(large.forwardRows(copyMatrix(a))).data, a.data)).toBeLessThan(1e-11);
    });
  });

  it('holds the pivots of dependent rows, and solves on the range', () => {
    const tall = randomMatrix(250, 300);
    for (const i of [5, 191, 192, 249]) row(tall, i).set(row(tall, 2));
    const singular = gram(tall);
    const b = multiplyVector(singular, x);
    withScope((scope) => {
      const large = filled(scope, singular);
      expect(large.factor({ tolerance: 1e-12 })).toBe(4);
      expect(distance(multiplyVector(singular, large.solve(b.slice())), b)).toBeLessThan(1e-9);
    });
  });
});

describe("the factor by Winograd's products", () => {
  it.each([576, 801, 802, 803])(
    'is as exact at order %i as each row is large, over 60 powers of ten',
    (order) => {
      const random = seededRandom(order);
      const sizes = Array.from({ length: order }, () => 10 ** (60 * random() - 30));
      const scaled = (value: number, k: number) => value * sizes[k % order] * sizes[Math.floor(k / order)];
      const even = gram(randomMatrix(order, order + 20));
      withScope((scope) => {
        const large = filled(scope, { ...even, data: even.data.map(scaled) });
        expect(large.factor()).toBe(0);
        const data = large.matrix.data.map((value, k) => {
          const i = Math.floor(k / order);
          return k % order > i ? 0 : value / sizes[i];
        });
        expect(distance(gram({ ...even, data }).data, even.data)).toBeLessThan(1e-14 * even.data[0]);
      });
    },
  );

  it('holds the pivots of dependent rows and of rows of zeros, and solves on the range', () => {
    const tall = randomMatrix(803, 900);
    for (const i of [5, 191, 192, 400, 802]) row(tall, i).set(row(tall, 2));
    for (const i of [7, 300, 601]) row(tall, i).fill(0);
    const singular = gram(tall);
    const b = multiplyVector(singular, randomMatrix(1, 803, 2).data);
    withScope((scope) => {
      const large = filled(scope, singular);
      expect(large.factor({ tolerance: 1e-12 })).toBe(8);
      expect(distance(multiplyVector(singular, large.solve(b.slice())), b)).toBeLessThan(1e-9);
    });
  });
});

describe('the team', () => {
  const factorOn = (threads: number, scope: Scope) => {
    setThreads(threads);
    const large = filled(scope, randomDefinite(603));
    large.factor();
    return large.matrix.data;
  };

  it('gives the same bits on any number of threads, also past 2 GiB, and keeps old views valid', async () => {
    const scope = new Scope();
    const alone = factorOn(1, scope);
    setThreads(3);
    // A job of unknown size starts the threads at once. These tasks have no rows.
    runTasks('packRows', 2, [4, 0, 0, 0, 0, 0]);
    scope.reserve(2.2 * 2 ** 30);
    for (let round = 0; round < 8; round++) {
      await new Promise((resolve) => setTimeout(resolve, 30));
      const shared = factorOn(3, scope);
      expect(addressOf(shared)).toBeGreaterThan(round < 7 ? 0 : 2 ** 31);
      expect(shared.every((value, k) => Object.is(value, alone[k]))).toBe(true);
    }
    scope.release();
  });

  it('reports a kernel that fails, and works afterwards', () => {
    setThreads(2);
    const outside = 2 ** 32 - 8;
    expect(() => runTasks('packRows', 50, [4, outside, outside, 0, 200, 1])).toThrow('packRows failed');
    expect(() => runTasks('missing', 1, [])).toThrow('no kernel named missing');
    expect(withScope((scope) => filled(scope).factor())).toBe(0);
  });
});

/** The dense and sparse factors beside SciPy's, on one thread, in CPU seconds. Run with tsx. */
import { execFileSync } from 'node:child_process';
import { withScope } from '../../solver/kernels/memory';
import { setThreads } from '../../solver/kernels/team';
import { LargeCholesky } from '../../solver/linalg/large-cholesky';
import { factorSparse } from '../../solver/linalg/sparse/factor';
import { sum } from '../../solver/linalg/vector';
import { frameLike, latticeEdges } from '../unit/solver/linalg/lattice';

const ORDER = 5000;
const [WIDTH, STOREYS] = [12, 116];

/** Runs a script that sets up `work`, and returns its time and result. */
function peer(script: string, input?: Buffer) {
  const timing = 'start = time.process_time(); answer = work(); print(time.process_time() - start, answer)';
  const program = `import sys, time, numpy as np, scipy.linalg, scipy.sparse.linalg\n${script}\n${timing}`;
  const env = { ...process.env, OPENBLAS_NUM_THREADS: '1' };
  return execFileSync('python3', ['-c', program], { input, env, encoding: 'utf8' }).split(' ').map(Number);
}

function compare(title: string, work: () => number, [theirs, expected]: number[]) {
  const start = process.cpuUsage();
  const answer = work();
  const { user, system } = process.cpuUsage(start);
  const ours = (user + system) / 1e6;
  if (!(Math.abs(answer / expected - 1) < 1e-8)) throw new Error(`${title}: ${answer} against ${expected}`);
  console.log(
    `${title}: ${ours.toFixed(2)} s against ${theirs.toFixed(2)} s, ${(theirs / ours).toFixed(2)} times the rate`,
  );
}

setThreads(1);
withScope((scope) => {
  const large = new LargeCholesky(scope, ORDER);
  const { data } = large.matrix;
  for (let i = 0; i < ORDER; i++) for (let j = 0; j <= i; j++) data[i * ORDER + j] = 1 / (1 + i - j);
  const openBlas = peer(`
a = np.asfortranarray(scipy.linalg.toeplitz(1 / (1 + np.arange(${ORDER}))))
work = lambda: scipy.linalg.lapack.dpotrf(a, lower=1, clean=0, overwrite_a=1)[0][-1, -1]`);
  compare(`Dense Cholesky, order ${ORDER}`, () => large.factor() + data[ORDER * ORDER - 1], openBlas);
});

const frame = frameLike(WIDTH * WIDTH * STOREYS, latticeEdges(WIDTH, WIDTH, STOREYS), 6);
const { order, starts, rows } = frame.pattern;
const superLu = peer(
  `
raw = sys.stdin.buffer.read()
indices = np.frombuffer(raw, np.int32, offset=${frame.values.byteLength})
lower = scipy.sparse.csc_matrix((np.frombuffer(raw, count=${rows.length}), indices[:${rows.length}], indices[${rows.length}:]))
a = (lower + scipy.sparse.tril(lower, -1).T).tocsc()
options = dict(permc_spec='MMD_AT_PLUS_A', diag_pivot_thresh=0, options=dict(SymmetricMode=True))
work = lambda: scipy.sparse.linalg.splu(a, **options).solve(np.ones(${order})).sum()`,
  Buffer.concat([frame.values, rows, starts].map(({ buffer }) => Buffer.from(buffer))),
);
compare(
  `Sparse order, factor and solve, order ${order}`,
  () => sum(factorSparse(frame).solve(new Float64Array(order).fill(1))),
  superLu,
);

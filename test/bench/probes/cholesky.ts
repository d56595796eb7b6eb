/** Kingpost's Cholesky factor of the matrix 1/(1 + |i − j|). Arguments: its order, the number of threads. */
import { withScope } from '../../../solver/kernels/memory';
import { setThreads } from '../../../solver/kernels/team';
import { LargeCholesky } from '../../../solver/linalg/large-cholesky';

const [order, threads] = process.argv.slice(2).map(Number);
setThreads(threads);
withScope((scope) => {
  const large = new LargeCholesky(scope, order);
  const { data } = large.matrix;
  const times = Array.from({ length: 5 }, () => {
    for (let i = 0; i < order; i++) for (let j = 0; j <= i; j++) data[i * order + j] = 1 / (1 + i - j);
    const start = performance.now();
    large.factor();
    return (performance.now() - start) / 1000;
  });
  console.log(JSON.stringify({ answer: data[order * order - 1], seconds: Math.min(...times) }));
});

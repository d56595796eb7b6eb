import { availableParallelism } from 'node:os';
import { JobPool } from '../host/jobs/job-pool';
import { InputError } from '../model/input-error';

/** Long enough for a loop to ask for its next job, and too short to hold up a script's end. */
const LINGER_MS = 50;

interface Lease {
  pool: JobPool;
  users: number;
  ending?: NodeJS.Timeout;
}

const leases = new Map<number, Lease>();

/** Jobs that follow each other share their workers, which saves loading the solver for each. */
export async function withWorkers<Answer>(
  threads = availableParallelism(),
  work: (pool: JobPool) => Promise<Answer>,
): Promise<Answer> {
  if (!Number.isInteger(threads) || threads < 1)
    throw InputError.at('threads', 'must be a whole number from 1');
  const lease = leases.get(threads) ?? {
    // A worker cannot start under some of a script's own options, such as --input-type.
    pool: new JobPool({ script: new URL('job.worker.js', import.meta.url), cores: threads, execArgv: [] }),
    users: 0,
  };
  leases.set(threads, lease);
  clearTimeout(lease.ending);
  lease.users++;
  try {
    return await work(lease.pool);
  } finally {
    if (--lease.users === 0) {
      lease.ending = setTimeout(() => {
        leases.delete(threads);
        void lease.pool.close();
      }, LINGER_MS);
    }
  }
}

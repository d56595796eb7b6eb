import { expect, onTestFinished, test } from 'vitest';
import type { JobRequest } from '../../../../../src/host/api';
import { JobPool } from '../../../../../src/host/jobs/job-pool';
import { bracket } from '../../../../support/bracket';

const project = bracket();

function makePool(settings = {}) {
  const pool = new JobPool({ script: new URL('scripted-worker.js', import.meta.url), cores: 2, ...settings });
  onTestFinished(() => pool.close());
  function submit(studyId: string, lane: JobRequest['lane'] = 'solve') {
    const phases: string[] = [];
    const job = pool.solve({ project, studyId, lane }, ({ phase }) => phases.push(phase));
    const started = () => expect.poll(() => phases, { timeout: 30_000, interval: 5 }).toContain('started');
    return { ...job, phases, started };
  }
  return { pool, submit };
}

test('a hundred jobs in a row share one worker', async () => {
  const { submit } = makePool();
  const answers = new Set();
  for (let count = 0; count < 100; count++) answers.add(JSON.stringify(await submit('quick').answer));
  expect(answers.size).toBe(1);
});

test('Stop reaches a busy worker, which hands in its best', async () => {
  const job = makePool().submit('untilStopped');
  await job.started();
  job.stop();
  expect(await job.answer).toBe('best so far');
});

test('a worker that ignores Stop is terminated', async () => {
  const { submit } = makePool({ graceMs: 10 });
  const job = submit('deaf');
  await job.started();
  job.stop();
  expect(await job.answer).toBeNull();
  expect(await submit('quick').answer).toMatchObject({ threads: 2 });
});

test('batch jobs run one to a core and queue beyond that', async () => {
  const { submit } = makePool();
  const [first, second] = [submit('untilStopped', 'batch'), submit('untilStopped', 'batch')];
  const [dropped, last] = [submit('quick', 'batch'), submit('quick', 'batch')];
  await Promise.all([first.started(), second.started()]);
  expect(last.phases).toEqual(['Waiting for other jobs']);
  dropped.stop();
  first.stop();
  expect(await dropped.answer).toBeNull();
  expect(await last.answer).toMatchObject({ threads: 1 });
});

test('live analyses and plans pass long jobs, and closing ends those', async () => {
  const { pool, submit } = makePool();
  const long = (['solve', 'solve', 'batch', 'batch', 'batch'] as const).map((lane) => submit('deaf', lane));
  const [running, outdated, newest] = [1, 2, 3].map(() => submit('quick', 'live'));
  expect(await outdated.answer).toBeNull();
  for (const answer of [running.answer, newest.answer, pool.plan({ project, studyId: 'quick' })]) {
    expect(await answer).toMatchObject({ threads: 1 });
  }
  await pool.close();
  expect(await Promise.all(long.map((job) => job.answer))).toEqual([null, null, null, null, null]);
});

test.each([
  ['greedy', 'ran out of memory'],
  ['crash', 'fault of its own: boom'],
  ['exit', 'ended with code 3'],
])('a %s job is an error message, and the next job runs', async (behaviour, message) => {
  const { submit } = makePool({ heapMegabytes: 32 });
  await expect(submit(behaviour).answer).rejects.toThrow(message);
  expect(await submit('quick').answer).not.toBeNull();
});

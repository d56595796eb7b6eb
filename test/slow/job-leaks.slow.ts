import { readdirSync, readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { bytesInUse } from '../../solver/kernels/memory';
import { JobPool } from '../../src/host/jobs/job-pool';
import { readProject } from '../../src/model/read-project';
import { runStudy } from '../../src/study/run-study';
import { bracket } from '../support/bracket';
import { freshBundle } from '../support/bundle';

const bundle = freshBundle();
const MEBIBYTE = 2 ** 20;

test.runIf(process.platform === 'linux')('hundreds of solves leak neither threads nor memory', async () => {
  const pool = new JobPool({ script: new URL('job.worker.js', bundle.url) });
  onTestFinished(() => pool.close());
  const project = bracket({
    studies: [{ id: 'light', goal: 'min-volume', theory: 'plastic', limits: { stress: true } }],
  });
  async function afterHundred() {
    for (let count = 0; count < 100; count++) {
      const result = await pool.solve({ project, studyId: 'light', lane: 'solve' }, () => {}).answer;
      expect(result!.volume).toBeCloseTo((50 * 5 + 40 * 4) / 250e3, 6);
    }
    return { threads: readdirSync('/proc/self/task').length, memory: process.memoryUsage.rss() };
  }
  const early = await afterHundred();
  await afterHundred();
  const late = await afterHundred();
  expect(late.threads).toBeLessThanOrEqual(early.threads);
  expect(late.memory - early.memory).toBeLessThan(64 * MEBIBYTE);
});

test.each(readdirSync('examples/methods'))('%s gives back all of the kernel memory', async (name) => {
  const project = readProject(readFileSync(`examples/methods/${name}`));
  // Most end by themselves, and the rest are stopped, which is a path of its own.
  project.studies[0].options = { ...project.studies[0].options, timeLimit: 0.5 };
  const run = () => runStudy(project, project.studies[0].id, { threads: 1 });
  await run();
  const before = bytesInUse();
  await run();
  expect(bytesInUse()).toBeLessThanOrEqual(before);
});

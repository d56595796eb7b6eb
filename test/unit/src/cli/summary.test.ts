import { expect, test } from 'vitest';
import { summarise } from '../../../../src/cli/summary';
import type { Project } from '../../../../src/model/schema';
import { runStudy } from '../../../../src/study/run-study';
import { bracket, loadedBeam } from '../../../support/bracket';

async function summaryOf(project: Project) {
  const [study] = project.studies;
  return summarise({ project, study, result: await runStudy(project, study.id, { threads: 1 }) });
}

test('looks along a beam for the largest movement and force', async () => {
  const text = await summaryOf(loadedBeam());
  // 5·q·L⁴/(384·E·I), and all of the load along the beam at its pinned end.
  expect(text).toMatch(/Largest movement +10 mm along member beam/);
  expect(text).toMatch(/Largest force +8 kN in member beam/);
});

test('a check that fails by a hair leads the summary, and does not read as 100%', async () => {
  const limits = { volume: 0.013 / 1.00002 };
  const text = await summaryOf(bracket({ studies: [{ id: 'study', goal: 'analyse', limits }] }));
  expect(text).toContain('Analysed: fails its check.');
  expect(text).toContain('Check FAILED, utilisation 100.1%');
});

test('says that the figures of a case leave out the uncertainty', async () => {
  const uncertainty = { loads: { set: 'box', size: 6, patterns: 'all' } };
  const studies = [{ id: 'study', goal: 'analyse', uncertainty }];
  expect(await summaryOf(bracket({ studies }))).toContain('Case load, nominal');
});

import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readProject } from '../../../../src/model/read-project';
import { runStudy } from '../../../../src/study/run-study';

it.each([
  ['sizing/tower-25', 'lightest', { minimizer: 'l-bfgs', lineSearch: 'more-thuente' }],
  ['sizing/ten-bar', 'stress-I', { minimizer: 'trust-region' }],
  ['sizing/shape-18-bar', 'shape', {}],
  ['sizing/singular-4-bar', 'buckling', {}],
  ['feasible-directions/grid-3x3-max-frequency', 'highest', {}],
  ['frames/ten-beam', 'stiffest', {}],
])('agrees with sqp on %s (%s)', async (file, id, options) => {
  const project = readProject(readFileSync(`test/cases/${file}.kingpost`));
  const studies = project.studies.map((study) => ({ ...study, options }));
  const result = await runStudy({ ...project, studies }, id, { method: 'augmented-lagrangian' });
  const { objective } = await runStudy(project, id, { method: 'sqp' });
  expect(result).toMatchObject({ status: 'local-optimum', minimizer: options.minimizer ?? 'bfgs' });
  expect(result.objective / objective).toBeCloseTo(1, 4);
});

import { describe, expect, it } from 'vitest';
import { toProject } from '../../../../src/model/read-project';
import { TEMPLATES, type Template, type TemplateValues } from '../../../../src/model/templates';
import { planStudy } from '../../../../src/study/plan-study';
import { runStudy } from '../../../../src/study/run-study';
import { modelChecks } from '../../../support/model-checks';

/** The defaults, every other choice, and each count at its least and at an odd value. */
function variants({ parameters }: Template): TemplateValues[] {
  const others = parameters.flatMap((parameter): TemplateValues[] => {
    if (parameter.type === 'choice')
      return parameter.choices.slice(1).map(({ value }) => ({ [parameter.key]: value }));
    return parameter.integer ? [parameter.min, 5].map((value) => ({ [parameter.key]: value })) : [];
  });
  return [{}, ...others];
}

describe.each(TEMPLATES)('$label', (template) => {
  it.each(variants(template))('is valid, stable and ready to solve with %o', async (values) => {
    const project = toProject(template.build(values));
    expect(modelChecks(project)).toEqual([]);
    expect((await planStudy(project, 'lightest')).problems).toEqual([]);
    if (project.candidates) return;
    const { status, check } = await runStudy(project, 'analysis', { threads: 1 });
    expect([status, check.violations]).toEqual(['analysed', []]);
  });

  it('is the same structure in US units', () => {
    const [metric, imperial] = [template.build({}), template.build({}, { length: 'ft', force: 'kip' })];
    const reach = ({ nodes, grids }: typeof metric) =>
      Math.max(...nodes.flatMap(({ at }) => at), ...grids.flatMap(({ max }) => max));
    expect(modelChecks(toProject(imperial))).toEqual([]);
    expect(reach(imperial) * 0.3048).toBeCloseTo(reach(metric), 9);
  });
});

it('puts Pratt diagonals in tension and Howe diagonals in compression', async () => {
  const truss = TEMPLATES.find(({ id }) => id === 'truss')!;
  for (const [pattern, sign] of [
    ['pratt', 1],
    ['howe', -1],
  ] as const) {
    const project = truss.build({ pattern });
    const { axial } = (await runStudy(project, 'analysis', { threads: 1 })).cases.ULS;
    expect(project.members.slice(-6).map(({ id }) => Math.sign(axial[id]))).toEqual(Array(6).fill(sign));
  }
});

it('gives each inner node of a deck one bay of the load', () => {
  const [{ nodal }] = TEMPLATES[0].build({ hold: 'deck', span: 30, density: 10, force: 300 }).loadCases;
  expect(nodal!.map(({ force }) => force)).toEqual(Array(9).fill([0, -30]));
});

it('names a parameter that is out of range', () => {
  expect(() => TEMPLATES[0].build({ span: -1 })).toThrow('Length: must be from 0.1 m to 500 m');
  expect(() => TEMPLATES[0].build({ density: 2.5 })).toThrow('a whole number');
});

import { describe, expect, it } from 'vitest';
import { loadExamples } from '../../../../renderer/start/examples';
import { lineDrawing, SHEET } from '../../../../renderer/start/line-drawing';
import { TEMPLATES } from '../../../../src/model/templates';
import { planStudy } from '../../../../src/study/plan-study';
import { modelChecks } from '../../../support/model-checks';

const gallery = await loadExamples('gallery');
const examples = [...gallery, ...(await loadExamples('methods'))];

it('leads with the bridge', () => {
  expect(gallery[0].name).toBe('bridge');
});

describe.each(examples)('the example $name', ({ project }) => {
  it('has notes, no model error, and a method for every study', () => {
    expect(project.notes).toBeTruthy();
    expect(modelChecks(project).filter(({ severity }) => severity === 'error')).toEqual([]);
    expect(project.studies.flatMap(({ id }) => planStudy(project, id).problems)).toEqual([]);
  });
});

it('keeps every drawing on its sheet', () => {
  const subjects = [
    ...examples,
    ...TEMPLATES.map((template) => ({ project: template.build({}), design: undefined })),
  ];
  for (const { project, design } of subjects) {
    const { strokes, outlines, supports } = lineDrawing(project, design);
    const points = [...strokes.flatMap(({ from, to }) => [from, to]), ...outlines.flat(), ...supports];
    expect(points.length).toBeGreaterThan(2);
    expect(
      points.filter(([x, y]) => !(x > 0 && x < SHEET.width && y > 0 && y < SHEET.height)),
      project.name,
    ).toEqual([]);
  }
});

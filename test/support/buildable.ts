import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import type { BuildableDesign } from '../../src/model/buildable';
import { parseProject } from '../../src/model/read-project';
import { serialiseProject } from '../../src/model/write-project';
import { runStudy } from '../../src/study/run-study';

export const layoutCase = (name: string) =>
  parseProject(readFileSync(`test/cases/layout/${name}.kingpost`, 'utf8'));

/** The design saved, opened and analysed afresh: a mechanism would come back `unstable`. */
export async function analysed({ project, studyId }: BuildableDesign) {
  const opened = parseProject(serialiseProject(project));
  const { cases } = opened.studies.find(({ id }) => id === studyId)!;
  return runStudy({ ...opened, results: [], studies: [{ id: 'a', goal: 'analyse', cases }] }, 'a', {
    threads: 1,
  });
}

export async function expectSteelwork(design: BuildableDesign, series: RegExp) {
  const { project, result } = design;
  expect(project.members.length).toBeLessThanOrEqual(80);
  for (const { id } of project.members) {
    expect(result.members[id].section).toMatch(series);
    expect(result.codeCheck!.members[id].utilisation).toBeLessThanOrEqual(1);
  }
  expect(result.check).toMatchObject({ ok: true, warnings: [] });
  expect((await analysed(design)).status).toBe('analysed');
}

import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { requireDebianPackage } from '../../build/debian';
import { exportAs } from '../../src/formats/exporters';
import { projectFromResult } from '../../src/model/results/project-from-result';
import { parseProject } from '../../src/model/read-project';
import type { Project } from '../../src/model/schema';
import { caseIdsOf } from '../../src/model/studies/study-cases';
import { runStudy } from '../../src/study/run-study';
import { bracket } from '../support/bracket';
import { AWKWARD_NAMES, awkwardBracket, exportedAs, portal, stand } from '../support/export-models';
import { scratchFolder } from '../support/scratch';

const example = (name: string) => parseProject(readFileSync(`examples/${name}.kingpost`, 'utf8'));

const withAreas = (...areas: number[]) =>
  bracket({ members: bracket().members.map((member, k) => ({ ...member, area: areas[k] })) });

/** The rows that CalculiX prints under a heading, by step and node number. */
function printed(output: string, heading: string) {
  return output
    .split(/^ (?=[a-z])/m)
    .filter((block) => block.startsWith(heading))
    .map((block) => {
      const rows = block
        .trim()
        .split('\n')
        .slice(2)
        .map((row) => row.trim().split(/\s+/).map(Number));
      return new Map(rows.map(([node, ...values]) => [node, values]));
    });
}

/** The largest difference of any translation or, for a mechanism, reaction, as a share of the largest in its case. */
async function disagreement(project: Project, key: 'displacements' | 'reactions' = 'displacements') {
  const [study] = project.studies;
  const result = await runStudy(project, study.id, {});
  const { content, notes } = await exportAs('inp', { project, design: { studyId: study.id, result } });
  const folder = scratchFolder();
  writeFileSync(join(folder, 'deck.inp'), content);
  expect(execFileSync('ccx', ['deck'], { cwd: folder, encoding: 'utf8' })).not.toContain('*ERROR');
  const steps = printed(readFileSync(join(folder, 'deck.dat'), 'utf8'), key === 'reactions' ? 'forces' : key);
  const ids = caseIdsOf(project, study);
  expect(steps).toHaveLength(ids.length);
  const { nodes } = projectFromResult(project, result);
  const errors = ids.map((id, step) => {
    const pairs = nodes.flatMap((node, index) =>
      (result.cases[id][key][node.id] ?? [])
        .slice(0, project.dimension)
        .map((ours, axis) => [ours, steps[step].get(index + 1)![axis]]),
    );
    return Math.max(...pairs.map(([a, b]) => Math.abs(a - b))) / Math.max(...pairs.map(([a]) => Math.abs(a)));
  });
  return { error: Math.max(...errors), notes };
}

describe('CalculiX', () => {
  beforeAll(() => requireDebianPackage('calculix-ccx', 'command -v ccx'), 900_000);

  test.each<[string, () => Project]>([
    ['a plane truss with awkward names', awkwardBracket],
    ['a space truss in inches, with every load and support', () => stand('bar')],
    ['a plane frame with hinges, a tie and a rotational spring', portal],
    ['a space frame with every outline, and releases', () => stand('beam')],
    ['a sized tower', () => example('transmission-tower')],
    ['a roof', () => example('king-post-roof')],
    ['the optimised bridge', () => example('bridge')],
    ['numbers with many digits', () => withAreas(1e-5 / 7, 1e-5 / 3)],
    ['bars as thick as they are long', () => withAreas(20, 30)],
    ['a hair beside a stout bar', () => withAreas(1e-9, 0.1)],
  ])('reproduces the displacements of %s to 1e-4', async (_, project) => {
    expect((await disagreement(project())).error).toBeLessThan(1e-4);
  });

  test('solves a mechanism that no load drives, with the same reactions', async () => {
    const { nodes, members } = bracket();
    const halves = [
      { ...members[1], id: 'first', to: 'middle' },
      { ...members[1], id: 'second', from: 'middle' },
    ];
    const project = bracket({
      nodes: [...nodes, { id: 'middle', at: [2, 0] }],
      members: [members[0], ...halves],
      studies: [{ id: 'least', goal: 'min-volume', theory: 'plastic', limits: { stress: true } }],
    });
    const { error, notes } = await disagreement(project, 'reactions');
    expect(error).toBeLessThan(1e-4);
    expect(notes.join()).toContain('holds 1 more freedom');
  });
});

test('poppler reads every name and figure in the PDF, with codes for the characters that the font lacks', async () => {
  requireDebianPackage('poppler-utils', 'command -v pdftotext');
  const { content, notes } = await exportedAs('pdf', awkwardBracket(), 'analysis');
  const text = execFileSync('pdftotext', ['-layout', '-', '-'], { input: content, encoding: 'utf8' });
  for (const name of AWKWARD_NAMES.slice(0, -1).flatMap((name) => name.split('\n')))
    expect(text).toContain(name);
  expect(text).toContain('[U+6881]');
  expect(notes.join()).toContain('font lacks');
  expect(text).toMatch(/strut +-40\.00 +-20\.00/);
  const pages = text.split('\f').length - 1;
  expect(text).toContain(`Page ${pages} of ${pages}`);
});

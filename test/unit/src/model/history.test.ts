import { expect, it } from 'vitest';
import { changeUnits, move, remove } from '../../../../src/model/edits';
import { fingerprint } from '../../../../src/model/results/fingerprint';
import { commit, keepResults, redo, startHistory, undo, type History } from '../../../../src/model/history';
import { parseProject } from '../../../../src/model/read-project';
import type { Project } from '../../../../src/model/schema';
import { serialiseProject } from '../../../../src/model/write-project';
import { runStudy } from '../../../../src/study/run-study';
import { canopy, members, nodes } from './fixtures';

const nudge = (project: Project) => move(project, nodes('E'), [0, 0.5, 0]);

async function solved(history: History): Promise<History> {
  const { present } = history;
  const result = await runStudy(present, 'analysis', { threads: 1 });
  const saved = {
    id: 'r',
    study: 'analysis',
    label: 'r',
    fingerprint: fingerprint(present, 'analysis'),
    asked: present.studies[0],
    result,
  };
  return keepResults(history, [saved]);
}

it('makes no step of an edit that changes nothing, and drops the future at one that does', () => {
  const start = startHistory(canopy());
  expect(commit(start, 'Nothing', (project) => remove(project, members()))).toBe(start);
  const undone = undo(commit(start, 'Move', nudge));
  expect(undone.present).toBe(start.present);
  expect(undone.future.at(-1)?.label).toBe('Move');
  expect(commit(undone, 'Move again', nudge).future).toEqual([]);
  expect([undo(start), redo(start)]).toEqual([start, start]);
});

it('keeps a result through undo and redo, and keeps the redo through the result', async () => {
  const history = await solved(undo(commit(commit(startHistory(canopy()), 'First', nudge), 'Second', nudge)));
  expect([history.past.length, history.future.length]).toEqual([1, 1]);
  expect(undo(history).present.results).toEqual(history.present.results);
  expect(redo(history).present.results).toEqual(history.present.results);
});

it('brings back the results that an edit removed', async () => {
  const history = await solved(startHistory(canopy()));
  const undone = undo(
    commit(history, 'Delete studies', (project) => ({ ...project, studies: [], results: [] })),
  );
  expect(undone.present).toBe(history.present);
  expect(redo(undone).present.results).toEqual([]);
});

it('converts a result when undo changes the units under it', async () => {
  const inInches = commit(startHistory(canopy()), 'Units', (project) =>
    changeUnits(project, { length: 'in', force: 'lbf' }),
  );
  const { present } = undo(await solved(inInches));
  const direct = await runStudy(canopy(), 'analysis', { threads: 1 });
  expect(present.results[0].result.weight).toBeCloseTo(direct.weight!, 9);
  expect(present.results[0].fingerprint).toBe(fingerprint(present, 'analysis'));
});

it('fingerprints what the answer depends on, and nothing else', () => {
  const project = nudge(canopy());
  const print = fingerprint(project, 'analysis');
  const [analysis, design] = project.studies;
  const reordered = project.nodes.map(({ id, ...rest }) => ({ ...rest, id }));
  const same = [
    parseProject(serialiseProject(project)),
    { ...project, name: 'Other', notes: 'More', nodes: reordered },
    {
      ...project,
      studies: [
        { ...analysis, name: 'Named' },
        { ...design, jointCost: 1 },
      ],
    },
  ];
  expect(same.map((other) => fingerprint(other, 'analysis'))).toEqual([print, print, print]);
  const different = [
    project,
    move(project, nodes('E'), [1e-9, 0, 0]),
    { ...project, members: project.members.with(0, { ...project.members[0], from: 'C', to: 'A' }) },
    { ...project, units: { length: 'ft', force: 'kN' } as const },
    { ...project, combinations: [{ id: 'both', factors: { dead: 1.5, other: 1.35 } }] },
    { ...project, studies: [{ ...analysis, cases: [] }] },
  ];
  expect(new Set(different.map((other) => fingerprint(other, 'analysis'))).size).toBe(different.length);
});

it('sees the load cases behind a combination, but not those that the study leaves out', () => {
  const project = canopy();
  const [dead, other] = project.loadCases;
  const print = fingerprint(project, 'design');
  expect(fingerprint({ ...project, loadCases: [dead, other, { id: 'spare' }] }, 'design')).toBe(print);
  expect(fingerprint({ ...project, loadCases: [dead, { id: 'other' }] }, 'design')).not.toBe(print);
});

// Times edits of a large model against a deep copy of its members: npx tsx test/bench/edits.ts
import * as edits from '../../src/model/edits';
import { fingerprint } from '../../src/model/results/fingerprint';
import { commit, startHistory, undo } from '../../src/model/history';
import { selectionOf } from '../../src/model/selection';
import { shareAreaLoad } from '../../src/model/loads/share-area-load';
import { TEMPLATES } from '../../src/model/templates';
import { modelChecks } from '../support/model-checks';

const RUNS = 7;

const roof = TEMPLATES.find(({ id }) => id === 'space-grid')!.build({ along: 60, across: 52 });
const project = edits.copy(roof, selectionOf({ members: roof.members.map(({ id }) => id) }), [0, 0, 10]);
const some = selectionOf({ members: project.members.slice(0, 100).map(({ id }) => id) });
const all = selectionOf({ members: project.members.map(({ id }) => id) });
const node = selectionOf({ nodes: ['N500'] });

/** The least processor time of several runs, in milliseconds. */
function time(work: () => unknown): number {
  const runs = Array.from({ length: RUNS }, () => {
    const start = process.cpuUsage();
    work();
    const { user, system } = process.cpuUsage(start);
    return (user + system) / 1000;
  });
  return Math.min(...runs);
}

const WORK: Record<string, () => unknown> = {
  'add a member': () => edits.addMember(project, 'N1', [0, 0, 5]),
  'move a node': () => edits.move(project, node, [0, 0, 0.1]),
  'delete a node': () => edits.remove(project, node),
  'rename a node': () => edits.rename(project, 'node', 'N500', 'A'),
  'copy 100 members': () => edits.copy(project, some, [0, 0, 5]),
  'divide 100 members': () => edits.divide(project, some, 3),
  'merge nodes': () => edits.mergeNodes(project),
  'size every member': () => edits.changeMembers(project, all.members, { area: 0.003 }),
  'move every member': () => edits.move(project, all, [1, 0, 0]),
  'change the units': () => edits.changeUnits(project, { length: 'mm', force: 'N' }),
  'size 100 members, and undo': () =>
    undo(commit(startHistory(project), '', (p) => edits.changeMembers(p, some.members, { area: 1 }))),
  'size 100 members, and fingerprint': () =>
    fingerprint(edits.changeMembers(project, some.members, { area: 1 }), 'analysis'),
  'share an area load': () => shareAreaLoad(project, project.loadCases[1].area![0]),
  'check the model': () => modelChecks(project),
};

const baseline = time(() => structuredClone(project.members));
console.log(`${project.members.length} members; cloning them takes ${baseline.toFixed(0)} ms`);
for (const [name, work] of Object.entries(WORK)) {
  const taken = time(work);
  console.log(
    `${name.padEnd(36)}${taken.toFixed(1).padStart(7)} ms${(taken / baseline).toFixed(2).padStart(7)} clones`,
  );
}

import fc from 'fast-check';
import { freeze } from 'immer';
import { expect, it } from 'vitest';
import * as edits from '../../../../../src/model/edits';
import { outlineOf } from '../../../../../src/model/edits/outline';
import { freedomsOf } from '../../../../../src/model/freedoms';
import { commit, redo, startHistory, undo } from '../../../../../src/model/history';
import { InputError } from '../../../../../src/model/input-error';
import { presetMaterial } from '../../../../../src/model/materials';
import { allNodes } from '../../../../../src/model/nodes';
import { parseProject } from '../../../../../src/model/read-project';
import type { Project } from '../../../../../src/model/schema';
import { selectionOf } from '../../../../../src/model/selection';
import { TEMPLATES } from '../../../../../src/model/templates';
import { validateProject } from '../../../../../src/model/validate';
import { serialiseProject } from '../../../../../src/model/write-project';
import { seededRandom } from '../../../../../solver/linalg/random';
import { modelChecks } from '../../../../support/model-checks';
import { canopy } from '../fixtures';

/** Every edit, with arguments drawn from a small lattice and a few names so that they often collide. */
function editsOf(p: Project, random: () => number): Record<string, () => Project> {
  const whole = (count: number) => Math.floor(random() * count);
  const one = <Entry>(list: readonly Entry[]) => list[whole(list.length)];
  const idOf = (list: readonly { id: string }[]) => one(list)?.id ?? 'absent';
  const some = (list: readonly { id: string }[]) =>
    list.filter(() => random() < 3 / (list.length + 3)).map(({ id }) => id);
  const point = () => Array.from({ length: p.dimension }, () => whole(5));
  const box = () => ({ min: point(), max: point() });
  const picked = selectionOf({ nodes: some(allNodes(p)), members: some(p.members) });
  const [onNodes, onMembers, caseId] = [[...picked.nodes], [...picked.members], idOf(p.loadCases)];
  const turn = { centre: point(), angle: Math.PI / 2 };
  const name = one(['A', 'posts', 'dead', 'N7', 'M2', 'D1', 'D1:0,0', 'constructor']);
  const lists = {
    node: p.nodes,
    member: p.members,
    material: p.materials,
    section: p.sections,
    grid: p.grids,
    case: p.loadCases,
  };
  const kind = one(Object.keys(lists) as (keyof typeof lists)[]);
  return {
    addNode: () => edits.addNode(p, point()).project,
    addMember: () => edits.addMember(p, one(allNodes(p))?.id ?? point(), point()).project,
    move: () => edits.move(p, picked, point()),
    rotate: () => edits.rotate(p, picked, turn),
    array: () => edits.linearArray(p, picked, point(), 2, true),
    polar: () => edits.polarArray(p, picked, turn, 2, true),
    mirror: () => edits.mirror(p, picked, { point: point(), normal: point() }, random() < 0.5),
    divide: () => edits.divide(p, picked, 2 + whole(2)),
    merge: () => edits.mergeNodes(p, one([0, 1.1])),
    mend: () => one(modelChecks(p).flatMap(({ fix }) => fix ?? []))?.edit(p) ?? p,
    reverse: () => edits.reverseMembers(p, picked.members),
    remove: () => edits.remove(p, picked),
    rename: () => edits.rename(p, kind, idOf(lists[kind]), name),
    addGrid: () => edits.addGrid(p, box()).project,
    regrid: () => edits.changeGrid(p, idOf(p.grids), { divisions: point() }),
    resize: () => edits.changeGrid(p, idOf(p.grids), { max: point() }),
    removeGrid: () => edits.removeGrid(p, idOf(p.grids)),
    addVoid: () => edits.addVoid(p, box()),
    removeCandidates: () => edits.removeCandidates(p),
    support: () =>
      edits.changeSupports(p, onNodes, () => ({ fix: freedomsOf(p.dimension).filter(() => random() < 0.5) })),
    mass: () => edits.setMass(p, picked.nodes, whole(2)),
    group: () =>
      edits.changeMembers(p, picked.members, {
        group: one([name, undefined]),
        type: one(['bar', 'beam'] as const),
      }),
    addMaterial: () => edits.addMaterial(p, presetMaterial('timber', p.units)).project,
    removeMaterial: () => edits.removeMaterial(p, idOf(p.materials), idOf(p.materials)),
    removeSection: () => edits.removeSection(p, idOf(p.sections)),
    nodal: () =>
      edits.addLoads(
        p,
        caseId,
        'nodal',
        onNodes.map((node) => ({ node, force: point() })),
      ),
    line: () =>
      edits.addLoads(
        p,
        caseId,
        'distributed',
        onMembers.map((member) => ({ member, force: point(), endForce: point(), span: [0.25, 0.5] })),
      ),
    area: () =>
      edits.addLoads(p, caseId, 'area', [{ corners: outlineOf(p, onNodes.slice(0, 3)), force: point() }]),
    settle: () =>
      edits.addLoads(p, caseId, 'settlements', [
        { node: one(p.supports)?.node ?? 'absent', displacement: { y: 1 } },
      ]),
    addCase: () => edits.addLoadCase(p, one(p.loadCases)).project,
    combine: () => edits.addCombination(p).project,
    removeCase: () => edits.removeCase(p, idOf([...p.loadCases, ...p.combinations])),
    units: () =>
      edits.changeUnits(p, { length: one(['m', 'ft'] as const), force: one(['kN', 'lbf'] as const) }),
  };
}

it('leaves a valid project after any run of edits, and undoes and redoes it exactly', () => {
  const unused = new Set(Object.keys(editsOf(canopy(), () => 0)));
  const starts = [canopy(), TEMPLATES[0].build({ density: 4 }), TEMPLATES[2].build({ span: 4, panels: 4 })];
  fc.assert(
    fc.property(fc.constantFrom(...starts), fc.noShrink(fc.nat()), (start, seed) => {
      const random = seededRandom(seed);
      let history = startHistory(freeze(start, true));
      const versions = [start];
      for (let step = 0; step < 30; step++) {
        const choices = Object.entries(editsOf(history.present, random));
        const [label, edit] = choices[Math.floor(random() * choices.length)];
        try {
          history = commit(history, label, edit);
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
        }
        if (history.present === versions.at(-1)) continue;
        unused.delete(label);
        versions.push(freeze(history.present, true));
        expect(parseProject(serialiseProject(history.present)), label).toEqual(history.present);
        expect(validateProject(history.present), label).toEqual([]);
      }
      for (const version of versions.toReversed().slice(1))
        expect((history = undo(history)).present).toBe(version);
      for (const version of versions.slice(1)) expect((history = redo(history)).present).toBe(version);
    }),
    { seed: 3, numRuns: 40 },
  );
  expect([...unused]).toEqual([]);
});

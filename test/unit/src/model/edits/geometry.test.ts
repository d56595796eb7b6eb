import { describe, expect, it } from 'vitest';
import * as edits from '../../../../../src/model/edits';
import { emptyProject } from '../../../../../src/model/empty-project';
import { allNodes, nodesById } from '../../../../../src/model/nodes';
import type { Project } from '../../../../../src/model/schema';
import { selectionOf } from '../../../../../src/model/selection';
import { TEMPLATES } from '../../../../../src/model/templates';
import { runStudy } from '../../../../../src/study/run-study';
import { bracket } from '../../../../support/bracket';
import { modelChecks } from '../../../../support/model-checks';
import { canopy, everything, expectClose, members, nodes } from '../fixtures';

const analyse = (project: Project) => runStudy(project, 'analysis', { threads: 1 });
const places = (project: Project) => project.nodes.map(({ at }) => at);

describe('drawing', () => {
  it('reuses nodes and members, and joins a member that a new node lies on', () => {
    const first = edits.addMember(emptyProject(2, { length: 'mm', force: 'N' }), [0, 0], [4000, 0]);
    expect(first.project.members).toEqual([{ id: 'M1', from: 'N1', to: 'N2', material: 'S355', area: 2000 }]);
    expect(edits.addMember(first.project, [4000, 1e-6], 'N1')).toEqual(first);
    const { project } = edits.addMember(first.project, [1000, 0], [1000, 500]);
    expect(project.members.map(({ from, to }) => from + to)).toEqual(['N1N3', 'N3N2', 'N3N4']);
    expect(() => edits.addMember(project, 'N1', [0, 0])).toThrow('two different ends');
  });

  it('refuses a move that would leave a member no length', () => {
    expect(() => edits.move(bracket(), nodes('tip'), [-4, 0])).toThrow('"strut" would have no length');
  });
});

describe('copying', () => {
  it('joins copies to what is there, and doubles nothing', () => {
    const row = edits.linearArray(bracket(), members('strut'), [4, 0], 3);
    expect([row.nodes.length, row.members.length]).toEqual([6, 5]);
    expect(edits.copy(row, members('strut'), [4, 0])).toBe(row);
    const mirrored = edits.mirror(
      bracket(),
      members('tie', 'strut'),
      { point: [0, 0], normal: [2, 0] },
      true,
    );
    expect(places(mirrored).slice(3)).toEqual([[-4, 0]]);
  });

  it('closes a polar array on itself, at clean coordinates', () => {
    const star = edits.polarArray(bracket(), members('strut'), { centre: [0, 0], angle: Math.PI / 2 }, 4);
    expect(places(star).slice(3)).toEqual([
      [0, 4],
      [-4, 0],
      [0, -4],
    ]);
    expect(star.members).toHaveLength(5);
  });

  it('turns cross-sections with their members', async () => {
    const built = canopy({ supports: [{ node: 'A', fix: ['x', 'y', 'z', 'rx', 'ry', 'rz'] }] });
    const turned = edits.rotate(built, everything(built), { centre: [1, 1, 1], axis: [1, 2, 3], angle: 0.9 });
    expectClose((await analyse(turned)).frequencies!, (await analyse(built)).frequencies!, 1e-6);
  });
});

describe('edits that leave the response as it was', () => {
  const project = edits.changeLoads(canopy(), 'other', 'area', () => undefined);

  it.each<[string, Project]>([
    ['dividing a loaded, released beam', edits.divide(project, members('CD', 'AC'), 5)],
    ['splitting under a point load', edits.addNode(project, [2.4, 0, 3]).project],
    ['reversing members', edits.reverseMembers(project, new Set(['CD', 'EF', 'AF']))],
    ['renaming', edits.rename(edits.rename(project, 'node', 'C', 'corner'), 'member', 'CD', 'girder')],
  ])('%s', async (_, edited) => {
    const [before, after] = [(await analyse(project)).cases.both, (await analyse(edited)).cases.both];
    expectClose(after.displacements.E, before.displacements.E, 1e-7);
    expectClose(after.reactions.A, before.reactions.A, 1e-7);
  });

  it('changing the units, which converts the results alike', async () => {
    const asked = canopy().studies[0];
    const solved = {
      ...canopy(),
      results: [
        { id: 'r', study: 'analysis', label: '', fingerprint: '', asked, result: await analyse(canopy()) },
      ],
    };
    const converted = edits.changeUnits(solved, { length: 'in', force: 'lbf' });
    const [carried, fresh] = [converted.results[0].result, await analyse(converted)];
    const figures = ({
      volume,
      weight,
      compliance,
      frequencies,
      cases: { both },
      members: { CD },
      nodes: { E },
    }: typeof fresh) =>
      [
        volume,
        weight,
        compliance,
        frequencies,
        both.displacements.E,
        both.reactions.A,
        both.stress.CD,
        both.beams!.DE.momentZ[0],
        CD.area,
        E.at,
      ].flat() as number[];
    figures(carried).forEach((value, index) => expectClose([value], [figures(fresh)[index]], 1e-6));
    const { limits, move, uncertainty } = converted.studies[1];
    expectClose(
      limits!.displacement!.map(({ max }) => max),
      [0.02 / 0.0254, 0.01],
    );
    expectClose([move![0].range], [0.5 / 0.0254]);
    expect(uncertainty!.loads).toMatchObject({
      size: 1,
      patterns: [[{ force: [expect.closeTo(224.809, 3), 0, 0] }], {}],
    });
  });
});

it('adds up the masses, supports and loads of merged nodes', () => {
  const split = bracket({
    nodes: [
      ...bracket().nodes.map((node) => ({ ...node, mass: 1 })),
      { id: 'near', at: [0, 0.001], mass: 2 },
    ],
    supports: [
      { node: 'foot', fix: ['x'], springs: { y: 5 } },
      { node: 'near', fix: ['rz'], springs: { y: 7 } },
    ],
    loadCases: [{ id: 'load', nodal: [{ node: 'near', force: [1, 0] }] }],
  });
  expect(edits.mergeNodes(split)).toBe(split);
  expect(edits.mergeNodes(split, 0.01)).toMatchObject({
    nodes: [{}, {}, { id: 'foot', mass: 3 }],
    supports: [{ node: 'foot', fix: ['x', 'rz'], springs: { y: 12 } }],
    loadCases: [{ nodal: [{ node: 'foot' }] }],
  });
});

describe('design domains', () => {
  const domain = TEMPLATES[0].build({ span: 6, height: 3, density: 4 });
  const attached = (project: Project) =>
    [...project.supports, ...project.loadCases[0].nodal!].map(({ node }) => nodesById(project).get(node)!.at);

  it('keeps supports and loads in place through any change of grid, and takes them back onto it', () => {
    const odd = edits.changeGrid(domain, 'D1', { divisions: [5, 3] });
    const shrunk = edits.changeGrid(odd, 'D1', { min: [1, 0], max: [5, 2] });
    const voided = edits.addVoid(domain, { min: [5, 1], max: [7, 2] });
    for (const project of [odd, shrunk, voided])
      expect([attached(project), modelChecks(project)]).toEqual([attached(domain), []]);
    expect(odd.nodes).toHaveLength(2);
    expect(edits.changeGrid(shrunk, 'D1', domain.grids[0])).toEqual(domain);
    expect(edits.setVoids(voided, [])).toEqual(domain);
  });

  it('moves whole, and lists its nodes when one is singled out', () => {
    const all = selectionOf({ nodes: allNodes(domain).map(({ id }) => id) });
    expect(edits.move(domain, all, [1, 2]).grids).toMatchObject([{ min: [1, 2], max: [7, 5] }]);
    const weighted = edits.setMass(domain, new Set(['D1:4,1']), 3);
    expect([weighted.grids, attached(weighted), nodesById(weighted).get('D1:4,1')?.mass]).toEqual([
      [],
      attached(domain),
      3,
    ]);
    expect(edits.remove(domain, nodes('D1:2,2')).nodes).toHaveLength(14);
  });

  it('refuses a grid that is too fine or inside out', () => {
    expect(() => edits.changeGrid(domain, 'D1', { divisions: [5000, 5000] })).toThrow(
      'the limit is 1,000,000',
    );
    expect(() => edits.changeGrid(domain, 'D1', { max: [-1, 3] })).toThrow('along x');
  });
});

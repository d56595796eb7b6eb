import fc from 'fast-check';
import { expect, test } from 'vitest';
import { exportAs } from '../../../../src/formats/exporters';
import type { Project } from '../../../../src/model/schema';
import { FORCE_UNITS, FREEDOMS, LENGTH_UNITS } from '../../../../src/model/schema/basics';
import { runStudy } from '../../../../src/study/run-study';
import { bracket } from '../../../support/bracket';
import { imported } from '../../../support/import-samples';

const RUNS = Number(process.env.KINGPOST_RUNS ?? 12);
// prettier-ignore
const AWKWARD = [
  '=1+1', "'=1", '<b>x</b>', '"q"', 'a\nb', 'a\r\nb', 'a\rb', ' a', 'a ', "'", '007', '7', '1,5', 'a;b', 'a\tb', '_x0041_', '_x000D_',
  '%%d ^J \\U+0041', '梁', '😀', 'a\u0308', 'x', 'y', 'i', 'j', 'N1', 'N2', 'From', 'To', 'Total', '# a', '-', 'a', 'A', 'LABELS', 'constructor', '&amp;', '[1]',
];
const name = fc.oneof(
  { arbitrary: fc.constantFrom(...AWKWARD), weight: 3 },
  fc.string({ minLength: 1, maxLength: 6 }).filter((text) => text !== '__proto__'),
);
const names = (count: number) => fc.uniqueArray(name, { minLength: count, maxLength: count });
const positive = fc.double({ min: 1e-6, max: 1e9, noNaN: true });
const signed = fc.tuple(positive, fc.constantFrom(1, -1, 0)).map(([size, sign]) => size * sign + 0);
const some = <Value>(value: fc.Arbitrary<Value>) => fc.option(value, { nil: undefined, freq: 2 });
const few = <Value>(value: fc.Arbitrary<Value>) => some(fc.array(value, { minLength: 1, maxLength: 2 }));

function projects(dimension: 2 | 3, [nodes, members, materials, sections, cases]: string[][]) {
  const vector = fc.array(signed, { minLength: dimension, maxLength: dimension });
  const moment = some<number | number[]>(dimension === 2 ? signed : vector);
  const freedoms = fc.subarray(dimension === 2 ? ['x', 'y', 'rz'] : [...FREEDOMS]);
  const [node, member] = [fc.constantFrom(...nodes), fc.constantFrom(...members)];
  const each = <Value>(
    ids: string[],
    fields: (index: number) => Record<string, fc.Arbitrary<Value | unknown>>,
  ) => fc.tuple(...ids.map((id, index) => fc.record({ id: fc.constant(id), ...fields(index) })));
  const shapes = [
    { shape: 'tube', ratio: 20.5 },
    { shape: 'law', inertia: [0, 1 / 3, 2] },
    { shape: 'fixed', Iz: 1e-7 / 3, Iy: 2, J: 3 },
    { shape: 'catalogue', name: 'HSS6x6x1/4' },
    { shape: 'catalogue', name: sections[0], catalogue: sections[1] },
  ];
  return fc.record({
    name,
    notes: some(name),
    dimension: fc.constant(dimension),
    units: fc.record({ length: fc.constantFrom(...LENGTH_UNITS), force: fc.constantFrom(...FORCE_UNITS) }),
    materials: each(materials, () => ({
      E: positive,
      G: some(positive),
      yield: some(positive),
      unitWeight: some(positive),
      expansion: some(signed),
    })),
    sections: fc.constant(shapes.map((shape, index) => ({ id: sections[index], ...shape }))),
    catalogues: fc.constant([
      {
        id: sections[1],
        sections: [{ name: sections[0], outline: 'round', size: 0.1, wall: 0.01, hotFinished: true }],
      },
    ]),
    nodes: each(nodes, (index) => ({
      at: fc
        .double({ min: 0.1, max: 0.4, noNaN: true })
        .map((off) => [index + off, index ** 2, off * (index % 2)].slice(0, dimension)),
      mass: some(positive),
    })),
    members: each(members, (index) => ({
      from: fc.constant(nodes[index % 4]),
      to: fc.constant(nodes[(index + 1) % 4]),
      material: fc.constant(materials[index % 2]),
      section: fc.constant(sections[index]),
      // A catalogue section sets the area.
      area: index === 3 || index === 4 ? fc.constant(undefined) : some(positive),
      group: some(name),
      minArea: some(fc.constant(1e-7)),
      bucklingFactor: some(positive),
      type: index % 2 ? fc.constant('beam') : fc.constant(undefined),
      up: some(fc.constant([-1, 0, 0].slice(0, dimension))),
      releases: some(fc.constant({ to: ['rz'] })),
    })),
    supports: fc.tuple(
      fc.record({ node: fc.constant(nodes[0]), fix: fc.constant(['x', 'y']) }),
      fc.record({
        node,
        fix: freedoms,
        springs: some(fc.record({ rz: positive })),
        normal: some(fc.constant([1, 2, 3].slice(0, dimension))),
      }),
    ),
    loadCases: each(cases.slice(0, 2), () => ({
      selfWeight: some(fc.constant(true)),
      lumped: some(fc.constant(true)),
      nodal: few(fc.record({ node, force: vector, moment })),
      distributed: few(
        fc.record({ member, force: vector, endForce: some(vector), span: some(fc.constant([0.125, 0.7])) }),
      ),
      point: few(fc.record({ member, at: fc.constant(1 / 3), force: vector, moment })),
      area: few(fc.record({ corners: fc.constant(nodes.slice(1)), force: vector })),
      settlements: few(fc.record({ node: fc.constant(nodes[0]), displacement: fc.record({ y: signed }) })),
      temperature: few(fc.record({ member, change: signed })),
    })),
    combinations: each([cases[2]], () => ({ factors: signed.map((factor) => ({ [cases[1]]: factor })) })),
  });
}

const anyProject = fc
  .tuple(fc.constantFrom<2 | 3>(2, 3), fc.tuple(names(4), names(6), names(2), names(5), names(3)))
  .chain(([dimension, ids]) => projects(dimension, ids))
  .map((parts) => bracket(JSON.parse(JSON.stringify({ ...parts, studies: [] }))));

async function again(extension: string, project: Project) {
  return (await imported(`a.${extension}`, (await exportAs(extension, { project })).content)).project;
}

test.each(['csv', 'xlsx'])('%s gives back the whole model, to the last digit', (extension) =>
  fc.assert(
    fc.asyncProperty(anyProject, async (project) => {
      const back = await again(extension, project);
      for (const index of [3, 4]) delete back.members[index].area;
      expect({ ...back, studies: [] }).toEqual(project);
    }),
    { seed: 1, numRuns: RUNS, endOnFailure: true },
  ),
);

test('DXF gives back the members, their properties and the supports', () =>
  fc.assert(
    fc.asyncProperty(anyProject, async (project) => {
      const { units, dimension, members, materials, sections, catalogues, supports } = project;
      const nodes = project.nodes.map(({ id, at }) => ({ id, at }));
      const back = await again('dxf', project);
      expect(back).toEqual({
        ...back,
        units,
        dimension,
        nodes,
        members,
        materials,
        sections,
        catalogues,
        supports,
      });
    }),
    { seed: 2, numRuns: RUNS, endOnFailure: true },
  ));

test('a line that was copied to a layer named after a section takes that section and a new name', async () => {
  const text = String((await exportAs('dxf', { project: bracket() })).content);
  const [original] = /0\nLINE\n[^]*?(?=0\nLINE\n)/.exec(text)!;
  const copy = original.replace('MEMBERS', 'SHS 80x4').replace('\n11\n4\n', '\n11\n8\n');
  const { project } = await imported(
    'a.dxf',
    text.replace(original, () => original + copy),
  );
  expect(project.members[1]).toMatchObject({ id: 'M1', from: 'top', to: 'N1', section: 'SHS 80x4' });
});

test.each(['csv', 'xlsx'])('the results in %s are not taken for input', async (extension) => {
  const project = bracket({ members: bracket().members.map((member) => ({ ...member, type: 'beam' })) });
  const design = { studyId: 'analysis', result: await runStudy(project, 'analysis', {}) };
  const back = await imported(`a.${extension}`, (await exportAs(extension, { project, design })).content);
  expect({ ...back.project, studies: project.studies }).toEqual(project);
  expect(back.notes).toContain('5 tables of results');
  expect(back.assumed).toEqual([]);
});

import { utils, write } from '@e965/xlsx';
import { describe, expect, test } from 'vitest';
import { importFiles } from '../../../../src/formats/importers';
import { runStudy } from '../../../../src/study/run-study';
import { imported, ROOF } from '../../../support/import-samples';

const model = async (content: string | Uint8Array) => (await imported('roof.csv', content)).project;
const [NODES, MEMBERS, LOADS] = ROOF.replace('Roof truss\n', '').split('\n\n');

test('blocks in one file give a model that can be solved', async () => {
  const { project, leftOut } = await imported('roof.csv', ROOF);
  expect(project).toMatchObject({
    name: 'roof',
    units: { length: 'mm', force: 'kN' },
    dimension: 2,
    materials: [{ id: 'S235', E: 210 }],
    members: [{ area: 1000 }, { area: 1250 }, {}],
  });
  expect(leftOut).toEqual(['1 line in no table: line 1 "Roof truss".']);
  expect((await runStudy(project, 'analysis', {})).cases.snow.axial[1]).toBeCloseTo(20, 9);
});

describe('the same model comes from', () => {
  test('sheets, or several files', async () => {
    const book = utils.book_new();
    for (const text of [MEMBERS, LOADS, NODES]) {
      const rows = text.split('\n').map((row) => row.split(',').map((cell) => Number(cell || NaN) || cell));
      utils.book_append_sheet(book, utils.aoa_to_sheet(rows));
    }
    const clean = await model(ROOF);
    expect((await imported('roof.xlsx', write(book, { type: 'buffer' }))).project).toEqual(clean);
    const files = Object.entries({ roof: MEMBERS, b: NODES, c: LOADS }).map(([name, text]) => ({
      name: `${name}.csv`,
      bytes: Buffer.from(text),
    }));
    expect((await importFiles(files)).project).toEqual(clean);
    files[0].bytes = Buffer.from(MEMBERS.replace('B,C', 'B,D'));
    await expect(importFiles(files)).rejects.toThrow('roof.csv, line 4, column "To": there is no node "D"');
  });

  test.each([
    ['a German spreadsheet', ROOF.replaceAll(',', ';').replaceAll('12.5', '12,5').replace('4000', '4.000')],
    [
      'other headings and case',
      ROOF.replace('Member,From,To', 'ELEMENT,Node i,Node j').replace('A,C', 'a,c'),
    ],
    ['no gaps between the blocks', ROOF.replaceAll('\n\n', '\n')],
    ['a gap after each line', ROOF.replaceAll('\n', '\n,,,\n')],
    ['units in the title', ROOF.replaceAll(' [mm]', '').replace('truss', 'truss of 4 m (all in mm)')],
    [
      'a titled table of flags',
      `${ROOF.replace(/,(Support|pinned|roller)/g, '')}\nSupports\nNode,X,Y\nA,1,1\nB,0,1`,
    ],
    ['reactions, which are not loads', `${ROOF}\nReactions\nNode,Fx,Fy\nA,0,15`],
  ])('%s', async (_, text) => expect(await model(text)).toEqual(await model(ROOF)));
});

test('members by their end coordinates share nodes', async () => {
  const { nodes, members, dimension, units } = await model(
    'x1_ft,y1,z1,x2,y2,z2\n0,0,0,4,0,3\n4,0,3.0000001,4,5,0',
  );
  expect([nodes.length, dimension, units.length]).toEqual([3, 3, 'ft']);
  expect(members).toMatchObject([{ id: 'M1', to: 'N2' }, { from: 'N2' }]);
});

test('materials and sections come from their own tables, or from columns of the members', async () => {
  const { project, notes } = await imported(
    'a.csv',
    `Node,X [m],Y [m]\ni,0,0\nj,1,0\nk,1,1
Member,From,To,Type,Material,Section,E [GPa],I [cm4]\na,i,j,beam,oak,joist\nb,j,k,truss,oak,SHS 100x5\nc,i,k,brace,,,70,5
Material,E [N/mm2],Density\noak,11000,700
Section,A [mm2],Iz [mm4]\njoist,5000,4e6`,
  );
  expect(project.materials).toEqual([
    { id: 'oak', E: 11e6, unitWeight: 6.864655 },
    { id: 'Material', E: 70e6 },
  ]);
  expect(project.sections).toMatchObject([{ Iz: 4e-6 }, { shape: 'catalogue' }, { Iz: 5e-8 }]);
  expect(project.members.map(({ type, area }) => [type, area])).toEqual([
    ['beam', 0.005],
    [undefined, undefined],
    ['beam', 0.002],
  ]);
  for (const words of ['"Density" names no unit, and was read in kg/m³', '"brace"', '2000 mm² for 1 member'])
    expect(notes).toContain(words);
});

test('members between nodes named I, J, N1 and N2 are not taken for headings', async () => {
  const nodes = 'Node,X,Y\nI,0,0\nJ,1,0\nN1,1,1\nN2,0,1\n';
  const { members } = await model(
    `${nodes}Bar,i,j,Type\nA,I,J,bar\n\nE,N1,N2,beam\nBar,i,j,Type\nC,J,N1,bar`,
  );
  expect(members.map(({ id }) => id)).toEqual(['A', 'E', 'C']);
});

test('J is the far node, unless another heading is', async () => {
  const nodes = 'Node,X,Y,Z\n1,0,0,0\n2,1,1,1\n\n';
  expect((await model(`${nodes}i,j\n1,2`)).members[0].to).toBe('2');
  expect((await model(`${nodes}From,To,Iz,Iy,J\n1,2,3,4,5`)).sections).toMatchObject([
    { Iz: 3, Iy: 4, J: 5 },
  ]);
});

test('a modulus in the wrong unit is pointed out, and a load across the plane makes the model 3D', async () => {
  const { notes, project } = await imported('a.csv', 'id,x,y,Fz\n1,0,0,0\n2,1,0,5\n\nfrom,to,E\n1,2,210000');
  expect(notes).toContain('comes to 0.21 GPa, which is unlikely');
  expect(project).toMatchObject({ dimension: 3, loadCases: [{ nodal: [{ node: '2', force: [0, 0, 5] }] }] });
});

test.each([
  ['C,2000', 'B,2000', 'line 5: node "B" is given twice, first on line 4'],
  ['2000,1500', '2000,', 'line 5, column "Y [mm]": needs a number'],
  ['2000,1500', '2000,15OO', 'line 5, column "Y [mm]"'],
  ['roller', 'sliding', '"sliding" is not pinned, fixed, roller'],
  ['1,A,B,10', '1,A,B,-10', 'line 8, area: must be at least 0'],
  ['1,A,B', '1,A,A', 'line 8: has no length'],
  [NODES, '', 'no table of nodes was found'],
  [/[^]*/, '1,0,0\n2,1,0', 'Nodes need the headings'],
])('%s as %s is refused', (old, changed, message) =>
  expect(model(ROOF.replace(old, changed))).rejects.toThrow(message),
);

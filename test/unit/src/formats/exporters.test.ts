import { read, utils } from '@e965/xlsx';
import DxfParser, { type ILineEntity, type ITextEntity } from 'dxf-parser';
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { requireDebianPackage } from '../../../../build/debian';
import { exportAs, exporterFor } from '../../../../src/formats/exporters';
import { parseProject } from '../../../../src/model/read-project';
import type { Project } from '../../../../src/model/schema';
import { runStudy } from '../../../../src/study/run-study';
import { bracket } from '../../../support/bracket';
import { exportedAs } from '../../../support/export-models';
import { scratchFolder } from '../../../support/scratch';

const AWKWARD = ['=1+1', '-2\n+3', ' @SUM(A1)', 'a;=b', '"q", <b>x</b>', '0\nEOF', '%%d ^J \\U+0041', '梁'];
const awkward = bracket({ members: AWKWARD.map((id) => ({ ...bracket().members[0], id })) });

async function exported(extension: string, project: Project, studyId?: string) {
  const design = studyId ? { studyId, result: await runStudy(project, studyId, {}) } : undefined;
  return String(await (await exporterFor(extension).load()).write({ project, design }));
}
const readDxf = (text: string) => new DxfParser().parseSync(text)!;
const readCsv = (text: string) =>
  Papa.parse<Record<string, string>>(text.split('\r\n\r\n')[0], {
    header: true,
    skipEmptyLines: true,
    delimiter: ',',
  }).data;

describe('DXF', () => {
  test('draws each member on the layer of its force, in the units of the file', async () => {
    const { header, entities, tables } = readDxf(await exported('dxf', bracket(), 'analysis'));
    expect(header.$INSUNITS).toBe(6);
    expect(entities.filter(({ type }) => type === 'LINE')).toMatchObject([
      {
        layer: 'TENSION',
        vertices: [
          { x: 0, y: 3 },
          { x: 4, y: 0 },
        ],
      },
      {
        layer: 'COMPRESSION',
        vertices: [
          { x: 0, y: 0 },
          { x: 4, y: 0 },
        ],
      },
    ]);
    expect(entities.filter(({ layer }) => layer === 'SUPPORTS')).toHaveLength(2);
    expect((entities.find(({ type }) => type === 'TEXT') as ITextEntity).text).toBe('tie: 1000 mm²');
    expect(tables.layer.layers).toMatchObject({ TENSION: { colorIndex: 1 }, LABELS: { frozen: true } });
  });

  test('a 3D model in inches keeps its height, with catalogue sections as layers', async () => {
    const project = bracket({
      units: { length: 'in', force: 'kip' },
      dimension: 3,
      sections: [{ id: 's', shape: 'catalogue', name: 'CHS 114.3x5' }],
      nodes: [
        { id: 'a', at: [0, 0, 0] },
        { id: 'b', at: [1, 2, 120] },
      ],
      members: [{ id: 'post', from: 'a', to: 'b', material: 'steel', section: 's' }],
      supports: [],
      loadCases: [],
    });
    const { header, entities } = readDxf(await exported('dxf', project));
    expect(header.$INSUNITS).toBe(1);
    expect(entities[0].layer).toBe('CHS 114.3x5');
    expect((entities[0] as ILineEntity).vertices[1]).toEqual({ x: 1, y: 2, z: 120 });
    const [row] = readCsv(await exported('csv', project));
    expect(Number(row['Area [in²]'])).toBeCloseTo((Math.PI * 109.3 * 5) / 25.4 ** 2, 8);
  });

  test('no name can break the file', async () => {
    const { entities } = readDxf(await exported('dxf', awkward));
    expect(entities.filter(({ type }) => type === 'TEXT')).toHaveLength(AWKWARD.length);
  });

  test('is clean under the audit of ezdxf', async () => {
    requireDebianPackage('python3-ezdxf', '/usr/bin/python3 -c "import ezdxf"');
    const path = join(scratchFolder(), 'out.dxf');
    writeFileSync(path, await exported('dxf', awkward, 'analysis'));
    const audit =
      'import sys, ezdxf.recover as r; d, a = r.readfile(sys.argv[1]); print([e.message for e in a.errors + a.fixes], len(d.modelspace().query("LINE")))';
    expect(spawnSync('/usr/bin/python3', ['-c', audit, path], { encoding: 'utf8' }).stdout.trim()).toBe(
      `[] ${AWKWARD.length}`,
    );
  });
});

describe('CSV', () => {
  test('gives each member with units, and a compression stays a number', async () => {
    const [tie, strut] = readCsv(await exported('csv', bracket(), 'analysis'));
    expect(tie).toMatchObject({
      Member: 'tie',
      'From y [m]': '3',
      'Length [m]': '5',
      'Area [m²]': '0.001',
      'Axial force load [kN]': '50',
    });
    expect(Number(tie['Mass [kg]'])).toBeCloseTo((77e3 * 0.005) / 9.80665, 6);
    expect(strut['Axial force load [kN]']).toBe('-40');
  });

  test('carries the verdict of its result', async () => {
    const failing = bracket({ studies: [{ id: 'tight', goal: 'analyse', limits: { volume: 0.001 } }] });
    expect(await exported('csv', failing, 'tight')).toContain('tight: Analysed: fails its check.');
  });

  test('names stay text', async () => {
    const text = await exported('csv', awkward);
    expect(readCsv(text).map((row) => row.Member)).toEqual(
      AWKWARD.map((name, index) => (index < 3 ? `'${name}` : name)),
    );
    expect(text).toContain('"a;=b"');
  });
});

test('a workbook has a sheet for each table, with names as text and totals that add up', async () => {
  const project = bracket({ members: [...awkward.members, bracket().members[1]] });
  const design = { studyId: 'analysis', result: await runStudy(project, 'analysis', {}) };
  const { Sheets } = read((await exportAs('xlsx', { project, design })).content);
  const rows = (name: string) => utils.sheet_to_json<Record<string, number>>(Sheets[name]);
  expect(Sheets.Members.A2).toMatchObject({ t: 's', v: '=1+1' });
  expect(Sheets.Members.A2.f).toBeUndefined();
  expect(rows('Member forces').at(-1)).toMatchObject({ Member: 'strut', 'Axial force [kN]': -40 });
  expect(rows('Reactions')[0]).toMatchObject({ Node: 'top', 'Reaction x [kN]': -40, 'Reaction y [kN]': 30 });
  expect(rows('Cut list')).toMatchObject([{ Count: 1 }, { Count: 8, 'Total length [m]': 40 }]);
  expect(rows('Mass summary').at(-1)!['Mass [kg]']).toBeCloseTo((77e3 * 0.048) / 9.80665, 6);
});

test.each(['dxf', 'ifc', 'glb', 'stl', 'inp'])(
  'a %s file carries the verdict of a result that fails',
  async (extension) => {
    const textWithin = async (volume) => {
      const project = bracket({ studies: [{ id: 's', goal: 'analyse', limits: { volume } }] });
      return Buffer.from((await exportedAs(extension, project, 's')).content).toString('latin1');
    };
    expect(await textWithin(0.001)).toContain('Analysed: fails its check. This is not a design to build.');
    expect(await textWithin(1)).not.toContain('not a design');
  },
);

test('an exported project opens, and analyses to the same forces', async () => {
  const project = parseProject(await exported('kingpost', bracket(), 'analysis'));
  expect((await runStudy(project, project.studies[0].id, {})).cases.load.axial.tie).toBeCloseTo(50, 8);
});

test('there is no empty drawing and no unknown format', async () => {
  await expect(exported('dxf', bracket({ members: [] }))).rejects.toThrow('there are none yet');
  expect(() => exporterFor('dwg')).toThrow('cannot export to ".dwg": use .');
});

import { describe, expect, test } from 'vitest';
import type { ImportOptions } from '../../../../src/formats/importing/importer';
import { block, dxf, imported, line } from '../../../support/import-samples';

async function drawn(parts: Parameters<typeof dxf>[0], options?: ImportOptions) {
  const result = await imported('plan.dxf', dxf(parts), options);
  const at = new Map(result.project.nodes.map((node) => [node.id, node.at]));
  return { ...result, ends: result.project.members.map(({ from, to }) => `${at.get(from)} ${at.get(to)}`) };
}

const FLIPPED = '210 0|220 0|230 -1';

describe('geometry', () => {
  test('a closed polyline gains an edge, and a bulge is made straight', async () => {
    const { ends, notes } = await drawn({
      entities: '0 LWPOLYLINE|70 1|10 0|20 0|42 0.5|91 7|10 4|20 0|10 4|20 3|0 LWPOLYLINE|10 9|20 9',
    });
    expect(ends).toEqual(['0,0 4,0', '4,0 4,3', '4,3 0,0']);
    expect(notes).toMatch(/1 LWPOLYLINE with fewer than two vertices[^]*1 bulged/);
  });

  test('an extrusion turns flat polylines, but not lines or 3D polylines', async () => {
    const vertices = '0 VERTEX|10 1|20 2|0 VERTEX|70 16|10 9|20 9|0 VERTEX|10 3|20 4';
    const { ends } = await drawn({
      entities: [
        `${line(1, 0, 2, 0)}|${FLIPPED}`,
        `0 LWPOLYLINE|38 5|10 1|20 2|10 3|20 4|${FLIPPED}`,
        `0 POLYLINE|30 6|${FLIPPED}|${vertices}|0 SEQEND`,
        `0 POLYLINE|70 8|${FLIPPED}|${vertices}`,
        '0 LWPOLYLINE|38 1|10 2|20 3|10 4|20 5|210 2|220 0|230 0',
      ].join('|'),
    });
    expect(ends).toEqual(['1,0,0 2,0,0', '-1,2,-5 -3,4,-5', '-1,2,-6 -3,4,-6', '1,2,0 3,4,0', '1,2,3 1,4,5']);
  });

  test('blocks are shifted, scaled, turned, nested and arrayed, and take the layer of their insertion', async () => {
    const { ends, project } = await drawn({
      blocks: `${block('bar', line(1, 1, 2, 1), '10 1|20 1')}|${block('pair', '0 INSERT|2 BAR|41 -2|43 0')}`,
      entities: `0 INSERT|8 web|2 pair|10 10|20 0|41 3|50 90|70 2|44 20|${line(0, 0, 1, 0, 'tie')}`,
    });
    expect(ends).toEqual(['10,0 10,-6', '10,20 10,14', '0,0 1,0']);
    expect(project.members.map(({ group }) => group)).toEqual(['web', 'web', 'tie']);
  });

  test('near ends merge, and all that is left out is counted', async () => {
    const { ends, leftOut } = await drawn({
      blocks: `${block('spare', line(0, 0, 9, 9))}|${block('*D1', line(0, 0, 8, 8))}`,
      entities: [
        line(0, 0, 4, 0),
        line(4.000001, 0, 4, 3),
        line(4, 0, 0, 0),
        line(2, 2, 2, 2),
        `${line(0, 0, 7, 7)}|67 1`,
        '0 DIMENSION|2 *D1|0 ARC|0 ARC|0 INSERT|2 gone|0 POLYLINE|70 64',
      ].join('|'),
    });
    expect(ends).toEqual(['0,0 4,0', '4,0 4,3']);
    expect(leftOut).toEqual([
      '1 object in paper space.',
      '1 block not inserted in model space: "spare".',
      'Not straight lines: 2 ARC, 1 DIMENSION, 1 INSERT of "gone", which is not in this file, 1 POLYLINE mesh.',
      '1 line of no length.',
      '1 line drawn over another.',
    ]);
  });

  test('a tee is flagged and split on request, and a crossing never', async () => {
    const entities = [line(0, 0, 4, 0), line(2, 0, 2, 3), line(0, 1, 4, 1)].join('|');
    expect(await drawn({ entities })).toMatchObject({ tees: 1, ends: { length: 3 } });
    const { ends } = await drawn({ entities }, { splitTees: true });
    expect(ends).toEqual(['0,0 2,0', '2,0 4,0', '2,0 2,3', '0,1 4,1']);
  });
});

test('units come from the header or the size, and can be overruled', async () => {
  const entities = line(0, 0, 6000, 0);
  const header = (code: number) => `9 $INSUNITS|70 ${code}`;
  expect((await drawn({ header: header(2), entities })).project.units).toEqual({
    length: 'ft',
    force: 'kip',
  });
  expect((await drawn({ header: header(14), entities })).ends).toEqual(['0,0 600,0']);
  expect((await drawn({ entities })).notes).toContain('its size suggests mm');
  const overruled = await drawn({ header: header(6), entities }, { units: { length: 'cm', force: 'kN' } });
  expect(overruled.ends).toEqual(['0,0 6000,0']);
  expect(overruled.notes).toContain('says that it is in m. Its numbers were read as cm');
});

test('layers give catalogue sections, groups or sections, and can be skipped', async () => {
  const parts = {
    tables: '0 LAYER|2 Grid|62 -7',
    entities: ['CHS_114.3x5', 'HSS6x6x1_4', 'Tr\\U+00E4ger', 'GRID']
      .map((name, y) => line(0, y, 1, y, name))
      .join('|'),
  };
  const read = async (options: ImportOptions) =>
    (await drawn(parts, options)).project.members.map(
      ({ section = '', group = '' }) => `${section}:${group}`,
    );
  expect(await read({})).toEqual(['CHS 114.3x5:', 'HSS6x6x1/4:', ':Träger', ':GRID']);
  expect(await read({ layers: 'sections', skipLayers: ['grid'] })).toEqual([
    'CHS 114.3x5:',
    'HSS6x6x1/4:',
    'Träger:',
  ]);
  expect((await drawn(parts)).notes).toContain('off or frozen are members too: "GRID"');
  await expect(read({ skipLayers: ['Grud'] })).rejects.toThrow('did you mean "GRID"');
});

test('CRLF, padded codes, a declared code page and binary DXF read as plain text does', async () => {
  const text = dxf({ header: '9 $DWGCODEPAGE|3 ANSI_1250', entities: line(0, 0, 1.5, 2, '\xb3uk') });
  const binary = (width: number) =>
    Buffer.concat([
      Buffer.from('AutoCAD Binary DXF\r\n\x1a\0'),
      ...[...text.matchAll(/(.*)\n(.*)\n/g)].flatMap(([, code, value]) => [
        Buffer.from([Number(code), 0].slice(0, width)),
        Number(code) >= 10
          ? Buffer.from(Float64Array.of(Number(value)).buffer)
          : Buffer.from(`${value}\0`, 'latin1'),
      ]),
    ]);
  const padded = Buffer.from(text.replace(/(.*)\n(.*)\n/g, '  $1\r\n$2\r\n'), 'latin1');
  for (const bytes of [padded, binary(1), binary(2)]) {
    const { project, layers } = await imported('a.dxf', bytes);
    expect([project.nodes[1].at, layers[0].name]).toEqual([[1.5, 2], 'łuk']);
  }
});

test.each([
  ['AC1032\0\0\0', 'this is a DWG drawing'],
  ['x,y\n1,2', 'line 1: "x,y" is no group code'],
  [dxf({ entities: line(0, 0, 1, 1) }).replace(/0\nENDSEC[^]*/, ''), 'cut short'],
  [dxf({ entities: '0 LINE|10 NaN' }), 'line 8: "NaN" in a LINE is not a number'],
  [dxf({ entities: '0 CIRCLE' }), 'no lines or polylines to import. Left out: Not straight lines: 1 CIRCLE'],
  [
    dxf({ blocks: block('a', '0 INSERT|2 a'), entities: '0 INSERT|2 a' }),
    'block "a": is inserted inside itself',
  ],
])('refusal %#', (content, message) => expect(imported('a.dxf', content)).rejects.toThrow(message));

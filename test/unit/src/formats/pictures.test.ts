import { expect, test } from 'vitest';
import { exportAs } from '../../../../src/formats/exporters';
import { bracket } from '../../../support/bracket';
import { awkwardBracket, exportedAs, stand, textsOf } from '../../../support/export-models';

test('a design is drawn by its forces, with loads, dimensions and a legend', async () => {
  const svg = String((await exportedAs('svg', bracket(), 'analysis')).content);
  expect(textsOf(svg)).toEqual(
    expect.arrayContaining(['30 kN', '4 m', '3 m', '50', '-40', 'Tension 50 kN', 'Compression -40 kN']),
  );
  const [strut, tie] = [...svg.matchAll(/stroke="rgb\((\d+),\d+,(\d+)\)" stroke-width="(.*?)"/g)].map(
    ([, red, blue, width]) => ({ isRed: +red > +blue, width: +width }),
  );
  expect([tie.isRed, strut.isRed]).toEqual([true, false]);
  expect((strut.width / tie.width) ** 2).toBeCloseTo(40 / 50, 2);
});

test('a model in space has four views, in the units asked for', async () => {
  const svg = String((await exportAs('svg', { project: stand('bar'), system: 'SI' })).content);
  expect(textsOf(svg)).toEqual(
    expect.arrayContaining(['Isometric', 'Plan', 'Elevation, x–z', 'Elevation, y–z', '3.302 m']),
  );
  expect(svg).not.toMatch(/NaN|undefined|Infinity/);
});

test.each(['=1+1', '<b>x</b>', `"it's" &`, '梁'])('the name %s stays text', async (id) => {
  const project = bracket({ members: [{ ...bracket().members[0], id: `${id}\n\u0007` }] });
  const svg = String((await exportedAs('svg', project)).content);
  expect(textsOf(svg)).toContain(`${id} \ufffd`);
  expect(svg).not.toContain('<b>');
});

test('a PNG is made, and tells of characters that its font lacks', async () => {
  const { content, notes } = await exportedAs('png', { ...awkwardBracket(), name: '<b>梁' });
  const bytes = Buffer.from(content);
  expect([bytes.toString('latin1', 1, 4), bytes.readUInt32BE(16)]).toEqual(['PNG', 2400]);
  expect(notes).toEqual([expect.stringContaining('font lacks')]);
});

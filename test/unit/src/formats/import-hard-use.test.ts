import { buildSync } from 'esbuild';
import fc from 'fast-check';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { constants, deflateRawSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { exportAs } from '../../../../src/formats/exporters';
import { InputError } from '../../../../src/model/input-error';
import { parseProject } from '../../../../src/model/read-project';
import { validateProject } from '../../../../src/model/validate';
import { serialiseProject } from '../../../../src/model/write-project';
import { bracket } from '../../../support/bracket';
import { scratchFolder } from '../../../support/scratch';
import { block, CANTILEVER, dxf, imported, line, ROOF } from '../../../support/import-samples';

const RUNS = Number(process.env.KINGPOST_RUNS ?? 100);
const exported = async (extension: string) =>
  Buffer.from((await exportAs(extension, { project: bracket() })).content);
const workbook = await exported('xlsx');
const SHEET = 'xl/worksheets/sheet1.xml';
const sheet = Buffer.from(unzipSync(workbook)[SHEET]);
const withSheet = (xml: Uint8Array) => zipSync({ ...unzipSync(workbook), [SHEET]: xml }, { level: 0 });

const DRAWING = dxf({
  header: '9 $INSUNITS|70 4',
  blocks: block('a', '0 POLYLINE|70 1|30 1|210 1|220 2|230 3|0 VERTEX|10 1|20 2|42 1|0 VERTEX|10 5|0 SEQEND'),
  entities: `${line(0, 0, 4, 0, 'SHS 50x4')}|0 LWPOLYLINE|10 2|20 0|10 2|20 3|0 INSERT|2 a|41 2|50 30|70 2|44 9`,
});

// prettier-ignore
const TOKENS = ['', '0', '-1', '1e308', '1e-320', '1e14', 'NaN', '999999999', '1,250', '"', '\n', ',', ';', '\0', '__proto__', 'constructor', 'A', 'x', 'INSERT', '['];

/** The sample with a few of its words replaced or bytes changed, and perhaps cut short. */
function damaged(sample: string | Buffer) {
  const words = Buffer.from(sample)
    .toString('latin1')
    .split(/([\w.-]+)/);
  const change = fc.tuple(
    fc.noBias(fc.nat(words.length - 1)),
    fc.oneof(
      fc.constantFrom(...TOKENS),
      fc.constantFrom(...words),
      fc.string({ unit: 'binary', maxLength: 2 }),
    ),
  );
  return fc
    .tuple(
      fc.array(change, { minLength: 1, maxLength: 3 }),
      fc.option(fc.nat(sample.length), { freq: 10 }).map((end) => (end && end % 8 === 0 ? end : undefined)),
    )
    .map(([changes, end]) =>
      Buffer.from(changes.reduce((all, [at, word]) => all.with(at, word), words).join(''), 'latin1').subarray(
        0,
        end,
      ),
    );
}

test.each<[string, fc.Arbitrary<Uint8Array>]>([
  ['drawing.dxf', damaged(DRAWING)],
  [
    'exported.dxf',
    damaged((await exported('dxf')).toString().replace(/^[^]*(?=0\nSECTION\n2\nENTITIES)/, '')),
  ],
  ['frame.3dd', damaged(CANTILEVER)],
  ['roof.csv', damaged(ROOF)],
  ['exported.csv', damaged(await exported('csv'))],
  ['archive.xlsx', damaged(workbook)],
  ['sheet.xlsx', damaged(sheet).map(withSheet)],
])('damage to %s gives a valid model or a message', async (name, samples) => {
  const noise = fc.tuple(
    fc.constantFrom('', 'AutoCAD Binary DXF\r\n\x1a\0', 'PK\x03\x04'),
    fc.uint8Array({ maxLength: 200 }),
  );
  const inputs = fc.oneof(
    { arbitrary: samples, weight: 9 },
    noise.map(([start, bytes]) => Buffer.concat([Buffer.from(start), bytes])),
  );
  const seen = new Set<string>();
  await fc.assert(
    fc.asyncProperty(inputs, fc.boolean(), async (bytes, flag) => {
      const outcome = await imported(name, bytes, { splitTees: flag, keepImposed: flag }).catch(
        (error) => error,
      );
      if (outcome instanceof Error && !(outcome instanceof InputError)) throw outcome;
      seen.add(outcome instanceof InputError ? 'message' : 'model');
      // JSON turns a NaN into null, which the reader refuses.
      if (outcome.project)
        expect(validateProject(parseProject(serialiseProject(outcome.project)))).toEqual([]);
    }),
    { seed: 3, numRuns: name.endsWith('xlsx') ? RUNS / 2 : RUNS, endOnFailure: true },
  );
  expect([...seen].sort()).toEqual(['message', 'model']);
});

/** A zip entry of 4 GiB of spaces, which claims to be of one byte. */
function zipBomb(): Buffer {
  const piece = deflateRawSync(Buffer.alloc(2 ** 22, ' '), { finishFlush: constants.Z_FULL_FLUSH });
  const header = Buffer.alloc(30);
  header.write('PK\x03\x04');
  header.writeUInt16LE(8, 8);
  header.writeUInt32LE(1024 * piece.length, 18);
  header.writeUInt32LE(1, 22);
  header.writeUInt16LE(SHEET.length, 26);
  return Buffer.concat([header, Buffer.from(SHEET), ...Array(1024).fill(piece)]);
}

test('files past the limits are refused in a heap of 100 MB', () => {
  const chain = (count: number, copies: number) =>
    dxf({
      blocks: Array.from({ length: count }, (_, level) =>
        block(
          `b${level}`,
          level === 0
            ? line(0, 0, 1, 1)
            : Array(copies)
                .fill(`0 INSERT|2 b${level - 1}`)
                .join('|'),
        ),
      ).join('|'),
      entities: `0 INSERT|2 b${count - 1}`,
    });
  const changed = (old: string | RegExp, added: string) =>
    withSheet(strToU8(sheet.toString().replace(old, added)));
  const farCells = Array.from(
    { length: 400 },
    (_, row) => `<row r="${row + 9}"><c r="XFD${row + 9}"><v>1</v></c></row>`,
  );
  const files: [string, string | Uint8Array, string][] = [
    ['doubling.dxf', chain(30, 4), 'more than the limit of 2,000,000 entities'],
    ['deep.dxf', chain(5000, 1), 'nest deeper than the limit of 32'],
    [
      'array.dxf',
      dxf({ blocks: block('a', '999 empty'), entities: '0 INSERT|2 a|70 1e9|71 1e9' }),
      'limit of 2,000,000',
    ],
    ['count.3dd', 'Title\n999999999\n', 'a whole number up to 1,000,000'],
    ['wide.csv', `x,y\n${','.repeat(6e6)}`, 'cells are more than the limit'],
    ['tall.csv', `x,y${'\n'.repeat(6e6)}`, 'cells are more than the limit'],
    ['headings.csv', 'x,y\n'.repeat(2e4), 'tables are more than the limit'],
    ['bomb.xlsx', zipBomb(), 'unpacks to more than the limit of 256 MiB'],
    [
      'far.xlsx',
      changed('</sheetData>', `${farCells.join('')}</sheetData>`),
      'cells are more than the limit',
    ],
    ['range.xlsx', changed(/<dimension[^>]*>/, '<dimension ref="A1:XFD1048576"/>'), '2 members'],
    [
      'link.xlsx',
      changed(
        '</sheetData>',
        '</sheetData><hyperlinks><hyperlink ref="A1:XFD1048576" location="A1"/></hyperlinks>',
      ),
      '2 members',
    ],
  ];
  const cwd = scratchFolder();
  for (const [name, content] of files) writeFileSync(join(cwd, name), content);
  const contents = `
    import { importFiles } from './src/formats/importers';
    for (const name of process.argv.slice(2))
      importFiles([{ name, bytes: require('node:fs').readFileSync(name) }])
        .then(({ project }) => name + ': ' + project.members.length + ' members', (error) => error.message)
        .then(console.log);`;
  buildSync({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    platform: 'node',
    mainFields: ['module', 'main'],
    outfile: join(cwd, 'read.cjs'),
  });
  const { stdout, stderr } = spawnSync(
    process.execPath,
    ['--max-old-space-size=100', 'read.cjs', ...files.map(([name]) => name)],
    {
      cwd,
      encoding: 'utf8',
      timeout: 100_000,
    },
  );
  expect(stderr).toBe('');
  for (const [name, , message] of files) expect(stdout).toMatch(new RegExp(`^${name}: .*${message}`, 'm'));
});

import { spawnSync } from 'node:child_process';
import { readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { writeProjectFile } from '../../src/host/files/write-project-file';
import { SIZE_LIMITS } from '../../src/model/size-limits';
import { bracket } from '../support/bracket';
import { freshBundle } from '../support/bundle';
import { scratchFolder } from '../support/scratch';

const bundle = freshBundle();
const [HEAP_MEGABYTES, CPU_SECONDS] = [768, 30];

const list = (count: number, entry: (index: number) => string) =>
  `[${Array.from({ length: count }, (_, index) => entry(index)).join()}]`;
const repeated = (count: number, entry: string) => `[${`${entry},`.repeat(count - 1)}${entry}]`;
const withField = (key: string, text: string) =>
  JSON.stringify({ ...bracket(), [key]: '?' }).replace('"?"', () => text);
const domain = (divisions: number, limits = {}) =>
  JSON.stringify({
    ...bracket(),
    grids: [{ id: 'g', min: [1, 1], max: [3, 3], divisions: [divisions, divisions] }],
    candidates: { material: 'steel', connect: 'all' },
    studies: [{ id: 's', goal: 'min-volume', theory: 'plastic', limits: { stress: true, ...limits } }],
  });

function expectRefusal(path: string, message: string) {
  const command = [process.execPath, `--max-old-space-size=${HEAP_MEGABYTES}`, join(bundle.folder, 'cli.js')];
  const { status, stderr } = spawnSync(
    'sh',
    ['-c', `ulimit -t ${CPU_SECONDS}; exec "$@"`, 'sh', ...command, 'solve', path],
    { encoding: 'utf8' },
  );
  expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringContaining(message) });
  expect(stderr.length).toBeLessThan(10_000);
}

describe.skipIf(process.platform === 'win32')('under a cap on memory and time', () => {
  const { entries, values, nodes, members, cases } = SIZE_LIMITS;
  test.each<[string, () => string]>([
    ['nested more than 64 levels deep', () => '['.repeat(5e7)],
    ['over the limit of 2,000,000 entries', () => withField('nodes', repeated(entries + 1, '{}'))],
    [
      'over the limit of 20,000,000 values',
      () => withField('nodes', repeated(values / 1e6 + 1, repeated(1e6, '[]'))),
    ],
    ['members[0].id: is missing', () => withField('members', repeated(entries, '{}'))],
    [
      'unknown field "k0"',
      () => withField('units', `{${list(1e6, (index) => `"k${index}":0`).slice(1, -1)}}`),
    ],
    [
      '1,000,001 nodes are more than',
      () =>
        withField(
          'nodes',
          list(nodes + 1, (index) => `{"id":"${index}","at":[0,0]}`),
        ),
    ],
    [
      '1,000,001 members are more than',
      () =>
        withField(
          'members',
          list(members + 1, (index) => `{"id":"${index}","from":"a","to":"b","material":"c"}`),
        ),
    ],
    [
      '10,001 load cases are more than',
      () =>
        withField(
          'loadCases',
          list(cases + 1, (index) => `{"id":"${index}"}`),
        ),
    ],
    ['use fewer divisions', () => domain(1e9)],
    ['candidate bars are more than the limit', () => domain(998)],
    ['a coarser grid) or no stability limit', () => domain(200, { stability: 1 })],
  ])('%s', (message, text) => {
    const path = join(scratchFolder(), 'a.kingpost');
    writeFileSync(path, text());
    expectRefusal(path, message);
  });

  test('a file that is too large is not read', () => {
    const path = join(scratchFolder(), 'a.kingpost');
    writeFileSync(path, '');
    truncateSync(path, 8 * SIZE_LIMITS.fileBytes);
    expectRefusal(path, 'over the limit of 256 MiB');
  });

  test('nor is a device that never ends', () => expectRefusal('/dev/zero', 'over the limit of 256 MiB'));
});

test('a save that could not be opened again leaves the old file', async () => {
  const path = join(scratchFolder(), 'a.kingpost');
  const old = await writeProjectFile(path, bracket());
  const notes = 'é'.repeat(SIZE_LIMITS.fileBytes / 2);
  await expect(writeProjectFile(path, { ...bracket(), notes })).rejects.toThrow('too large to open again');
  expect(readFileSync(path, 'utf8')).toBe(old);
});

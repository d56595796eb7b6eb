import {
  chmodSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeAtomically } from '../../../../../src/host/files/write-atomically';
import { scratchFolder } from '../../../../support/scratch';

const onWindows = process.platform === 'win32';

test.skipIf(onWindows)('writes through a link, keeps the mode and leaves no draft', async () => {
  const folder = scratchFolder();
  const [file, link] = [join(folder, 'file'), join(folder, 'link')];
  writeFileSync(file, 'old', { mode: 0o600 });
  symlinkSync(file, link);
  await writeAtomically(link, 'new');
  expect(readFileSync(file, 'utf8')).toBe('new');
  expect(lstatSync(link).isSymbolicLink()).toBe(true);
  expect(statSync(file).mode & 0o777).toBe(0o600);
  expect(readdirSync(folder).sort()).toEqual(['file', 'link']);
});

test('says why it cannot write', async () => {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'taken'));
  await expect(writeAtomically(join(folder, 'taken'), '')).rejects.toThrow(
    'taken: cannot be written: it is a folder',
  );
  await expect(writeAtomically(join(folder, 'gone/file'), '')).rejects.toThrow('no such file or folder');
});

test.skipIf(process.getuid?.() === 0)('respects a read-only file', async () => {
  const file = join(scratchFolder(), 'file');
  writeFileSync(file, 'old');
  chmodSync(file, 0o444);
  await expect(writeAtomically(file, 'new')).rejects.toThrow('read-only');
  expect(readFileSync(file, 'utf8')).toBe('old');
});

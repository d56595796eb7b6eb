import { spawnSync } from 'node:child_process';
import { readdirSync, renameSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Recovery } from '../../../../../src/host/files/recovery';
import { bracket } from '../../../../support/bracket';
import { scratchFolder } from '../../../../support/scratch';

const work = { project: bracket(), source: { path: '/jobs/bracket.kingpost', digest: 'abc' } };

async function twoWindows() {
  const folder = scratchFolder();
  const [owner, other] = [new Recovery(folder), new Recovery(folder)];
  await owner.keep(work);
  const [name] = readdirSync(folder);
  return { folder, owner, other, name, path: join(folder, name) };
}

test("a living window's work can be neither seen, taken nor discarded", async () => {
  const { other, name } = await twoWindows();
  expect(await other.list()).toEqual([]);
  await expect(other.take(name)).rejects.toThrow('another window');
  await expect(other.discard(name)).rejects.toThrow('another window');
});

test('the work of a process that has ended is offered, and only one window gets it', async () => {
  const { folder, other, name, path } = await twoWindows();
  const { pid } = spawnSync(process.execPath, ['--version']);
  renameSync(path, join(folder, name.replace(/^\d+/, String(pid))));
  const [offer] = await other.list();
  expect(offer).toMatchObject({ projectName: 'Bracket', fileName: 'bracket.kingpost' });

  const attempts = await Promise.allSettled([other.take(offer.id), new Recovery(folder).take(offer.id)]);
  expect(attempts.filter(({ status }) => status === 'fulfilled')).toEqual([
    { status: 'fulfilled', value: work },
  ]);
  expect(await new Recovery(folder).list()).toEqual([]);
});

test('a silent owner loses its claim, and writes its copy again when it wakes', async () => {
  vi.useFakeTimers({ toFake: ['setInterval'] });
  onTestFinished(() => void vi.useRealTimers());
  const { folder, other, name, path } = await twoWindows();
  utimesSync(path, new Date(0), new Date(0));
  await other.discard((await other.list())[0].id);
  expect(readdirSync(folder)).toEqual([]);
  vi.advanceTimersToNextTimer();
  await expect.poll(() => readdirSync(folder), { timeout: 30_000 }).toEqual([name]);
});

test('a save that follows an autosave at once leaves no copy', async () => {
  const { folder, owner } = await twoWindows();
  await Promise.all([owner.keep(work), owner.keep(undefined), owner.release()]);
  expect(readdirSync(folder)).toEqual([]);
});

test('a damaged copy does not hide the others', async () => {
  const { folder, owner, other } = await twoWindows();
  await owner.release();
  writeFileSync(join(folder, 'free_0.json'), '{ "savedAt": ');
  expect(await other.list()).toHaveLength(1);
});

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdirSync, readdirSync, readFileSync, watch, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { describe, expect, onTestFinished, test } from 'vitest';
import WebSocket from 'ws';
import type { FileRef, HostApi } from '../../src/host/api';
import { readProject } from '../../src/model/read-project';
import { connectRpc } from '../../src/model/rpc';
import { serialiseProject } from '../../src/model/write-project';
import { bracket } from '../support/bracket';
import { freshBundle } from '../support/bundle';
import { scratchFolder } from '../support/scratch';

const bundle = freshBundle();
/** Root ignores permissions, so the host then runs as nobody. */
const USER = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : {};

const revision = (number: number, bytes = 10) => bracket({ name: String(number), notes: 'x'.repeat(bytes) });

function workplace() {
  const root = scratchFolder();
  const [folder, data] = [join(root, 'projects'), join(root, 'data')];
  const path = join(folder, 'a.kingpost');
  for (const each of [folder, data]) mkdirSync(each);
  writeFileSync(path, serialiseProject(revision(0)));
  for (const each of [bundle.folder, root, folder, data, path]) chmodSync(each, 0o777);
  onTestFinished(() => chmodSync(folder, 0o777));

  /** `blocks` is the size past which no file can grow. */
  async function start(blocks: number | 'unlimited' = 'unlimited') {
    const command = [process.execPath, join(bundle.folder, 'cli.js'), 'serve', path];
    const child = spawn('sh', ['-c', `ulimit -f ${blocks}; exec "$@"`, 'sh', ...command], {
      ...USER,
      cwd: folder,
      env: { ...process.env, KINGPOST_DATA: data },
    });
    const ended = once(child, 'exit');
    const kill = async () => void (child.kill('SIGKILL'), await ended);
    onTestFinished(kill);
    const [address] = await once(createInterface(child.stdout), 'line');
    const socket = new WebSocket(`${address}socket`, { origin: new URL(address).origin }).on(
      'error',
      () => {},
    );
    await once(socket, 'open');
    const events = { openRequested: (_file: FileRef) => {}, progress: () => {} };
    const offered = new Promise<FileRef>((resolve) => (events.openRequested = resolve));
    const host = connectRpc<HostApi>(
      {
        post: (text) => socket.send(text),
        onMessage: (listener) => socket.on('message', (message) => listener(String(message))),
      },
      events,
    );
    socket.on('close', () => host.$close());
    await host.start();
    const { handle } = (await host.openFile((await offered).handle)).file!;
    async function recovered() {
      const offers = await host.recoverable();
      expect(offers).toHaveLength(1);
      return (await host.recover(offers[0].id)).project;
    }
    return { host, handle, events, kill, recovered };
  }
  return { folder, data, path, start, saved: () => readProject(readFileSync(path)) };
}

describe.skipIf(process.platform === 'win32')(
  'the last saved file is whole and the work is recovered',
  () => {
    test('when the host is killed in a save or an autosave, while a job runs', async () => {
      const BYTES = 8e6;
      const { folder, data, start, saved } = workplace();
      const job = readProject(readFileSync('examples/bridge.kingpost'));
      const drafts = (within: string) => readdirSync(within).filter((name) => name.endsWith('.tmp'));
      let session = await start();
      for (let round = 1; round <= 8; round++) {
        const { host, handle, events, kill } = session;
        const [before, after] = [revision(2 * round, BYTES), revision(2 * round + 1, BYTES)];
        await host.save({ handle, project: before });
        await host.autosave({ handle, project: before });
        await new Promise<void>((resolve) => {
          events.progress = resolve;
          host.runJob(1, { project: job, studyId: job.studies[0].id, lane: 'batch' }).catch(() => {});
        });

        // The kill comes as the first, second, third or fourth change reaches the folder.
        const isSave = round % 2 === 0;
        let changes = Math.ceil(round / 2);
        const watcher = watch(isSave ? folder : join(data, 'recovery'), () => --changes === 0 && void kill());
        await (
          isSave ? host.save({ handle, project: after }) : host.autosave({ handle, project: after })
        ).catch(() => {});
        watcher.close();
        await kill();

        session = await start();
        for (const { name, notes } of [saved(), await session.recovered()]) {
          expect([before.name, after.name]).toContain(name);
          expect(notes?.length).toBe(BYTES);
        }
      }
      // A draft that is left shows that a kill did fall within a write.
      expect(drafts(folder)).not.toEqual([]);
      expect(drafts(join(data, 'recovery'))).not.toEqual([]);
    });

    test('when the disk fills', async () => {
      const { folder, start, saved } = workplace();
      const { host, handle, kill } = await start(100);
      await host.autosave({ handle, project: revision(1) });
      await expect(host.save({ handle, project: revision(2, 1e6) })).rejects.toThrow(
        'larger than this disk allows',
      );
      await expect(host.autosave({ handle, project: revision(2, 1e6) })).rejects.toThrow('cannot be written');
      expect(saved()).toEqual(revision(0));
      expect(readdirSync(folder)).toEqual(['a.kingpost']);
      expect(await host.save({ handle, project: revision(3) })).toBe('saved');
      await kill();
      expect(await (await start()).recovered()).toEqual(revision(1));
    });

    test.each(['path', 'folder'] as const)("when the project's %s is read-only", async (locked) => {
      const place = workplace();
      const { host, handle, kill } = await place.start();
      chmodSync(place[locked], 0o555);
      await host.autosave({ handle, project: revision(1) });
      await expect(host.save({ handle, project: revision(1) })).rejects.toThrow('read-only');
      await kill();
      expect(place.saved()).toEqual(revision(0));
      expect(await (await place.start()).recovered()).toEqual(revision(1));
    });

    test('and a read-only data folder costs only the autosave', async () => {
      const { data, start, saved } = workplace();
      chmodSync(data, 0o555);
      const { host, handle } = await start();
      await expect(host.autosave({ handle, project: revision(1) })).rejects.toThrow('read-only');
      expect(await host.save({ handle, project: revision(1) })).toBe('saved');
      expect(saved()).toEqual(revision(1));
    });
  },
);

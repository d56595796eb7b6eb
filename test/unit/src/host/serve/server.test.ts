import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { get, type IncomingMessage } from 'node:http';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import WebSocket from 'ws';
import type { HostApi } from '../../../../../src/host/api';
import { startServer } from '../../../../../src/host/serve/server';
import { connectRpc } from '../../../../../src/model/rpc';
import { serialiseProject } from '../../../../../src/model/write-project';
import { bracket } from '../../../../support/bracket';
import { freshBundle, PAGE_TEXT } from '../../../../support/bundle';
import { scratchFolder } from '../../../../support/scratch';

const bundle = freshBundle();
const project = bracket();
const edited = bracket({ name: 'Edited' });

async function serve() {
  const scratch = scratchFolder();
  const folder = join(scratch, 'served');
  const path = join(folder, 'bracket.kingpost');
  mkdirSync(folder);
  writeFileSync(path, serialiseProject(project));
  const server = await startServer({
    port: 0,
    folder,
    dataFolder: join(scratch, 'data'),
    bundle: bundle.url,
  });
  onTestFinished(() => server.close());
  const url = new URL(server.address);

  async function connect(origin = url.origin, address = `${server.address}socket`) {
    const socket = new WebSocket(address, { origin });
    await once(socket, 'open');
    const page = { pickFile: vi.fn(), download: vi.fn(), progress: vi.fn() };
    const host = connectRpc<HostApi>(
      {
        post: (text) => socket.send(text),
        onMessage: (listener) => socket.on('message', (data) => listener(String(data))),
      },
      page,
    );
    async function openBracket() {
      const { entries } = await host.listFolder(null);
      page.pickFile.mockResolvedValueOnce({
        kind: 'file',
        handle: entries.find(({ isFolder }) => !isFolder)!.handle,
      });
      return (await host.open())!.file!.handle;
    }
    async function saveAs(name: string) {
      const { trail } = await host.listFolder(null);
      page.pickFile.mockResolvedValueOnce({ kind: 'new', folder: trail[0].handle, name });
      return host.saveAs({ project: edited });
    }
    return { socket, page, host, openBracket, saveAs };
  }

  async function status(target: string, headers = {}) {
    const [response] = await once(
      get({ host: url.hostname, port: url.port, path: target, headers }),
      'response',
    );
    return (response as IncomingMessage).resume().statusCode;
  }
  return { scratch, folder, path, url, connect, status };
}

describe('who is let in', () => {
  test('the page is served on loopback, under a token and a content policy', async () => {
    const [{ url, status }, other] = [await serve(), await serve()];
    const response = await fetch(url);
    expect(url.hostname).toBe('127.0.0.1');
    expect(await response.text()).toBe(PAGE_TEXT);
    expect(response.headers.get('content-security-policy')).toContain("default-src 'self'");
    expect(await status('/')).toBe(403);
    expect(await status(other.url.pathname)).toBe(403);
    expect(await status(url.pathname, { host: `site.invalid:${url.port}` })).toBe(403);
    expect(await status(url.pathname, { origin: other.url.origin })).toBe(403);
    for (const tail of ['../cli.js', '..%2Fcli.js', '%zz'])
      expect(await status(url.pathname + tail)).toBe(404);
  });

  test('the socket needs the token and the origin', async () => {
    const { url, connect } = await serve();
    await expect(connect('null')).rejects.toThrow('403');
    await expect(connect('')).rejects.toThrow('403');
    await expect(connect(url.origin, `${url.origin}/socket`)).rejects.toThrow('403');
  });

  test('bad messages are refused and the session goes on', async () => {
    const { socket, host } = await (await serve()).connect();
    for (const text of ['not JSON', 'null', '7', '{"t":"q","m":"save"}']) socket.send(text);
    await expect(host.$call('toString' as never)).rejects.toThrow('not found');
    await expect(host.openFile(7 as never)).rejects.toThrow('Bad arguments to openFile');
    await expect(host.autosave({ project: { ...project, nodes: [] } })).rejects.toThrow('members[0]');
    expect(await host.recentFiles()).toEqual([]);
  });

  test('the page reaches nothing outside the served folder', async () => {
    const { scratch, folder, path, connect } = await serve();
    mkdirSync(join(folder, 'jobs'));
    writeFileSync(join(folder, 'notes.txt'), '');
    symlinkSync(scratch, join(folder, 'way-out'), 'junction');
    const { host, saveAs } = await connect();
    const { entries } = await host.listFolder(null);
    expect(entries.map(({ name }) => name)).toEqual(['jobs', 'bracket.kingpost']);
    expect((await host.listFolder(entries[0].handle)).trail.map(({ name }) => name)).toEqual([
      'served',
      'jobs',
    ]);
    await expect(host.listFolder(scratch)).rejects.toThrow('not in the folder');
    await expect(host.openFile(path)).rejects.toThrow('not given that file');
    await expect(saveAs('jobs/../../out.kingpost')).rejects.toThrow('file name');
  });
});

describe('saving', () => {
  test('a file that changed on disk is kept until the user says otherwise', async () => {
    const { path, connect } = await serve();
    const { host, openBracket } = await connect();
    const handle = await openBracket();
    const saves = [project, edited].map((version) => host.save({ handle, project: version }));
    expect(await Promise.all(saves)).toEqual(['saved', 'saved']);

    const theirs = serialiseProject(bracket({ name: 'Theirs' }));
    writeFileSync(path, theirs);
    await host.openFile(handle);
    expect(await host.save({ handle, project })).toBe('changed-on-disk');
    expect(readFileSync(path, 'utf8')).toBe(theirs);
    expect(await host.save({ handle, project, overwrite: true })).toBe('saved');
    expect(readFileSync(path, 'utf8')).toBe(serialiseProject(project));
  });

  test('Save As makes a new file, never replaces one unasked, and feeds the recent list', async () => {
    const { folder, path, connect } = await serve();
    const { host, saveAs, openBracket } = await connect();
    const recent = async () => (await host.recentFiles()).map(({ name }) => name);
    await openBracket();
    await expect(saveAs('bracket.kingpost')).rejects.toThrow('exists already');
    expect(await saveAs('мост')).toMatchObject({ name: 'мост.kingpost', folder });
    expect(await recent()).toEqual(['мост.kingpost', 'bracket.kingpost']);
    rmSync(path);
    expect(await recent()).toEqual(['мост.kingpost']);
    expect((await host.openFile((await host.recentFiles())[0].handle)).project).toEqual(edited);
  });

  test('recovered work still knows its file, and whether that has changed', async () => {
    const { path, connect } = await serve();
    const [first, { host }] = [await connect(), await connect()];
    await first.host.autosave({ project: edited, handle: await first.openBracket() });
    expect(await host.recoverable()).toEqual([]);
    first.socket.terminate();
    await expect.poll(() => host.recoverable(), { timeout: 30_000 }).toHaveLength(1);

    writeFileSync(path, serialiseProject(bracket({ name: 'Theirs' })));
    const recovered = await host.recover((await host.recoverable())[0].id);
    expect(recovered.project).toEqual(edited);
    expect(await host.save({ handle: recovered.file!.handle, project: edited })).toBe('changed-on-disk');
  });

  test('uploads are read, exports are downloaded, and the folder is left alone', async () => {
    const { folder, connect } = await serve();
    const { host, page } = await connect();
    const upload = (value: object) => ({
      kind: 'upload',
      name: 'far.kingpost',
      base64: btoa(JSON.stringify(value)),
    });
    page.pickFile
      .mockResolvedValueOnce(upload(edited))
      .mockResolvedValueOnce(upload({ ...edited, version: 9 }));
    expect(await host.open()).toEqual({ project: edited });
    await expect(host.open()).rejects.toThrow(/^far.kingpost: version: .*newer Kingpost/);
    expect(await host.exportFile({ extension: 'dxf', project: bracket({ name: '../a:b' }) })).toMatchObject({
      name: 'a b.dxf',
    });
    expect(atob(page.download.mock.calls[0][1])).toContain('$INSUNITS');
    expect(readdirSync(folder)).toEqual(['bracket.kingpost']);
  });

  test('preferences are merged, and a damaged file of them is no obstacle', async () => {
    const { scratch, connect } = await serve();
    const { host } = await connect();
    await Promise.all([host.setPreferences({ theme: 'dark' }), host.setPreferences({ units: 'US' })]);
    expect((await host.start()).preferences).toEqual({ theme: 'dark', units: 'US' });
    writeFileSync(join(scratch, 'data/preferences.json'), '{');
    expect((await host.start()).preferences).toEqual({});
  });
});

test('plans and solves in workers, and passes on a refusal', async () => {
  const { host } = await (await serve()).connect();
  expect(await host.plan({ project, studyId: 'analysis' })).toMatchObject({ problems: [] });
  const result = await host.runJob(1, { project, studyId: 'analysis', lane: 'live' });
  expect(result!.cases.load.axial.strut).toBeCloseTo(-40, 8);
  await expect(host.runJob(2, { project, studyId: 'missing', lane: 'solve' })).rejects.toThrow('missing');
});

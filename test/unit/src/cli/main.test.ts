import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { describe, expect, onTestFinished, test } from 'vitest';
import { bracket } from '../../../support/bracket';
import { freshBundle, PAGE_TEXT } from '../../../support/bundle';
import { scratchFolder } from '../../../support/scratch';
import { ROOF } from '../../../support/import-samples';

const bundle = freshBundle();
const program = join(bundle.folder, 'cli.js');
const onWindows = process.platform === 'win32';

function withProject(project: object = bracket()) {
  const cwd = scratchFolder();
  const options = { cwd, env: { ...process.env, KINGPOST_DATA: join(cwd, 'data') }, maxBuffer: 2 ** 28 };
  writeFileSync(join(cwd, 'a.kingpost'), JSON.stringify(project));
  const run = (file: string, args: string[]) =>
    new Promise<{ status: unknown; stdout: string; stderr: string }>((resolve) =>
      execFile(file, args, options, (error, stdout, stderr) =>
        resolve({ status: error ? error.code : 0, stdout, stderr }),
      ),
    );
  return {
    cwd,
    options,
    run,
    kingpost: (line: string) => run(process.execPath, [program, ...line.split(' ')]),
  };
}

test('buildable writes checked steelwork, or nothing and status 1 where there is no design', async () => {
  const lightest = (id: string, max: number) => ({
    id,
    goal: 'min-volume',
    limits: { stress: true, area: { max } },
  });
  const { cwd, kingpost } = withProject(
    bracket({ studies: [lightest('roomy', 1), lightest('tight', 1e-5)] }),
  );
  expect(await kingpost('buildable a.kingpost --study roomy --to steel.kingpost')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/CHS .*: 1 member/),
  });
  const { check, codeCheck } = JSON.parse((await kingpost('solve steel.kingpost --json')).stdout);
  expect([check.ok, codeCheck.standard]).toEqual([true, 'EN1993-1-1']);
  expect(await kingpost('buildable a.kingpost --study tight --to none.kingpost')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('There is no design to start from'),
  });
  expect(readdirSync(cwd)).not.toContain('none.kingpost');
});

test('import writes a project that solves, and says what it made of the file', async () => {
  const { cwd, kingpost } = withProject();
  writeFileSync(join(cwd, 'roof.csv'), ROOF);
  const { status, stdout } = await kingpost('import roof.csv --units m,kN --to roof.kingpost');
  expect([status, stdout]).toEqual([
    0,
    expect.stringMatching(/4 × 1.5 m[^]*Left out[^]*Roof truss[^]*Assumed/),
  ]);
  expect(JSON.parse((await kingpost('solve roof.kingpost --json')).stdout).cases.snow.axial[1]).toBeCloseTo(
    20,
  );
  expect(await kingpost('import roof.csv --units m --to b.kingpost')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--units: give a length'),
  });
});

describe('solve', () => {
  test('prints a summary with units', async () => {
    const { status, stdout, stderr } = await withProject().kingpost('solve a.kingpost');
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    expect(stdout).toMatch(/Volume +0.013 m³/);
    expect(stdout).toMatch(/Largest stress +50 MPa in member tie/);
  });

  test('prints a long result whole', async () => {
    const loadCases = Array.from({ length: 1500 }, (_, index) => ({
      ...bracket().loadCases[0],
      id: `case ${index}`,
    }));
    const { stdout } = await withProject(bracket({ loadCases })).kingpost(
      'solve a.kingpost --study analysis --threads 1 --json',
    );
    expect(stdout.length).toBeGreaterThan(2 ** 18);
    expect(JSON.parse(stdout).cases['case 1499'].axial.tie).toBeCloseTo(50, 8);
  });

  test.skipIf(onWindows)('shows progress on a terminal, where Ctrl-C keeps a checked design', async () => {
    const { cwd, run } = withProject(JSON.parse(readFileSync('examples/bridge.kingpost', 'utf8')));
    const terminal = `let sent;
      const clearLine = () => (sent ??= process.kill(process.pid, 'SIGINT'));
      Object.assign(process.stderr, { isTTY: true, cursorTo() {}, clearLine });`;
    writeFileSync(join(cwd, 'terminal.cjs'), terminal);
    const { status, stdout, stderr } = await run(process.execPath, [
      '-r',
      './terminal.cjs',
      program,
      'solve',
      'a.kingpost',
      '--json',
    ]);
    expect(stderr).toMatch(/iteration \d.*Stopping/s);
    expect(JSON.parse(stdout)).toMatchObject({ status: 'feasible', check: { ok: true } });
    expect(status).toBe(0);
  });

  test('an unstable structure has status 1, and is not exported', async () => {
    const { cwd, kingpost } = withProject(bracket({ members: bracket().members.slice(1) }));
    const solved = await kingpost('solve a.kingpost --json');
    expect([solved.status, JSON.parse(solved.stdout).status]).toEqual([1, 'unstable']);
    expect((await kingpost('export a.kingpost --study analysis --to a.dxf')).status).toBe(1);
    expect(readdirSync(cwd)).toEqual(['a.kingpost']);

    const reported = await kingpost('export a.kingpost --study analysis --to a.html');
    expect([reported.status, reported.stderr]).toEqual([1, expect.stringContaining('note: Unstable')]);
    expect(readFileSync(join(cwd, 'a.html'), 'utf8')).toContain('NOT FOR CONSTRUCTION');
  });
});

test.each([
  ['solve b.kingpost', 'b.kingpost: cannot be read: there is no such file'],
  ['solve a.kingpost --study x', 'a.kingpost: studies: there is no study "x"; the project has "analysis"'],
  ['solve a.kingpost --method magic', 'magic'],
  ['solve a.kingpost --threads 0', 'whole number'],
  ['export a.kingpost --to a.dwg', 'cannot export to ".dwg"'],
  ['export a.kingpost --study analysis --to ./a.kingpost', 'is the project itself'],
  ['export a.kingpost --study analysis --to gone/a.dxf', 'cannot be written'],
])('%s is bad input', async (line, message) => {
  const { status, stdout, stderr } = await withProject().kingpost(line);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toContain(message);
});

test('help lists the formats', async () => {
  expect(await withProject().kingpost('export --help')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('.dxf'),
  });
});

test.skipIf(onWindows)('a disk that fills in mid-write leaves the old file whole', async () => {
  const { cwd, run, kingpost } = withProject();
  expect((await kingpost('export a.kingpost --study analysis --to a.dxf')).status).toBe(0);
  const old = readFileSync(join(cwd, 'a.dxf'), 'utf8');
  const limited = ['-c', 'ulimit -f 1; exec "$@"', 'sh', process.execPath, program];
  const { status, stderr } = await run('sh', [...limited, 'export', 'a.kingpost', '--to', 'a.dxf']);
  expect([status, stderr]).toEqual([2, expect.stringContaining('larger than this disk allows')]);
  expect(readFileSync(join(cwd, 'a.dxf'), 'utf8')).toBe(old);
  expect(readdirSync(cwd).sort()).toEqual(['a.dxf', 'a.kingpost']);
});

test.skipIf(onWindows)('serve prints its address, names a port in use, and ends on Ctrl-C', async () => {
  const { options, kingpost } = withProject();
  const server = spawn(process.execPath, [program, 'serve', 'a.kingpost'], options);
  onTestFinished(() => void server.kill('SIGKILL'));
  const [address] = await once(createInterface(server.stdout), 'line');
  expect(await (await fetch(address)).text()).toBe(PAGE_TEXT);
  const second = await kingpost(`serve --port ${new URL(address).port}`);
  expect([second.status, second.stderr]).toEqual([2, expect.stringContaining('is in use')]);
  server.kill('SIGINT');
  expect(await once(server, 'exit')).toEqual([0, null]);
});

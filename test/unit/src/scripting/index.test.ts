import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import type * as Kingpost from '../../../../src/scripting';
import { bracket } from '../../../support/bracket';
import { freshBundle } from '../../../support/bundle';
import { scratchFolder } from '../../../support/scratch';

const bundle = freshBundle();
const load = (): typeof Kingpost => createRequire(import.meta.url)(join(bundle.folder, 'index.js'));
const node = (...args: string[]) =>
  execFileSync(process.execPath, args, { encoding: 'utf8', timeout: 60_000 });

describe('what scripts rely on may grow, but never shrink or change', () => {
  test('the exports', () => {
    expect(Object.keys(load())).toEqual([
      'InputError',
      'createProject',
      'exportFile',
      'importFile',
      'loadProject',
      'makeBuildable',
      'saveProject',
      'solve',
    ]);
  });

  test('the commands and their options', () => {
    const help = (...command: string[]) => node(join(bundle.folder, 'cli.js'), ...command, '--help');
    const commands = help().match(/(?<=^ {2})(?!help)[a-z]+(?= \[)/gm)!;
    const options = (command: string) =>
      help(command)
        .match(/(?<=^ {2})--[a-z-]+( <)?/gm)!
        .join(' ')
        .replaceAll(' <', '=');
    expect(Object.fromEntries(commands.map((command) => [command, options(command)]))).toEqual({
      solve: '--study= --method= --threads= --json',
      export: '--study= --method= --threads= --to=',
      buildable:
        '--study= --method= --threads= --steps= --member-cost= --catalogue= --max-sections= --grouping= --standard= --no-self-weight --to= --json',
      import:
        '--to= --units= --encoding= --decimal= --members= --split-tees --layers= --skip-layer= --keep-imposed',
      serve: '--port=',
    });
  });
});

test('a script saves, loads, solves and exports', async () => {
  const { createProject, saveProject, loadProject, solve, exportFile } = load();
  const folder = scratchFolder();
  await saveProject(createProject(bracket()), join(folder, 'a.kingpost'));
  const project = await loadProject(join(folder, 'a.kingpost'));
  const solving = solve(project);
  project.nodes[0].at = [8, 0];
  const solution = await solving;
  expect(solution).toMatchObject({ project: bracket(), study: 'analysis' });
  expect(solution.result.cases.load.axial.tie).toBeCloseTo(50, 8);
  expect((await solve(project)).result.cases.load.axial.strut).toBeCloseTo(-80, 8);

  await exportFile(solution, join(folder, 'design.kingpost'));
  await exportFile(project, join(folder, 'drawn.kingpost'));
  expect((await loadProject(join(folder, 'design.kingpost'))).nodes[0].at).toEqual([4, 0]);
  expect((await loadProject(join(folder, 'drawn.kingpost'))).nodes[0].at).toEqual([8, 0]);
});

test('a script makes a design buildable, and imports what it exported', async () => {
  const { solve, makeBuildable, exportFile, importFile } = load();
  const project = bracket({
    materials: [{ ...bracket().materials[0], yield: 355e3 }],
    studies: [{ id: 'light', goal: 'min-weight', limits: { stress: true } }],
  });
  const built = await makeBuildable(await solve(project), { steps: ['sections', 'check'], catalogue: 'SHS' });
  expect(built).toMatchObject({ failure: undefined, result: { check: { ok: true } } });
  const path = join(scratchFolder(), 'built.dxf');
  await exportFile(built, path);
  const { project: imported } = await importFile(path, { units: { length: 'm', force: 'N' } });
  expect([imported.members.length, imported.units.force]).toEqual([2, 'N']);
  expect(imported.sections[0]).toMatchObject({ name: expect.stringMatching(/^SHS /) });
  await expect(importFile(path, { members: 'rod' })).rejects.toThrow('options.members');
});

test('bad input is an InputError with its place, and writes nothing', async () => {
  const { InputError, saveProject, solve, exportFile } = load();
  const folder = scratchFolder();
  const refusal = await solve(bracket(), { method: 'magic' }).catch((error) => error);
  expect(refusal).toBeInstanceOf(InputError);
  expect(refusal.problems[0].place).toBe('studies[0] ("analysis").method');
  await expect(solve(bracket(), { threads: 0 })).rejects.toThrow('threads: must be a whole number');
  await expect(saveProject({ ...bracket(), nodes: [] }, join(folder, 'a.kingpost'))).rejects.toThrow(
    'no node',
  );

  const unstable = await solve(bracket({ members: bracket().members.slice(1) }));
  expect(unstable.result.status).toBe('unstable');
  await expect(exportFile(unstable, join(folder, 'a.dxf'))).rejects.toThrow('has no design to export');
  expect(readdirSync(folder)).toEqual([]);
});

test('aborting keeps a checked design', async () => {
  const { createProject, solve } = load();
  const project = createProject(JSON.parse(readFileSync('examples/bridge.kingpost', 'utf8')));
  const stop = new AbortController();
  const { result } = await solve(project, { signal: stop.signal, onProgress: () => stop.abort() });
  expect(result).toMatchObject({ status: 'feasible', check: { ok: true } });
  await expect(solve(project, { signal: stop.signal })).rejects.toThrow('aborted');
});

test('a script ends by itself, whatever options Node was given', () => {
  const script = `import { solve } from '${bundle.url}index.js';
    process.stdout.write((await solve(${JSON.stringify(bracket())})).result.status);`;
  expect(node('--input-type=module', '--eval', script)).toBe('analysed');
});

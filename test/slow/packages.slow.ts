// One file, so that its tests take turns with dist/.
import { extractAll, listPackage, statFile } from '@electron/asar';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { FuseState, SENTINEL } from '@electron/fuses/dist/constants';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { readProject } from '../../src/model/read-project';
import { loadMainScript, loadPage } from '../support/electron-main';
import { scratchFolder } from '../support/scratch';

/** It needs both WebAssembly modules: the kernels and HiGHS. */
const PROOF = resolve('examples/methods/branch-and-bound.kingpost');
const packed = mkdtempSync(join(tmpdir(), 'kingpost-pack-'));
let tarball: string;

/** As from a user's shell, and not from within an npm script or Vitest. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(command|lifecycle|package|config_local)|INIT_CWD|NODE_ENV|VITEST)/.test(name),
  ),
);
const run = (cwd: string, program: string, ...args: string[]) =>
  execFileSync(program, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });

beforeAll(() => {
  rmSync('dist', { recursive: true, force: true });
  run('.', 'npm', 'pack', '--pack-destination', packed);
  tarball = join(packed, readdirSync(packed)[0]);
}, 600_000);
afterAll(() => rmSync(packed, { recursive: true }));

function install(source: string) {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', source);
  expect(readdirSync(join(folder, 'node_modules')).filter((name) => name[0] !== '.')).toEqual(['kingpost']);
  return folder;
}

async function expectCommandsToWork(folder: string) {
  const kingpost = join(folder, 'node_modules/.bin/kingpost');
  expect(JSON.parse(run(folder, kingpost, 'solve', PROOF, '--json')).status).toBe('optimal');
  const server = spawn(kingpost, ['serve'], {
    cwd: folder,
    env: { ...env, KINGPOST_DATA: join(folder, 'data') },
  });
  onTestFinished(() => void server.kill('SIGKILL'));
  const [address] = await once(createInterface(server.stdout), 'line');
  const script = /<script [^>]*src="([^"]+)"/.exec(await (await fetch(address)).text())![1];
  expect(await (await fetch(new URL(script, address))).text()).toContain('Kingpost');
}

test('installed from the tarball, the commands work', () => expectCommandsToWork(install(tarball)));

test('installed from git, the commands work', () =>
  expectCommandsToWork(install(`git+${pathToFileURL('.')}`)));

test("installing the checkout's own packages builds nothing", () => {
  const cwd = scratchFolder();
  cpSync('build/prepare.js', join(cwd, 'build/prepare.js'));
  // Neither of the steps of a build exists here, so starting one fails.
  writeFileSync(
    join(cwd, 'package.json'),
    '{ "name": "a", "version": "1.0.0", "type": "module", "scripts": { "prepare": "node build/prepare.js" } }',
  );
  run(cwd, 'npm', 'install', '--no-audit');
  run(cwd, 'npm', 'ci', '--no-audit');
  expect(() => run(cwd, 'npm', 'pack')).toThrow('install.js');
});

test("the manual's scripts type-check and run with no other package installed", () => {
  const folder = install(tarball);
  cpSync('examples/king-post-roof.kingpost', join(folder, 'roof.kingpost'));
  const scripts = readFileSync('docs/scripting.md', 'utf8').match(/(?<=^```js\n)[^]*?(?=^```)/gm)!;
  const names = scripts.map((_, index) => `script-${index}.js`);
  scripts.forEach((script, index) => writeFileSync(join(folder, names[index]), script));
  writeFileSync(
    join(folder, 'wrong.ts'),
    `import { loadProject, solve } from 'kingpost';
    const project = await loadProject('');
    // @ts-expect-error
    project.studies[0].goal = 'cheapest';
    // @ts-expect-error
    (await solve(project)).result.members.a.area.toUpperCase();`,
  );
  const options = '--noEmit --strict --allowJs --checkJs --module nodenext --target es2022'.split(' ');
  expect(run(folder, resolve('node_modules/.bin/tsc'), ...options, 'wrong.ts', ...names)).toBe('');
  for (const name of names) expect(run(folder, process.execPath, name)).toMatch(/\d/);
  expect(existsSync(join(folder, 'node_modules/kingpost/kingpost.schema.json'))).toBe(true);
});

/** Packages the application around a placeholder for Electron, which holds only its fuses. */
function packageApplication() {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'electron/resources'), { recursive: true });
  writeFileSync(join(folder, 'electron/electron'), `${SENTINEL}\x01\x08${'10110001'}`);
  const options = [`-c.electronDist=${folder}/electron`, `-c.directories.output=${folder}/release`];
  run('.', 'node_modules/.bin/electron-builder', '--linux', 'dir', '--x64', ...options);
  return join(folder, 'release/linux-unpacked');
}

test('the real app.asar, unpacked elsewhere, solves and exports', async () => {
  const application = packageApplication();
  expect(await getCurrentFuseWire(join(application, 'kingpost-desktop'))).toMatchObject({
    [FuseV1Options.RunAsNode]: FuseState.DISABLE,
    [FuseV1Options.EnableNodeOptionsEnvironmentVariable]: FuseState.DISABLE,
    [FuseV1Options.EnableNodeCliInspectArguments]: FuseState.DISABLE,
    [FuseV1Options.OnlyLoadAppFromAsar]: FuseState.ENABLE,
  });
  const licences = (name: string) => readFileSync(join(application, 'resources/licences', name), 'utf8');
  for (const name of ['highs', 'zod', 'dejavu-fonts-ttf'])
    expect(licences('solver.txt')).toContain(`\n${name} `);
  for (const name of ['three', 'svelte', '@fontsource-variable/inter'])
    expect(licences('window.txt')).toContain(`\n${name} `);

  const archive = join(application, 'resources/app.asar');
  expect(listPackage(archive, { isPack: false }).filter((path) => !path.startsWith('/dist'))).toEqual([
    '/package.json',
  ]);
  expect(statFile(archive, 'dist/electron/main.js').unpacked).toBeFalsy();

  // Plain Node reads no archive, so a folder of that name stands for it.
  const resources = join(scratchFolder(), 'Program Files é');
  const root = join(resources, 'app.asar');
  extractAll(archive, root);
  cpSync(`${archive}.unpacked`, `${root}.unpacked`, { recursive: true });
  for (const name of readdirSync(join(root, 'dist'))) {
    if (!/\.(worker\.js|wasm|ttf)$/.test(name)) continue;
    rmSync(join(root, 'dist', name));
    expect(existsSync(join(`${root}.unpacked`, 'dist', name)), name).toBe(true);
  }

  const main = loadMainScript(root);
  await main.start();
  const { host } = loadPage(main);
  await host.start();
  const page = await main.electron.protocol.handle.mock.calls[0][1](new Request(main.state.frameAddress));
  expect(await page.text()).toContain('<div id="app">');

  const project = readProject(readFileSync(PROOF));
  const studyId = project.studies[0].id;
  const result = (await host.runJob(1, { project, studyId, lane: 'solve' }))!;
  expect(result).toMatchObject({ method: 'branch-and-bound', status: 'optimal', check: { ok: true } });

  for (const { extension } of (await host.start()).exportFormats) {
    const filePath = join(resources, `design.${extension}`);
    main.electron.dialog.showSaveDialog.mockResolvedValue({ canceled: false, filePath });
    await host.exportFile({ extension, project, design: { studyId, result } });
    expect(readFileSync(filePath).length, extension).toBeGreaterThan(100);
  }
});

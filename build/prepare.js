// npm runs `prepare` before it packs the project or installs it from git, which both need a build.
// It also runs it after installing the checkout's own packages, where `npm start` and `npm test` build anyway.
import { spawnSync } from 'node:child_process';
import { realpathSync } from 'node:fs';

const { INIT_CWD = '.', npm_command: command, npm_config_global: isGlobal } = process.env;
const isOwnInstall =
  ['ci', 'install'].includes(command) && !isGlobal && realpathSync(INIT_CWD) === realpathSync('.');

if (!isOwnInstall) {
  // Standard output belongs to npm, whose `pack --json` is read by other programs.
  const { status } = spawnSync('node build/install.js && npm run build', {
    shell: true,
    stdio: ['ignore', 2, 2],
  });
  process.exitCode = status ?? 1;
}

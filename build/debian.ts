import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';

export function isRoot(): boolean {
  return process.getuid?.() === 0;
}

export function succeeds(command: string): boolean {
  console.log(command);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  return spawnSync(command, { shell: true, stdio: 'inherit', env }).status === 0;
}

/** Tries only as root on Debian and its kin. Tests that run side by side wait for each other's lock. */
export function installFromDebian(name: string): boolean {
  if (!isRoot() || !existsSync('/etc/debian_version')) return false;
  succeeds('apt-get update -qq');
  return succeeds(`apt-get -o DPkg::Lock::Timeout=600 install -y -qq --no-install-recommends ${name}`);
}

/** For a test that needs an outside program. `probe` is a shell command that succeeds once the package is there. */
export function requireDebianPackage(name: string, probe: string): void {
  const isPresent = (): boolean => spawnSync(probe, { shell: true }).status === 0;
  if (isPresent() || (installFromDebian(name) && isPresent())) return;
  throw new Error(`This test needs Debian's package ${name}, and could not install it.`);
}

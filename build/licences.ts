import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

export const LICENCES_FILE = 'third-party-licences.txt';

const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;
const LICENCE_FILE = /^(licen[cs]e|copying|notice)/i;

interface Manifest {
  name: string;
  version: string;
  license?: string;
  repository?: string | { url: string };
}

function noticeOf(folder: string): string {
  const read = (name: string): string => readFileSync(join(folder, name), 'utf8').trim();
  const { name, version, license, repository } = JSON.parse(read('package.json')) as Manifest;
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && LICENCE_FILE.test(entry.name))
    .map((entry) => read(entry.name));
  if (texts.length === 0 && !license) throw new Error(`${name} is bundled, but states no licence.`);
  if (texts.length === 0)
    texts.push(`The text of this licence is at https://spdx.org/licenses/${license}.html`);
  const source = typeof repository === 'object' ? repository.url : repository;
  const heading = `${name} ${version}${license ? ` (${license})` : ''}${source ? `\nSource: ${source}` : ''}`;
  return [heading, ...texts].join('\n\n');
}

/** The licence of every package that one of these files belongs to. */
export function licencesOf(files: Iterable<string>): string {
  const folders = [...files].flatMap(
    (file) => PACKAGE_FOLDER.exec(file.replaceAll('\\', '/').replace('\0', ''))?.[0] ?? [],
  );
  const notices = new Set([...new Set(folders)].map(noticeOf).sort());
  return `${['Kingpost includes the following software.', ...notices].join(`\n\n${'='.repeat(80)}\n`)}\n`;
}

export function pageLicences(): Plugin {
  return {
    name: 'page-licences',
    generateBundle() {
      this.emitFile({ type: 'asset', fileName: LICENCES_FILE, source: licencesOf(this.getModuleIds()) });
    },
  };
}

export const PROJECT_EXTENSION = 'kingpost';

// eslint-disable-next-line no-control-regex -- no system takes these in a file name
const FORBIDDEN = /[<>:"/\\|?*\u0000-\u001f]/g;
const LONGEST_STEM = 100;

export function hasExtension(name: string, extension: string): boolean {
  return name.toLowerCase().endsWith(`.${extension}`);
}

export function withExtension(name: string, extension: string): string {
  return hasExtension(name, extension) ? name : `${name}.${extension}`;
}

/** Why a typed name cannot be that of a new file; undefined where it can. */
export function fileNameFault(name: string): string | undefined {
  if (name === '') return 'Enter a file name.';
  if (name.startsWith('.')) return 'A file name cannot start with a dot.';
  return name.search(FORBIDDEN) < 0 ? undefined : 'A file name cannot hold any of < > : " / \\ | ? *';
}

/** A name that every system accepts, made from a project's. */
export function suggestFileName(title: string, extension: string): string {
  const words = title.replace(FORBIDDEN, ' ').replace(/\s+/g, ' ');
  const stem = [...words].slice(0, LONGEST_STEM).join('');
  return `${stem.replace(/^[. ]+|[. ]+$/g, '') || 'Untitled'}.${extension}`;
}

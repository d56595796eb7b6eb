import { decodeText } from './files/decode-text';
import { InputError } from './input-error';
import { readJson } from './files/read-json';
import { FORMAT_VERSION, type Project } from './schema/project';
import { integrityProblems } from './validate';
import { requireShape } from './validate/shape';

function requireKnownFormat(value: unknown): void {
  const { format, version } = (value ?? {}) as { format?: unknown; version?: unknown };
  if (format !== 'kingpost')
    throw InputError.at('format', 'must be "kingpost": this is not a Kingpost project');
  if (typeof version === 'number' && version > FORMAT_VERSION) {
    throw InputError.at(
      'version',
      `this file was saved by a newer Kingpost, in format version ${version}; this one reads up to version ${FORMAT_VERSION}`,
    );
  }
}

/** A project from parsed JSON, or an InputError. Faults that an edit can mend are left to `validateProject`. */
export function toProject(value: unknown): Project {
  requireKnownFormat(value);
  const project = requireShape(value);
  const problems = integrityProblems(project);
  if (problems.length > 0) throw new InputError(problems);
  return project;
}

export function parseProject(text: string): Project {
  return toProject(readJson(text.replace(/^\ufeff/, '')));
}

export function readProject(bytes: Uint8Array): Project {
  return parseProject(decodeText(bytes));
}

import type { Project } from './schema';

function fieldText(value: unknown): string {
  if (!Array.isArray(value)) return JSON.stringify(value);
  return `[\n${value.map((entry) => `    ${JSON.stringify(entry)}`).join(',\n')}\n  ]`;
}

/** One line for each node, member or other entry, so that versions of a file compare well. */
export function serialiseProject(project: Project): string {
  const fields = Object.entries(project)
    .filter(([, value]) => value !== undefined && !(Array.isArray(value) && value.length === 0))
    .map(([key, value]) => `  "${key}": ${fieldText(value)}`);
  return `{\n${fields.join(',\n')}\n}\n`;
}

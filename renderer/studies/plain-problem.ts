import { LIMIT_WORDS } from '../../src/model/wording/study';

/** `materials[0] ("S355").yield: cause`, as the command line words it for someone who has the file in hand. */
const PLACED = /^(\w+)\[\d+\] \(("(?:[^"\\]|\\.)*")\)(?:\.(.+?))?: (.*)$/s;

const NOUNS = new Map([
  ['nodes', 'Node'],
  ['members', 'Member'],
  ['materials', 'Material'],
  ['sections', 'Section'],
  ['loadCases', 'Load case'],
  ['combinations', 'Combination'],
  ['grids', 'Grid'],
]);
const FIELDS = new Map([
  ['tension', 'allowable tension'],
  ['compression', 'allowable compression'],
  ['yield', 'yield strength'],
  ['E', 'modulus'],
  ...Object.entries(LIMIT_WORDS).map(
    ([kind, words]) => [`limits.${kind}`, `${words.toLowerCase()} limit`] as const,
  ),
]);

function fieldWords(path: string): string {
  const known = FIELDS.get(path.replace(/\[\d+\]$/, ''));
  return (
    known ??
    path
      .replace(/\[(\d+)\]/g, (_, index: string) => ` ${Number(index) + 1}`)
      .replace(/(?<=[a-z])[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)
      .replaceAll('.', ', ')
  );
}

/** Why a study cannot run, in the words of the window: no places in the file, and no ids of methods. */
export function plainProblem(problem: string, methodLabel: (id: string) => string): string {
  const [, list, id, path, cause] = PLACED.exec(problem) ?? [];
  if (list !== 'studies' && !NOUNS.has(list)) return problem;
  const method =
    list === 'studies' && path === 'method' ? /^[\w-]+(?= (cannot|needs))/ : /(?<=the nearest, )[\w-]+/;
  const why = cause.replace(method, (name) => `“${methodLabel(name)}”`);
  const field = path && fieldWords(path);
  const owner = list === 'studies' ? undefined : `${NOUNS.get(list)} ${id}`;
  const place = [owner, field && !why.includes(field) && field].filter(Boolean).join(', ');
  const sentence = place ? `${place}: ${why}` : why;
  return sentence.replace(/^./, (first) => first.toUpperCase()).replace(/(?<![.?])$/, '.');
}

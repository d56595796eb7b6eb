import Papa from 'papaparse';
import { InputError } from '../../model/input-error';
import { cleanText, requireFewCells, type Line, type Sheet } from './sheet';

const DELIMITERS = [',', ';', '\t', '|'];
/** The headings are looked for in so much of the text. */
const SAMPLE = 20_000;

function occurrences(text: string, mark: string): number {
  let count = 0;
  for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1)) count++;
  return count;
}

/** The parser takes one kind of line end. Those inside quotes are part of a name, and stay. */
function withPlainLineEnds(text: string): string {
  return text.replace(/(?<=^|[,;\t|\r\n])(?:"[^"]*"){1,1000}|\r\n?/g, (found) =>
    found[0] === '"' ? found : '\n',
  );
}

/** The delimiter under which a line has most of the expected headings: counting marks would mistake decimal commas. */
function delimiterOf(text: string, countHeadings: (cells: string[]) => number): string {
  const sample = text.slice(0, SAMPLE);
  const best = (rows: string[][]): number => Math.max(0, ...rows.map(countHeadings));
  const scores = DELIMITERS.map((delimiter) =>
    best(Papa.parse<string[]>(sample, { delimiter, newline: '\n' }).data),
  );
  const most = Math.max(...scores);
  const isSpaced = most < 2 && best(sample.split('\n').map((line) => line.trim().split(/ +/))) >= 2;
  return isSpaced ? ' ' : DELIMITERS[scores.indexOf(most)];
}

/** The parser knows a quote only at the very start of a cell, and people type a space after a comma. */
function cellOf(padded: string): string {
  const raw = padded.replaceAll('\0', '');
  return cleanText(/^ +"(.*)" *$/.exec(raw)?.[1].replaceAll('""', '"') ?? raw);
}

export function readDelimited(source: string, countHeadings: (cells: string[]) => number): Sheet {
  const [declaration = '', declared] = /^"?sep=([,;\t|])"?[,;\t]*(?=[\r\n])/i.exec(source) ?? [];
  requireFewCells(Math.max(occurrences(source, '\n'), occurrences(source, '\r')));
  // A DOS program ends its file with Ctrl-Z.
  let text = withPlainLineEnds(source.slice(declaration.length, source.endsWith('\x1a') ? -1 : undefined));
  const delimiter = declared ?? delimiterOf(text, countHeadings);
  requireFewCells(occurrences(text, delimiter) + occurrences(text, '\n'));
  if (delimiter === ' ') text = text.replace(/ +/g, ' ').replace(/^ /gm, '');

  const lines: Line[] = [];
  let number = 1;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    step({ data, errors }) {
      if (errors.length > 0) {
        throw InputError.at(
          `line ${number}`,
          'a quoted cell is not closed: end it with ", and write any quote inside it as ""',
        );
      }
      const cells = data.map(cellOf);
      if (cells.some(Boolean)) lines.push({ number, cells });
      number += data.reduce((sum, cell) => sum + occurrences(cell, '\n'), 1);
    },
  });
  return { delimiter, lines };
}

import Papa from 'papaparse';
import { AXES } from '../model/schema/basics';
import { systemOf, toDisplay, unitSymbol } from '../model/units';
import { exportedModel, type ExportedMember } from './exported-model';
import type { Subject } from './exporter';

type Column = [heading: string, cell: (member: ExportedMember) => string | number | undefined];

/** Excel takes a file without this mark for a legacy code page. */
const BYTE_ORDER_MARK = '\ufeff';
/** Text that a spreadsheet would run, which therefore gets a leading apostrophe. Numbers are left alone. */
const FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/;
const DIGITS = 12;

/** One row a member, in the file's units. */
export function write(subject: Subject): string {
  const { project, members } = exportedModel(subject);
  const { length, force } = project.units;
  const display = { file: project.units, system: systemOf(project.units) };
  const coordinates = (end: 0 | 1, name: string): Column[] =>
    AXES.slice(0, project.dimension).map((axis, index) => [
      `${name} ${axis} [${length}]`,
      ({ ends }) => ends[end][index],
    ]);

  const columns: Column[] = [
    ['Member', ({ id }) => id],
    ['From', ({ from }) => from],
    ['To', ({ to }) => to],
    ['Type', ({ type }) => type ?? 'bar'],
    ['Material', ({ material }) => material],
    ['Section', ({ profile, section }) => profile ?? section],
    ['Group', ({ group }) => group],
    ...coordinates(0, 'From'),
    ...coordinates(1, 'To'),
    [`Length [${length}]`, (member) => member.length],
    [`Area [${length}²]`, ({ area }) => area],
    [
      `Mass [${unitSymbol('weight', display)}]`,
      ({ weight }) => weight && toDisplay(weight, 'weight', display),
    ],
    ...Object.keys(subject.design?.result.cases ?? {}).map((id, index): Column => [
      `Axial force ${id} [${force}]`,
      ({ axial }) => axial[index],
    ]),
  ];

  const rows = members.map((member) =>
    columns.map(([, cell]) => {
      const value = cell(member);
      return typeof value === 'number' ? Number(value.toPrecision(DIGITS)) : value;
    }),
  );
  // Where semicolons or tabs part the columns, unquoted text could start a new cell after one.
  const quotes = (value: unknown): boolean => typeof value === 'string' && /[;\t]/.test(value);
  const table = Papa.unparse([columns.map(([heading]) => heading), ...rows], {
    escapeFormulae: FORMULA,
    quotes,
  });
  return `${BYTE_ORDER_MARK}${table}\r\n`;
}

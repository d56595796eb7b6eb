import { exceeds } from '../../model/results/utilisation';
import type { CodeCheck, Member } from '../../model/schema';
import { formatCount } from '../../model/units';
import {
  governingForm,
  STANDARD_NAMES,
  workedChecks,
  type WorkedCheck,
} from '../../model/wording/code-check';
import {
  chapter,
  list,
  paragraph,
  present,
  section,
  type Block,
  type Cell,
  type Chapter,
  type Maybe,
  type Source,
} from './document';
import { outcomeCell, table, utilisationCell } from './table';

/** Each member's workings take up to a page. */
const MOST_WORKED = 12;
/** More given values than this stand together above their table. */
const FEW_GIVEN = 3;

/** The most used member of each section and governing check, the worst first. In a small model, all. */
function workedMembers(code: CodeCheck, members: readonly Member[]): { worked: Member[]; kinds: number } {
  const ranked = members.toSorted((a, b) => code.members[b.id].utilisation - code.members[a.id].utilisation);
  const byKind = new Map<string, Member>();
  for (const member of ranked) {
    const kind = JSON.stringify([member.section, member.material, governingForm(code, member.id)?.title]);
    if (!byKind.has(kind)) byKind.set(kind, member);
  }
  const chosen = members.length <= MOST_WORKED ? ranked : [...byKind.values()];
  return { worked: chosen.slice(0, MOST_WORKED), kinds: chosen.length };
}

function workingTable(
  source: Source,
  { title, clause, utilisation, governs, lines, ...check }: WorkedCheck,
): Maybe<Block> {
  const formula = (text: string | undefined): Cell | undefined =>
    text ? { text, isFormula: true } : undefined;
  const outcome =
    utilisation !== undefined &&
    `${utilisationCell(utilisation).text}, ${outcomeCell(utilisation).text}${governs ? ', governs' : ''}`;
  const caption = present([
    `${title}, ${clause}`,
    check.case !== undefined && `case "${check.case}"`,
    outcome,
  ]).join(' · ');
  const bare = lines.filter((line) => !line.formula && !line.note);
  const given = bare.length > FEW_GIVEN ? bare : [];
  const worked = table(
    source,
    caption,
    lines.filter((line) => !given.includes(line)),
    [
      ['Symbol', ({ symbol }) => formula(symbol)],
      ['Formula', (line) => formula(line.formula ?? line.note) ?? ''],
      ['With numbers', ({ numbers }) => numbers ?? ''],
      ['Value', ({ value }) => value, 'ratio'],
      ['Source', (line) => formula(line.formula && line.note) ?? ''],
    ],
  );
  const lead = formula(
    given.map(({ symbol, value }) => `${symbol} = ${value}`.replaceAll(' ', '\u00a0')).join(',  '),
  );
  return worked && { ...worked, lead, shares: [0.07, 0.33, 0.36, 0.11, 0.13] };
}

export function codeChapter(source: Source, code: CodeCheck): Chapter {
  const { project, display, note } = source;
  const members = project.members.filter(({ id }) => Object.hasOwn(code.members, id));
  const names = new Map(
    project.sections.map((entry) => [entry.id, entry.shape === 'catalogue' ? entry.name : entry.id]),
  );
  const nameOf = ({ section }: Member): string => names.get(section ?? '') ?? 'Solid round';
  const use = ({ id }: Member): number => code.members[id].utilisation;
  const failing = members.filter((member) => exceeds(use(member))).length;
  const { worked, kinds } = workedMembers(code, members);
  if (worked.length < members.length)
    note(
      `Code checks are worked in full for ${worked.length} of the ${members.length} members; the report says which.`,
    );

  return chapter(`Member checks to ${STANDARD_NAMES[code.standard]}`, [
    paragraph(
      `${formatCount(members.length, 'member')} checked: ${failing > 0 ? `${failing} FAIL` : 'all pass'}.`,
    ),
    table(
      source,
      'The governing check of each member',
      members,
      [
        ['Member', ({ id }) => id],
        ['Section', nameOf],
        ['Check', ({ id }) => governingForm(code, id)?.title],
        ['Clause', ({ id }) => governingForm(code, id)?.clause],
        ['Case', ({ id }) => code.members[id].case],
        ['Utilisation', (member) => utilisationCell(use(member)), 'percent'],
        ['Result', (member) => outcomeCell(use(member))],
      ],
      { words: 'most used', by: use },
    ),
    ...section('What the checks assume', [list(code.assumptions)]),
    ...section('What is not checked', [list(code.notChecked)]),
    ...section('Which members are worked in full', [
      worked.length < members.length &&
        paragraph(
          'Shortened: the workings that follow are those of the most used member of each section and governing check.',
          worked.length < kinds && `Of ${kinds} such members, the ${worked.length} most used are given.`,
        ),
    ]),
    ...worked.flatMap((member) =>
      section(
        `Member ${member.id}: ${nameOf(member)}`,
        workedChecks(code, member.id, display).map((check) => workingTable(source, check)),
      ),
    ),
  ]);
}

import { version } from '../../../package.json';
import { fingerprint } from '../../model/results/fingerprint';
import type { Answer, Result } from '../../model/schema';
import { formatCount, unitSymbol, wordingFor } from '../../model/units';
import { buildableTable } from '../../model/wording/buildable';
import { figuresOf, headlineOf } from '../../model/wording/figures';
import { statementOf } from '../../model/wording/proof';
import { LIMIT_WORDS, studyName } from '../../model/wording/study';
import { formatGap, gapOf, hasDesign, verdictOf, type Verdict } from '../../model/wording/verdict';
import { exportedProject } from '../exporting/exported-model';
import { answerOf, displayOf, type Note, type Subject } from '../exporting/exporter';
import { BALANCED, balancesOf, type Balance } from './balance';
import { basisChapter, validityChapter } from './basis';
import { checksChapter } from './checks';
import { codeChapter } from './code';
import {
  chapter,
  facts,
  list,
  paragraph,
  present,
  section,
  type Block,
  type Chapter,
  type Maybe,
  type Report,
  type Source,
} from './document';
import { loadsChapter } from './loads';
import { modelChapter } from './model';
import { resultsChapter } from './results';
import { table, utilisationCell, type Column } from './table';

type Standing = Verdict & { lines: string[] };

const DO_NOT_BUILD = 'Nothing may be built from this report.';

function standingOf({ drawn, answer }: Source, balances: readonly Balance[]): Standing {
  if (!answer) {
    const saved =
      drawn.results.length > 0 &&
      `It uses none of the project's ${formatCount(drawn.results.length, 'saved result')}.`;
    return {
      label: 'Not analysed',
      tone: 'warn',
      lines: present(['This report describes the model as drawn. It holds no results and no checks.', saved]),
    };
  }
  const { message, conflict, check } = answer.result;
  const { label, tone } = verdictOf(answer.result);
  const unbalanced = balances.find(({ error }) => !(error <= BALANCED));
  if (unbalanced && tone !== 'bad') {
    const cause = `The reactions of "${unbalanced.id}" do not balance the model's loads. Solve the study again.`;
    return { label: 'Out of date or in error', tone: 'bad', lines: [cause, DO_NOT_BUILD] };
  }
  if (tone === 'bad') {
    const limits = conflict?.length
      ? `Not met together: ${conflict.map((kind) => LIMIT_WORDS[kind].toLowerCase()).join(', ')}.`
      : undefined;
    return {
      label,
      tone,
      lines: present([
        message,
        limits,
        ...check.violations.filter((text) => !message.includes(text)),
        DO_NOT_BUILD,
      ]),
    };
  }
  const warnings = check.warnings.length;
  const isDoubtful = warnings > 0 || check.limits.length === 0;
  return {
    label: warnings > 0 ? `${label}, with ${formatCount(warnings, 'warning')}` : label,
    tone: isDoubtful ? 'warn' : tone,
    lines: [message],
  };
}

function titleBlock({ drawn, display, answer }: Source): Block {
  const symbols = (['length', 'displacement', 'force', 'stress', 'weight'] as const).map((quantity) =>
    unitSymbol(quantity, display),
  );
  return facts([
    ['Study', answer && studyName(answer.asked)],
    ['Date', new Date().toLocaleDateString('en-GB', { dateStyle: 'long' })],
    ['Program', `Kingpost ${version}`],
    ['Units', symbols.join(', ')],
    ['Fingerprint of the input', answer && fingerprint(drawn, answer.asked.id)],
  ]);
}

function boundBlocks({ project, drawn, display, units }: Source, answer: Answer): Maybe<Block>[] {
  const { asked, result } = answer;
  if (asked.goal === 'analyse')
    return [
      !result.buildable &&
        paragraph('This is an analysis. It makes no claim that the structure is the best possible.'),
    ];
  const { label, quantity, value } = headlineOf(answer, project.dimension);
  if (value === undefined) return [];
  const gap = gapOf(result);
  return [
    facts([
      [label, units.format(value, quantity, 5)],
      [
        `Proved ${asked.goal.startsWith('max') ? 'upper' : 'lower'} bound`,
        result.bound === undefined ? 'None' : units.format(result.bound, quantity, 5),
      ],
      ['Gap', gap !== undefined && formatGap(gap)],
    ]),
    paragraph(
      result.bound === undefined
        ? 'No bound was proved for this study: a better design may exist.'
        : (statementOf(answer, drawn, display) ??
            'No design that the study allows can do better than the bound. It says nothing of other nodes, members, loads or limits.'),
    ),
  ];
}

/** The steps of "Make buildable", each with its cost. */
function buildableBlocks(source: Source, { buildable }: Result): Maybe<Block>[] {
  if (!buildable) return [];
  const { headings, rows, remarks } = buildableTable(buildable, source.units);
  const columns = headings.map((heading, k): Column<string[]> => [
    heading,
    (row) => row[k],
    k > 0 && k < headings.length - 1 ? 'ratio' : undefined,
  ]);
  return [table(source, 'The steps from the first design to this one', rows, columns), list(remarks)];
}

function summaryChapter(source: Source, answer: Answer): Chapter {
  const { project, units } = source;
  const { check, status } = answer.result;
  if (!hasDesign(answer.result) || status === 'unstable') return chapter('Summary', []);
  return chapter('Summary', [
    facts([
      ['Largest utilisation of a limit', check.limits.length > 0 && utilisationCell(check.utilisation).text],
      ...figuresOf(answer, project.dimension).map(
        ({ label, value, quantity, basis }): [string, Maybe<string>] => [
          basis ? `${label}, ${basis}` : label,
          value !== undefined && units.format(value, quantity),
        ],
      ),
    ]),
    ...section('How good the design is', boundBlocks(source, answer)),
    ...section('How it was made buildable', buildableBlocks(source, answer.result)),
  ]);
}

/** Numbers the chapters that have content, and the sections, tables and figures within each. */
function numbered(chapters: readonly Chapter[]): Chapter[] {
  return chapters
    .filter(({ blocks }) => blocks.length > 0)
    .map(({ title, blocks }, index) => {
      const counts = { heading: 0, table: 0, figure: 0 };
      const next = (kind: keyof typeof counts): string => `${index + 1}.${++counts[kind]}`;
      return {
        title: `${index + 1}  ${title}`,
        blocks: blocks.map((block): Block => {
          if (block.kind === 'heading') return { ...block, text: `${next('heading')}  ${block.text}` };
          if (block.kind !== 'table' && block.kind !== 'figure') return block;
          return {
            ...block,
            caption: `${block.kind === 'table' ? 'Table' : 'Figure'} ${next(block.kind)}  ${block.caption}`,
          };
        }),
      };
    });
}

export function reportOf(subject: Subject, note: Note): Report {
  const answer = answerOf(subject);
  const solved = Object.values(answer?.result.members ?? {}).some(({ area }) => area > 0)
    ? answer
    : undefined;
  const project = solved ? exportedProject(subject) : subject.project;
  const display = displayOf(subject);
  const source: Source = {
    project,
    drawn: subject.project,
    answer,
    display,
    units: wordingFor(display),
    note,
  };
  const balances = solved ? balancesOf(project, solved) : [];
  const { lines, ...verdict } = standingOf(source, balances);
  const { check, codeCheck, status } = solved?.result ?? {};

  return {
    title: project.name,
    subtitle: answer ? 'Structural calculation' : 'Description of the model',
    verdict,
    front: present<Block>([
      titleBlock(source),
      { kind: 'notice', tone: verdict.tone, title: verdict.label, lines },
      !!check?.warnings.length && { kind: 'notice', tone: 'warn', title: 'Warnings', lines: check.warnings },
    ]),
    chapters: numbered(
      present([
        answer && summaryChapter(source, answer),
        basisChapter(source),
        modelChapter(source),
        loadsChapter(source),
        solved && resultsChapter(source, solved.result, balances),
        solved && status !== 'unstable' && checksChapter(source, solved),
        codeCheck && codeChapter(source, codeCheck),
        answer && validityChapter(source),
      ]),
    ),
  };
}

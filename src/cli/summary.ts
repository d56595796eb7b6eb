import { loadSizeQuantity, objectiveQuantity } from '../model/edits/convert-results';
import { peakOf } from '../model/numbers';
import { peakAxial } from '../model/results/reading';
import type { Result } from '../model/schema';
import {
  formatCount,
  formatDigits,
  formatQuantity,
  formatWhole,
  ownDisplay,
  type Quantity,
} from '../model/units';
import { norm } from '../model/vector';
import { studyName } from '../model/wording/study';
import { verdictOf, gapOf, formatGap, formatUtilisation } from '../model/wording/verdict';
import { paragraphs } from './printable';
import type { Solved } from './solve-file';

type Row = [label: string, value: string | undefined];

type Placed = [value: number, place: string];
type Amount = (value: number | undefined, quantity: Quantity) => string | undefined;

function designRows({ study, result }: Solved, amount: Amount): Row[] {
  const { objective, bound } = result;
  const quantity = objectiveQuantity(study);
  const gap = gapOf(result);
  const members = Object.values(result.members).filter(({ area }) => area > 0).length;
  const proof =
    bound === undefined
      ? 'none'
      : `${amount(bound, quantity)}${gap === undefined ? '' : `, gap ${formatGap(gap)}`}`;
  return [
    ['Objective', amount(objective, quantity)],
    ['Proved bound', objective === undefined ? undefined : proof],
    ['Members', members > 0 ? formatWhole(members) : undefined],
    ['Volume', amount(result.volume, 'volume')],
    ['Mass', amount(result.weight || undefined, 'weight')],
    ['Compliance', amount(result.compliance, 'energy')],
    ['Robustness', amount(result.robustness, loadSizeQuantity(study))],
    ['Buckling factor', amount(result.stability, 'ratio')],
    ['Frequencies', result.frequencies?.map((value) => amount(value, 'frequency')).join(', ')],
  ];
}

function caseRows({ project, result }: Solved, id: string, amount: Amount): Row[] {
  const response = result.cases[id];
  const worst = (figures: Placed[], quantity: Quantity): string | undefined => {
    const peak = peakOf(figures.map(([value]) => value));
    const place = figures.find(([value]) => value === peak)?.[1];
    return place && `${amount(peak, quantity)} ${place}`;
  };
  const inMembers = (read: (member: string) => number | undefined): Placed[] =>
    Object.keys(response.axial).map((member) => [read(member) ?? 0, `in member ${member}`]);
  const travel = (motion: number[]): number => norm(motion.slice(0, project.dimension));
  const movements = [
    ...Object.entries(response.displacements).map(([node, motion]): Placed => [
      travel(motion),
      `at node ${node}`,
    ]),
    ...Object.entries(response.beams ?? {}).map(([member, { deflection }]): Placed => [
      peakOf(deflection.slice(1, -1).map(travel)),
      `along member ${member}`,
    ]),
  ];
  return [
    ['Largest movement', worst(movements, 'displacement')],
    [
      'Largest force',
      worst(
        inMembers((member) => peakAxial(response, member)),
        'force',
      ),
    ],
    [
      'Largest stress',
      worst(
        inMembers((member) => response.stress[member]),
        'stress',
      ),
    ],
    ['Buckling factors', result.buckling?.[id]?.map((value) => formatDigits(value)).join(', ')],
  ];
}

function checkLines({ check, members }: Result): string[] {
  if (Object.keys(members).length === 0 && !check.ok) return [];
  const used = check.limits.length > 0 ? `, utilisation ${formatUtilisation(check.utilisation)}` : '';
  return [
    `Check ${check.ok ? 'passed' : 'FAILED'}${used}`,
    ...check.violations.map((text) => `  Violation: ${text}`),
    ...check.warnings.map((text) => `  Warning: ${text}`),
  ];
}

function table(rows: Row[]): string[] {
  return rows.filter(([, value]) => value).map(([label, value]) => `  ${label.padEnd(18)}${value}`);
}

export function summarise(solved: Solved): string {
  const { project, study, result } = solved;
  const display = ownDisplay(project.units);
  const amount: Amount = (value, quantity) =>
    value === undefined ? undefined : formatQuantity(value, quantity, display);
  const effort = `${formatCount(result.iterations, 'iteration')}, ${formatDigits(result.seconds, 2)} s`;
  const method = result.minimizer ? `${result.method} with ${result.minimizer}` : result.method;

  const blocks = [
    [`${project.name}: ${studyName(study)}`, `${verdictOf(result).label}. ${result.message}`],
    table([...designRows(solved, amount), ['Method', `${method}, ${effort}`]]),
    ...Object.keys(result.cases).map((id) => [
      `Case ${id}${study.uncertainty ? ', nominal' : ''}`,
      ...table(caseRows(solved, id, amount)),
    ]),
    checkLines(result),
  ];
  return paragraphs(blocks);
}

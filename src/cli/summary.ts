import { loadSizeQuantity, objectiveQuantity } from '../model/edits/convert-results';
import type { Result, Status } from '../model/schema';
import {
  formatCount,
  formatDigits,
  formatQuantity,
  formatWhole,
  ownDisplay,
  type Quantity,
} from '../model/units';
import { printable } from './printable';
import type { Solved } from './solve-file';

type Row = [label: string, value: string | undefined];
import { FAILURE_WORDS } from '../model/wording/verdict';

type Amount = (value: number | undefined, quantity: Quantity) => string | undefined;

const HEADLINES: Record<Status, string> = {
  analysed: 'Analysed',
  optimal: 'Optimal',
  'local-optimum': 'Local optimum',
  feasible: 'Feasible, not proved best',
  infeasible: 'No feasible design',
  unstable: 'Unstable',
  failed: 'Failed',
};

function designRows({ study, result }: Solved, amount: Amount): Row[] {
  const { objective, bound } = result;
  const quantity = objectiveQuantity(study);
  const gap =
    objective && bound !== undefined
      ? `, gap ${formatDigits(100 * Math.abs(1 - bound / objective), 2)}%`
      : '';
  const members = Object.values(result.members).filter(({ area }) => area > 0).length;
  const proof = bound === undefined ? 'none' : `${amount(bound, quantity)}${gap}`;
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

/** The entry of largest magnitude, with its id. */
function largest(entries: [string, number][]): [string, number] | undefined {
  if (entries.length === 0) return undefined;
  return entries.reduce((most, entry) => (Math.abs(entry[1]) > Math.abs(most[1]) ? entry : most));
}

function caseRows({ project, result }: Solved, id: string, amount: Amount): Row[] {
  const { displacements, axial, stress } = result.cases[id];
  const worst = (entries: [string, number][], quantity: Quantity, place: string): string | undefined => {
    const entry = largest(entries);
    return entry && `${amount(entry[1], quantity)} ${place} ${entry[0]}`;
  };
  const movements = Object.entries(displacements).map(([node, vector]): [string, number] => [
    node,
    Math.hypot(...vector.slice(0, project.dimension)),
  ]);
  return [
    ['Largest movement', worst(movements, 'displacement', 'at node')],
    ['Largest force', worst(Object.entries(axial), 'force', 'in member')],
    ['Largest stress', worst(Object.entries(stress), 'stress', 'in member')],
    ['Buckling factors', result.buckling?.[id]?.map((value) => formatDigits(value)).join(', ')],
  ];
}

function checkLines({ check, members }: Result): string[] {
  if (Object.keys(members).length === 0 && !check.ok) return [];
  const used = check.limits.length > 0 ? `, utilisation ${formatDigits(100 * check.utilisation)}%` : '';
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
    [
      `${project.name}: ${study.name ?? study.id}`,
      `${result.failure ? FAILURE_WORDS[result.failure] : HEADLINES[result.status]}. ${result.message}`,
    ],
    table([...designRows(solved, amount), ['Method', `${method}, ${effort}`]]),
    ...Object.keys(result.cases).map((id) => [`Case ${id}`, ...table(caseRows(solved, id, amount))]),
    checkLines(result),
  ];
  return printable(
    blocks
      .filter((lines) => lines.length > 0)
      .map((lines) => lines.join('\n'))
      .join('\n\n'),
  );
}

import { objectiveQuantity } from '../edits/convert-results';
import type { BuildableRecord, BuildableRow } from '../schema';
import { formatDigits, type Wording } from '../units';
import { formatUtilisation } from './verdict';

export const STEP_WORDS: Record<BuildableRow['step'], string> = {
  start: 'As solved',
  simplify: 'Simplify',
  move: 'Move the joints',
  sections: 'Choose sections',
  check: 'Check members',
};

const GOAL_FIGURES: Partial<Record<BuildableRecord['goal'], string>> = {
  'min-compliance': 'Compliance',
  'max-frequency': 'Frequency',
};

/** objective ÷ bound − 1, where there are both. */
function excessOf({ bound }: BuildableRecord, { objective }: BuildableRow): number | undefined {
  return bound && objective !== undefined ? objective / bound - 1 : undefined;
}

function signedPercent(share: number): string {
  const text = (100 * Math.abs(share)).toFixed(1);
  return `${text === '0.0' ? '' : share > 0 ? '+' : '−'}${text}%`;
}

function verdictOf({ ok, utilisation, mechanism }: BuildableRow): string {
  const verdict = ok ? 'Passes' : 'Fails';
  if (mechanism) return ok ? 'Passes, but a mechanism' : 'Fails: a mechanism';
  const used = ok ? `${formatDigits(100 * utilisation, 3)}%` : formatUtilisation(utilisation);
  return utilisation > 0 ? `${verdict}, ${used}` : verdict;
}

function boundRemarks(record: BuildableRecord, wording: Wording): string[] {
  const { goal, bound, steps } = record;
  if (!bound) return ['The first design has no proved bound to measure the cost of each step against.'];
  const sign = goal.startsWith('max') ? -1 : 1;
  const isBeaten = steps.some((row) => sign * (excessOf(record, row) ?? 0) < -5e-4);
  // A robustness is a force or a factor, and the record does not say which.
  const figure =
    goal === 'max-robustness' ? '' : `, ${wording.format(bound, objectiveQuantity({ id: '', goal }))},`;
  return [
    `The proved bound${figure} holds for the first study: its nodes, its bars and its limits.`,
    ...(isBeaten
      ? ['A design with other joints, bars or limits is outside that study, and so may beat its bound.']
      : []),
  ];
}

/** The steps as a table of text, with what belongs under it: the meaning of the bound, then the notes. */
export function buildableTable(
  record: BuildableRecord,
  wording: Wording,
): { headings: string[]; rows: string[][]; remarks: string[] } {
  const { goal, steps, notes } = record;
  const figure = GOAL_FIGURES[goal];
  const quantity = objectiveQuantity({ id: '', goal });
  const isWeighed = steps.every(({ weight }) => weight);
  const all: [string, (row: BuildableRow) => string | number | undefined][] = [
    ['Step', ({ step }) => STEP_WORDS[step]],
    ['Members', ({ members }) => members],
    ['Joints', ({ joints }) => joints],
    ['Sections', ({ sections }) => sections],
    isWeighed
      ? ['Mass', ({ weight = NaN }) => wording.format(weight, 'weight')]
      : ['Volume', ({ volume }) => wording.format(volume, 'volume')],
    [
      figure ?? '',
      ({ objective }) => (figure && objective ? wording.format(objective, quantity) : undefined),
    ],
    [
      'Against the bound',
      (row) => {
        const excess = excessOf(record, row);
        return excess === undefined ? undefined : signedPercent(excess);
      },
    ],
    ['Check', verdictOf],
  ];
  const columns = all.filter(([, cell]) => steps.some((row) => cell(row) !== undefined));
  return {
    headings: columns.map(([heading]) => heading),
    rows: steps.map((row) => columns.map(([, cell]) => String(cell(row) ?? '–'))),
    remarks: [...boundRemarks(record, wording), ...notes],
  };
}

import { largest } from '../../../src/model/numbers';
import { entry } from '../../../src/model/results/reading';
import type { CaseResult, Result } from '../../../src/model/schema';
import { AXES } from '../../../src/model/schema/basics';
import type { Quantity } from '../../../src/model/units';
import { LIMIT_WORDS } from '../../../src/model/wording/study';
import type { Bar, Joint } from '../scene/skeleton';
import type { Style } from '../scene/style';
import { curvesOf } from './diagrams';
import { casesOf, extremesOf, type Extremes } from './envelope';
import { rangeText, reactionName, reactionsOf } from './reactions';
import { VIEW_NAMES, type View } from './views';
import { deviationText } from './worst-case';

export interface Card {
  title: string;
  rows: [name: string, value: string][];
}

/** The result on show, if one is. */
export interface Reading {
  result: Result;
  view: View;
}

type Words = Pick<Style, 'units' | 'dimension'>;

const FIGURES = { axial: 'force', stress: 'stress', utilisation: 'percent' } as const;
const BEAM_FIGURES = {
  shearY: 'force',
  shearZ: 'force',
  momentZ: 'moment',
  momentY: 'moment',
  torsion: 'moment',
} as const;

function rangeOf(values: readonly number[], noise: number): Extremes {
  const clean = values.map((value) => (Math.abs(value) > noise ? value : 0));
  return { min: Math.min(...clean), max: Math.max(...clean) };
}

function worded(range: Extremes, quantity: Quantity, { units }: Words): string {
  return rangeText(
    range,
    (value) => units.number(value, quantity),
    (value) => units.format(value, quantity),
  );
}

function caseRows({ result, view }: Reading): { cases: CaseResult[]; rows: Card['rows'] } {
  const isKnown = view.case !== undefined && Object.hasOwn(result.cases, view.case);
  const cases = casesOf(result, isKnown ? view.case : undefined);
  const name = isKnown ? `${view.case}` : 'Envelope';
  if (result.worstCases) return { cases, rows: cases.length > 0 ? [['Nominal values', name]] : [] };
  return { cases, rows: Object.keys(result.cases).length > 1 ? [['Case', name]] : [] };
}

function worstRows({ result, view: { scenario } }: Reading, id: string, { units }: Words): Card['rows'] {
  const worst = entry(result.worstCases?.members, id)?.utilisation;
  const [area, modulus] = [entry(scenario?.areas, id), entry(scenario?.modulus, id)];
  const rows: Card['rows'] = [];
  if (area !== undefined) rows.push(['Area as built', deviationText(area, units)]);
  if (modulus !== undefined) rows.push(['Modulus as built', deviationText(modulus, units)]);
  if (worst) rows.push(['Worst-case utilisation', units.format(worst, 'percent')]);
  return rows;
}

export function barCard(bar: Bar, reading: Reading | undefined, words: Words): Card {
  const { id, from, to, area, member } = bar;
  const { units } = words;
  const length = from.at.distanceTo(to.at);
  const designed = reading && entry(reading.result.members, id);
  const section = designed?.section ?? member?.section;
  const rows: Card['rows'] = [
    ['Nodes', `${from.id} → ${to.id}`],
    ['Length', units.format(length, 'length')],
    ['Area', area === undefined ? 'Not set' : units.format(area, 'area')],
  ];
  if (section) rows.push(['Section', section]);
  if (member && !reading) rows.push(['Material', member.material]);
  if (reading) {
    const { cases, rows: heading } = caseRows(reading);
    rows.push(...worstRows(reading, id, words), ...heading);
    for (const [figure, quantity] of Object.entries(FIGURES) as [keyof typeof FIGURES, Quantity][]) {
      const range = extremesOf(cases, figure, id);
      if (!range) continue;
      const noise = 1e-9 * largest(cases, (figures) => largest(Object.values(figures[figure]), Math.abs));
      const shown = rangeOf(figure === 'utilisation' ? [range.max] : [range.min, range.max], noise);
      rows.push([VIEW_NAMES[figure], worded(shown, quantity, words)]);
    }
    const forces = (['axialDiagram', 'shearY', 'shearZ'] as const).flatMap((kind) =>
      curvesOf(cases, kind, id),
    );
    const noise = 1e-9 * largest(forces, ({ values }) => largest(values, Math.abs));
    for (const [kind, quantity] of Object.entries(BEAM_FIGURES) as [keyof typeof BEAM_FIGURES, Quantity][]) {
      const values = curvesOf(cases, kind, id).flatMap((curve) => curve.values);
      const floor = Math.max(
        quantity === 'moment' ? noise * length : noise,
        1e-9 * largest(values, Math.abs),
      );
      if (values.length > 0) rows.push([VIEW_NAMES[kind], worded(rangeOf(values, floor), quantity, words)]);
    }
    if (designed?.governing) rows.push(['Governed by', LIMIT_WORDS[designed.governing]]);
  }
  return { title: `${member?.type === 'beam' ? 'Beam' : 'Bar'} ${id}`, rows };
}

export function jointCard(
  { id, at }: Joint,
  reading: Reading | undefined,
  words: Words,
  modelSize: number,
): Card {
  const { units, dimension } = words;
  const axes = AXES.slice(0, dimension);
  const rows: Card['rows'] = axes.map((axis) => [axis, units.format(at[axis], 'length')]);
  if (reading) {
    const { cases, rows: heading } = caseRows(reading);
    const offset = entry(reading.view.scenario?.positions, id)?.map((part) =>
      units.format(part, 'displacement', 3),
    );
    if (offset) rows.push(['Offset as built', offset.join(', ')]);
    rows.push(...heading);
    const shifts = cases
      .flatMap(({ displacements }) => [entry(displacements, id)?.slice(0, dimension) ?? []])
      .filter(({ length }) => length > 0);
    const noise = 1e-9 * largest(shifts.flat(), Math.abs);
    for (const [index, axis] of shifts.length > 0 ? axes.entries() : []) {
      rows.push([
        `Displacement ${axis}`,
        worded(
          rangeOf(
            shifts.map((shift) => shift[index]),
            noise,
          ),
          'displacement',
          words,
        ),
      ]);
    }
    for (const reaction of reactionsOf(cases, dimension, modelSize)) {
      if (reaction.node === id)
        rows.push([`Reaction ${reactionName(reaction)}`, worded(reaction, reaction.quantity, words)]);
    }
  }
  return { title: `Node ${id}`, rows };
}

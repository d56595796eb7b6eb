import { isRotation } from '../../model/freedoms';
import { isAim, uncertaintyMet } from '../../model/results/scenarios';
import type { Answer, LimitKind, Limits, WorstScenario } from '../../model/schema';
import { formatCount, formatDigits, type Wording } from '../../model/units';
import { norm } from '../../model/vector';
import { STANDARD_NAMES } from '../../model/wording/code-check';
import { elasticRows } from '../../model/wording/figures';
import { describeLoad } from '../../model/wording/loads';
import { LIMIT_WORDS } from '../../model/wording/study';
import { loadSizeWords, placeWords, sentencesOf } from '../../model/wording/uncertainty';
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
  type Source,
} from './document';
import { outcomeCell, table, utilisationCell } from './table';

const LOADS_LISTED = 4;

/** What each limit of the study asks, in words. */
export function limitWords(limits: Limits, units: Wording): Partial<Record<LimitKind, Maybe<string>>> {
  const {
    stress,
    memberBuckling,
    code,
    stability,
    displacement,
    volume,
    compliance,
    frequency,
    area,
    order,
  } = limits;
  const movements = displacement?.map(({ node, direction, max, cases }) => {
    const size = units.format(max, isRotation(direction) ? 'rotation' : 'displacement');
    const place = `${node === '*' ? 'any node' : `node ${node}`}, ${direction === '*' ? 'any axis' : direction}`;
    return `≤ ${size} at ${place}${cases ? `, under ${cases.join(', ')}` : ''}`;
  });
  const areas = present([
    !!area?.min && `≥ ${units.format(area.min, 'area')}`,
    !!area?.max && `≤ ${units.format(area.max, 'area')}`,
    area?.list && `from a list of ${area.list.length}`,
  ]);
  return {
    stress: stress && "Within the materials' allowable stresses",
    memberBuckling: memberBuckling && 'Compression ≤ π²EI/L², with no safety factor',
    code: code && STANDARD_NAMES[code.standard],
    stability: !!stability && `Buckling factor ≥ ${formatDigits(stability)}`,
    displacement: movements?.join('; '),
    volume: !!volume && `≤ ${units.format(volume, 'volume')}`,
    compliance: !!compliance && `≤ ${units.format(compliance, 'energy')}`,
    frequency: !!frequency && `≥ ${units.format(frequency, 'frequency')}`,
    area: areas.join(', '),
    order: order?.map(([larger, smaller]) => `${larger} ≥ ${smaller}`).join('; '),
  };
}

function scenarioWords(
  { display, units }: Source,
  { loads = [], areas, modulus, positions }: WorstScenario,
): string {
  const range = (name: string, factors: Record<string, number> | undefined): Maybe<string> => {
    const values = Object.values(factors ?? {}).sort((a, b) => a - b);
    return (
      values.length > 0 &&
      `${name} × ${formatDigits(values[0])} to ${formatDigits(values[values.length - 1])}`
    );
  };
  const offset = Object.values(positions ?? {}).reduce((most, shift) => Math.max(most, norm(shift)), 0);
  const heaviest = loads.toSorted((a, b) => norm(b.force) - norm(a.force)).slice(0, LOADS_LISTED);
  return present([
    ...heaviest.map((load) => `${load.node}: ${describeLoad(load, display) || '0'}`),
    loads.length > LOADS_LISTED && formatCount(loads.length - LOADS_LISTED, 'smaller load'),
    range('areas', areas),
    range('moduli', modulus),
    offset > 0 && `nodes off by up to ${units.format(offset, 'displacement')}`,
  ]).join('; ');
}

function uncertaintyBlocks(source: Source, answer: Answer): Maybe<Block>[] {
  const {
    asked,
    result: { worstCases, robustness, margins, curvatureBound },
  } = answer;
  const uncertainty = uncertaintyMet(answer);
  if (!uncertainty || !worstCases) return [];
  const scenarios = worstCases.scenarios
    .filter(({ utilisation }) => utilisation > 0)
    .sort((a, b) => b.utilisation - a.utilisation);
  const { exhaustive, sample } = worstCases;
  return [
    list(sentencesOf(uncertainty, source.project.dimension, source.units)),
    facts([
      [
        'Robustness: extra load borne',
        uncertainty.loads &&
          robustness !== undefined &&
          loadSizeWords(uncertainty.loads, robustness, source.units),
      ],
      [
        'Search for the worst',
        exhaustive !== undefined && (exhaustive ? 'Exhaustive' : 'Not exhaustive: a worse case may exist'),
      ],
      [
        'Curvature bound',
        curvatureBound && (curvatureBound === 'proved' ? 'Proved' : 'Estimated: no guarantee'),
      ],
      ['Sized on', margins && 'First-order margins, then checked at the true worst case'],
      [
        `Worst of ${formatCount(sample.length, 'random scenario')}`,
        sample.length > 0 && utilisationCell(Math.max(...sample)).text,
      ],
    ]),
    table(source, 'Worst cases, the most used first. Loads are in addition to those of the case', scenarios, [
      ['Worst for', placeWords],
      ['Limit', ({ limit }) => LIMIT_WORDS[limit]],
      ['Case', (scenario) => scenario.case],
      [
        'Utilisation',
        (scenario) => (isAim(scenario, asked) ? 'The goal' : utilisationCell(scenario.utilisation)),
        'percent',
      ],
      ['Scenario', (scenario) => scenarioWords(source, scenario) || 'Nominal'],
    ]),
  ];
}

export function checksChapter(source: Source, answer: Answer): Chapter {
  const { units } = source;
  const { check, worstCases } = answer.result;
  const asks = limitWords(answer.asked.limits ?? {}, units);
  const { elastic } = check;
  return chapter('Checks', [
    paragraph(
      `The structure was analysed afresh${worstCases ? ' at its worst cases' : ''}, and judged by ${check.theory} theory.`,
      check.limits.length > 0
        ? 'Utilisation is the ratio of a response to its limit.'
        : 'No limit was checked, so this is no verdict on strength.',
    ),
    table(source, "The study's limits, each at its worst place", check.limits, [
      ['Limit', ({ limit }) => LIMIT_WORDS[limit]],
      ['Asks', ({ limit }) => asks[limit] || undefined],
      ['Worst at', placeWords],
      ['Case', (entry) => entry.case],
      ['Utilisation', ({ utilisation }) => utilisationCell(utilisation), 'percent'],
      ['Result', ({ utilisation }) => outcomeCell(utilisation)],
    ]),
    check.violations.length > 0 && {
      kind: 'notice',
      tone: 'bad',
      title: 'What fails',
      lines: check.violations,
    },
    ...section(
      'Elastic behaviour of the plastic design',
      elastic
        ? [
            facts(elasticRows(elastic, units)),
            paragraph(
              'Incompatibility measures the distance between the elastic forces and the plastic ones. Above zero, members must yield.',
            ),
          ]
        : [],
    ),
    ...section('Worst cases under uncertainty', uncertaintyBlocks(source, answer)),
  ]);
}

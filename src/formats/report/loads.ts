import { cornersText } from '../../model/edits/loads';
import { LOAD_KINDS, loadsOf, type Load, type LoadKind } from '../../model/loads/kinds';
import type { LoadCase } from '../../model/schema';
import { formatDigits } from '../../model/units';
import { describeForce, describeLoad, totalForce } from '../../model/wording/loads';
import { loadScene } from '../picture/scenes';
import { chapter, paragraph, section, type Chapter, type Source } from './document';
import { figure, figuresByCase } from './figure';
import { table } from './table';

const KINDS: Record<LoadKind, string> = {
  nodal: 'Nodal',
  distributed: 'Line',
  point: 'Point',
  area: 'Area',
  settlements: 'Settlement',
  temperature: 'Temperature',
};

function whereOf(load: Load): string {
  if ('node' in load) return `Node ${load.node}`;
  if ('corners' in load) return `Panel ${cornersText(load.corners)}`;
  const places = 'at' in load ? [load.at] : ('span' in load && load.span) || [];
  const along = places.map((fraction) => `${formatDigits(fraction)} L`).join(' to ');
  return `Member ${load.member}${along && `, at ${along}`}`;
}

function countOf(loadCase: LoadCase): number {
  return LOAD_KINDS.reduce((count, kind) => count + loadsOf(loadCase, kind).length, 0);
}

export function loadsChapter(source: Source): Chapter {
  const { project, display, answer } = source;
  const { loadCases, combinations } = project;
  if (loadCases.length === 0) return chapter('Loads', [paragraph('The model has no load cases.')]);
  const loads = loadCases.flatMap((loadCase) =>
    LOAD_KINDS.flatMap((kind) => loadsOf(loadCase, kind).map((load) => ({ id: loadCase.id, kind, load }))),
  );
  const analysed = (id: string): string | undefined =>
    answer && Object.hasOwn(answer.result.cases, id) ? 'Yes' : answer && 'No';
  const drawn = new Map(
    loadCases.filter((loadCase) => countOf(loadCase) > 0).map((loadCase) => [loadCase.id, loadCase]),
  );

  return chapter('Loads', [
    table(source, 'Load cases', loadCases, [
      ['Case', ({ id }) => id],
      ['Self-weight', ({ selfWeight }) => (selfWeight ? 'Included' : 'No')],
      ['Member loads', ({ lumped }) => (lumped ? 'Lumped at the ends' : undefined)],
      [
        'Sum of the listed forces',
        (loadCase) => describeForce(totalForce(project, loadCase) ?? [], display) || '0',
      ],
      ['Analysed alone', ({ id }) => analysed(id)],
    ]),
    table(source, 'Combinations', combinations, [
      ['Combination', ({ id }) => id],
      [
        'Factors',
        ({ factors }) =>
          Object.entries(factors)
            .map(([id, factor]) => `${factor} × ${id}`)
            .join(' + '),
      ],
      ['Analysed', ({ id }) => analysed(id)],
    ]),
    ...section('Applied loads', [
      table(source, 'Loads in global axes, unfactored. Line loads are per length of member', loads, [
        ['Case', ({ id }) => id],
        ['Kind', ({ kind }) => KINDS[kind]],
        ['Acts on', ({ load }) => whereOf(load)],
        ['Value', ({ load }) => describeLoad(load, display) || '0'],
      ]),
      ...figuresByCase(source, [...drawn.keys()], (id) =>
        figure(source, `Load case "${id}"`, () => loadScene(project, [drawn.get(id) as LoadCase])),
      ),
    ]),
  ]);
}

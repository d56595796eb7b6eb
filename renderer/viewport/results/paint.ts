import { entry } from '../../../src/model/results/reading';
import type { Result } from '../../../src/model/schema';
import type { Palette } from '../palette';
import type { Wording } from '../../../src/model/units';
import { paintDiagram } from './diagrams';
import { paintAreas, paintFigure, paintGoverning, paintWorst } from './member-colours';
import { paintDeformed, paintShape } from './motion';
import type { Legend, Painting, Subject } from './painting';
import { paintReactions } from './reactions';
import { shapesOf, VIEW_NAMES, type View } from './views';
import { paintScenario } from './worst-case';

/** The frequency or the buckling factor of a mode. */
export function modeValue(result: Result, { kind, case: id = '', mode }: View, units: Wording): string {
  const value = (kind === 'vibration' ? result.frequencies : entry(result.buckling, id))?.[mode];
  if (value === undefined) return '';
  return kind === 'vibration' ? units.format(value, 'frequency') : `factor ${units.number(value, 'ratio')}`;
}

export function mechanismLegend(palette: Palette): Legend {
  return { title: VIEW_NAMES.mechanism, swatches: [{ colour: palette.bad, label: 'Free to move' }] };
}

export function paintResult(subject: Subject): Painting {
  const { result, view, units, palette } = subject;
  switch (view.kind) {
    case 'worst':
    case 'scenario':
      return view.scenario ? paintScenario(subject, view.scenario) : paintWorst(subject);
    case 'axial':
    case 'stress':
    case 'utilisation':
      return paintFigure(subject, view.kind);
    case 'area':
      return paintAreas(subject);
    case 'governing':
      return paintGoverning(subject);
    case 'deformed':
      return paintDeformed(subject);
    case 'reactions':
      return paintReactions(subject);
    case 'mechanism':
      return paintShape(shapesOf(result, view)[0], mechanismLegend(palette), subject, true);
    case 'buckling':
    case 'vibration': {
      const notes = [
        modeValue(result, view, units).replace('factor', 'Factor'),
        'Shape only: its size is arbitrary',
      ];
      const legend = { title: `${VIEW_NAMES[view.kind]} ${view.mode + 1}`, notes };
      return paintShape(shapesOf(result, view)[view.mode], legend, subject, false);
    }
    default:
      return paintDiagram(subject, view.kind);
  }
}

import { largest } from '../../../src/model/numbers';
import { entry } from '../../../src/model/results/reading';
import { FULLY_USED } from '../../../src/model/results/utilisation';
import type { LiveDesign } from '../../../src/model/studies/progress';
import type { LimitKind } from '../../../src/model/schema';
import type { Quantity } from '../../../src/model/units';
import { LIMIT_WORDS } from '../../../src/model/wording/study';
import type { Palette } from '../palette';
import type { Drawing } from '../render/drawing';
import type { Bar, Skeleton } from '../scene/skeleton';
import { drawBars } from '../scene/structure';
import { between } from '../space';
import {
  digitsBeside,
  idleColour,
  magnitudeScale,
  NEGLIGIBLE,
  signedScale,
  utilisationScale,
  type ColourScale,
} from './colour-scale';
import { casesOf, extremesOf, governingOf, type MemberFigure } from './envelope';
import type { Painting, Subject } from './painting';
import { VIEW_NAMES } from './views';

const QUANTITIES = { axial: 'force', stress: 'stress' } as const;

/** Each bar in the colour of its value, and labelled with it, the largest first. */
function drawValues(
  values: Map<Bar, number>,
  scale: ColourScale,
  quantity: Quantity,
  subject: Subject,
): Drawing {
  const idle = idleColour(subject.palette);
  const drawing = drawBars(subject.skeleton.bars, (bar) => {
    const value = values.get(bar);
    return value === undefined ? idle : scale.colourOf(value);
  });
  const most = largest(values.values(), Math.abs);
  for (const [{ from, to }, value] of [...values].sort((a, b) => Math.abs(b[1]) - Math.abs(a[1]))) {
    const text = (): string =>
      subject.units.number(
        Math.abs(value) > NEGLIGIBLE * most ? value : 0,
        quantity,
        digitsBeside(value, most),
      );
    // Off the middle, where two braces cross.
    drawing.labels.push({
      at: between(from.at, to.at, 0.4),
      beside: to.at.clone().sub(from.at),
      tone: 'value',
      text,
    });
  }
  return drawing;
}

export function paintFigure(subject: Subject, figure: MemberFigure): Painting {
  const { result, skeleton, view, palette } = subject;
  const cases = casesOf(result, view.case);
  const values = new Map<Bar, number>();
  for (const bar of skeleton.bars) {
    const extremes = extremesOf(cases, figure, bar.id);
    if (extremes) values.set(bar, governingOf(extremes));
  }
  if (figure === 'utilisation') return paintUtilisation(subject, values, VIEW_NAMES.utilisation);
  const quantity = QUANTITIES[figure];
  const scale = signedScale(values.values(), palette);
  const notes = ['Tension is positive', ...(cases.length > 1 ? ['Worst of the cases'] : [])];
  const swatches =
    values.size < skeleton.bars.length ? [{ colour: idleColour(palette), label: 'No figure' }] : [];
  return {
    structure: drawValues(values, scale, quantity, subject),
    legend: { title: VIEW_NAMES[figure], quantity, scale, swatches, notes },
  };
}

function paintUtilisation(subject: Subject, values: Map<Bar, number>, title: string): Painting {
  const { skeleton, palette, units } = subject;
  const scale = utilisationScale(palette);
  const most = largest(values.values(), Math.abs);
  const swatches = most > FULLY_USED ? [{ colour: scale.colourOf(most), label: 'Over the limit' }] : [];
  if (values.size < skeleton.bars.length) swatches.push({ colour: idleColour(palette), label: 'No figure' });
  const notes = [`Largest ${units.format(most, 'percent')}`];
  return {
    structure: drawValues(values, scale, 'percent', subject),
    legend: { title, quantity: 'percent', scale, swatches, notes },
  };
}

/** Each member in its own worst scenario, so no one state of the structure. */
export function paintWorst(subject: Subject): Painting {
  const values = new Map<Bar, number>();
  for (const bar of subject.skeleton.bars) {
    const worst = entry(subject.result.worstCases?.members, bar.id);
    if (worst) values.set(bar, worst.utilisation);
  }
  return paintUtilisation(subject, values, VIEW_NAMES.worst);
}

export function paintAreas(subject: Subject): Painting {
  const values = new Map(subject.skeleton.bars.map((bar) => [bar, bar.area ?? 0]));
  const scale = magnitudeScale(largest(values.values(), Math.abs));
  return {
    structure: drawValues(values, scale, 'area', subject),
    legend: { title: VIEW_NAMES.area, quantity: 'area', scale },
  };
}

export function paintGoverning({ result, skeleton, palette }: Subject): Painting {
  const limitOf = ({ id }: Bar): LimitKind | undefined => result.members[id].governing;
  const present = new Set(skeleton.bars.map(limitOf));
  const limits = (Object.keys(LIMIT_WORDS) as LimitKind[]).filter((limit) => present.has(limit));
  const colourOf = (limit: LimitKind | undefined): number =>
    limit ? palette.series[limits.indexOf(limit) % palette.series.length] : idleColour(palette);
  const swatches = limits.map((limit) => ({ colour: colourOf(limit), label: LIMIT_WORDS[limit] }));
  if (present.has(undefined)) swatches.push({ colour: colourOf(undefined), label: 'None' });
  return {
    structure: drawBars(skeleton.bars, (bar) => colourOf(limitOf(bar))),
    legend: { title: VIEW_NAMES.governing, swatches },
  };
}

export function paintLive({ forces }: LiveDesign, { bars }: Skeleton, palette: Palette): Painting {
  if (!forces?.some(Boolean)) {
    return {
      structure: drawBars(bars, () => palette.member),
      legend: { title: 'Design so far', notes: ['Thickness shows area'] },
    };
  }
  const scale = signedScale(forces, palette);
  return {
    structure: drawBars(bars, ({ id }) => scale.colourOf(forces[Number(id)])),
    legend: { title: VIEW_NAMES.axial, quantity: 'force', scale, notes: ['Design so far'] },
  };
}

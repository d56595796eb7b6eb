import type { Vector3 } from 'three';
import { largest } from '../../../src/model/numbers';
import { entry } from '../../../src/model/results/reading';
import type { CaseResult } from '../../../src/model/schema';
import type { Colour } from '../palette';
import { Drawing } from '../render/drawing';
import { localAxes } from '../scene/local-axes';
import type { Bar } from '../scene/skeleton';
import { between, scaled, stepped } from '../space';
import { digitsBeside, idleColour } from './colour-scale';
import { casesOf, envelopeOf, type Curve } from './envelope';
import type { Painting, Subject } from './painting';
import { beamFieldOf, VIEW_NAMES, type DiagramKind } from './views';

/** The local axis along which each is plotted, and in which sense: a moment lies on the side that it stretches. */
const PLOTS = {
  momentZ: { axis: 1, sense: -1, quantity: 'moment' },
  momentY: { axis: 2, sense: 1, quantity: 'moment' },
  shearY: { axis: 1, sense: 1, quantity: 'force' },
  shearZ: { axis: 2, sense: 1, quantity: 'force' },
  torsion: { axis: 1, sense: 1, quantity: 'moment' },
  axialDiagram: { axis: 1, sense: 1, quantity: 'force' },
} as const;

/** The largest ordinate, as shares of the model's diagonal and of its longest beam. */
const DEPTH = { ofModel: 0.1, ofBeam: 0.35 };

export function curvesOf(cases: readonly CaseResult[], kind: DiagramKind, member: string): Curve[] {
  return cases.flatMap(({ beams }) => {
    const beam = entry(beams, member);
    const values = beam?.[beamFieldOf(kind)];
    return beam && values ? [{ stations: beam.stations, values }] : [];
  });
}

/** The places worth a label: the ends, and the highest and lowest points. A level curve has one, in its middle. */
function peaksOf({ stations, values }: Curve, noise: number): { station: number; value: number }[] {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const places = [...new Set([0, values.length - 1, values.indexOf(low), values.indexOf(high)])];
  const isEndValue = (index: number): boolean =>
    [0, values.length - 1].some((end) => end !== index && Math.abs(values[end] - values[index]) <= noise);
  const peaks =
    high - low <= noise
      ? [{ station: 0.5, value: values[0] }]
      : places
          .filter((index) => index === 0 || index === values.length - 1 || !isEndValue(index))
          .map((index) => ({ station: stations[index], value: values[index] }));
  return peaks.filter(({ value }) => Math.abs(value) > noise);
}

/** The same curve with a station wherever it crosses zero, so that each piece has one sign. */
export function splitAtZeros({ stations, values }: Curve): { station: number; value: number }[] {
  return stations.flatMap((station, index) => {
    const [value, before] = [values[index], values[index - 1]];
    if (!(value * before < 0)) return [{ station, value }];
    const zero = stations[index - 1] + ((station - stations[index - 1]) * before) / (before - value);
    return [
      { station: zero, value: 0 },
      { station, value },
    ];
  });
}

/** Round-off is judged against all that the beams carry, or a diagram of nothing would be drawn full size. */
function noiseIn(cases: readonly CaseResult[], bars: readonly Bar[], quantity: 'force' | 'moment'): number {
  const most = largest(bars, (bar) => {
    const length = bar.from.at.distanceTo(bar.to.at);
    return largest(Object.keys(PLOTS) as DiagramKind[], (kind) => {
      const size = largest(curvesOf(cases, kind, bar.id), ({ values }) => largest(values, Math.abs));
      return PLOTS[kind].quantity === quantity ? size : quantity === 'moment' ? size * length : size / length;
    });
  });
  return 1e-9 * most;
}

export function paintDiagram(subject: Subject, kind: DiagramKind): Painting {
  const { result, skeleton, view, palette, units, dimension, exaggeration } = subject;
  const { axis, sense, quantity } = PLOTS[kind];
  const cases = casesOf(result, view.case);
  const plots = skeleton.bars.flatMap((bar) =>
    envelopeOf(curvesOf(cases, kind, bar.id)).map((curve) => ({ bar, curve })),
  );
  const highest = largest(plots, ({ curve }) => Math.max(...curve.values));
  const lowest = -largest(plots, ({ curve }) => -Math.min(...curve.values));
  const most = Math.max(highest, -lowest);
  const noise = Math.max(noiseIn(cases, skeleton.bars, quantity), 1e-6 * most);
  const depth = Math.min(
    DEPTH.ofModel * skeleton.bounds.min.distanceTo(skeleton.bounds.max),
    DEPTH.ofBeam * largest(plots, ({ bar }) => bar.from.at.distanceTo(bar.to.at)) * Math.sqrt(plots.length),
  );
  const [positive, negative] =
    kind === 'axialDiagram' ? [palette.tension, palette.compression] : [palette.series[0], palette.series[2]];
  const colourOf = (value: number): Colour => (value > 0 ? positive : negative);

  const structure = new Drawing();
  const beams = new Set(plots.map(({ bar }) => bar));
  for (const bar of skeleton.bars) {
    const pen = beams.has(bar)
      ? { colour: palette.member, width: 2.5 }
      : { colour: idleColour(palette), width: 1.25 };
    structure.stroke(bar.from.at, bar.to.at, pen);
  }

  const washes = new Drawing();
  const peaks: { at: Vector3; offset: Vector3; value: number }[] = [];
  for (const { bar, curve } of most > noise ? plots : []) {
    const side = scaled(localAxes(bar, dimension)[axis], sense);
    const plot = (station: number, value: number): Vector3 =>
      stepped(between(bar.from.at, bar.to.at, station), side, (value / most) * depth * exaggeration);
    const points = [{ station: 0, value: 0 }, ...splitAtZeros(curve), { station: 1, value: 0 }];
    points.slice(1).forEach((b, index) => {
      const a = points[index];
      if (Math.abs(a.value + b.value) <= noise) return;
      const colour = colourOf(a.value + b.value);
      const top = [plot(a.station, a.value), plot(b.station, b.value)];
      washes.face([...top, plot(b.station, 0), plot(a.station, 0)], { colour, opacity: 0.2 });
      structure.stroke(top[0], top[1], { colour, width: 1.5 });
    });
    for (const { station, value } of peaksOf(curve, noise)) {
      peaks.push({ at: plot(station, value), offset: scaled(side, 2 * Math.sign(value)), value });
    }
  }
  for (const { at, offset, value } of peaks.sort((a, b) => Math.abs(b.value) - Math.abs(a.value))) {
    washes.labels.push({
      at,
      offset,
      tone: 'value',
      text: () => units.number(value, quantity, digitsBeside(value, most)),
    });
  }

  const swatches = [highest, lowest]
    .filter((value) => Math.abs(value) > noise)
    .map((value) => ({
      colour: colourOf(value),
      label: `${value > 0 ? 'Max' : 'Min'} ${units.number(value, quantity)}`,
    }));
  const notes =
    swatches.length === 0 ? ['Zero throughout'] : kind.startsWith('moment') ? ['On the tension side'] : [];
  return { structure, washes, legend: { title: VIEW_NAMES[kind], quantity, swatches, notes } };
}

import type { Vector3 } from 'three';
import { largest, roundDown } from '../../../src/model/numbers';
import { entry } from '../../../src/model/results/reading';
import type { CaseResult, Shape } from '../../../src/model/schema';
import { formatDigits } from '../../../src/model/units';
import type { Colour, Palette } from '../palette';
import { Drawing } from '../render/drawing';
import type { Bar, Joint, Skeleton } from '../scene/skeleton';
import { barPen } from '../scene/structure';
import type { Style } from '../scene/style';
import { between, scaled, stepped, toPoint, ZERO, type Dimension } from '../space';
import { idleColour, magnitudeScale } from './colour-scale';
import { casesOf } from './envelope';
import type { Legend, Painting, Subject } from './painting';

/** The largest movement is drawn at about this share of the model's diagonal. */
const REACH = 0.07;
/** A straight bar is coloured in this many pieces, if the bars are few. */
const PIECES = { count: 8, mostBars: 3000 };

/** A point of a member, and how it moves. */
interface Sample {
  at: Vector3;
  moves: Vector3;
}

type Motion = (bar: Bar) => Sample[];

function shiftOf(nodes: Shape['nodes'], joint: Joint, dimension: Dimension): Vector3 {
  const shift = entry(nodes, joint.id);
  return shift ? toPoint(shift, dimension) : ZERO;
}

function motionOf(
  nodes: Shape['nodes'],
  curveOf: (member: string) => { shifts: number[][]; stations?: number[] } | undefined,
  { bars }: Skeleton,
  dimension: Dimension,
): Motion {
  const pieces = bars.length > PIECES.mostBars ? 1 : PIECES.count;
  return ({ id, from, to }) => {
    const curve = curveOf(id);
    const [start, end] = [from, to].map((joint) => shiftOf(nodes, joint, dimension));
    const moves =
      curve?.shifts.map((shift) => toPoint(shift, dimension)) ??
      Array.from({ length: pieces + 1 }, (_, k) => between(start, end, k / pieces));
    return moves.map((move, k) => ({
      at: between(from.at, to.at, curve?.stations?.[k] ?? k / (moves.length - 1)),
      moves: move,
    }));
  };
}

function caseMotion({ displacements, beams }: CaseResult, skeleton: Skeleton, dimension: Dimension): Motion {
  const curveOf = (member: string): { shifts: number[][]; stations: number[] } | undefined => {
    const beam = entry(beams, member);
    return beam && { shifts: beam.deflection, stations: beam.stations };
  };
  return motionOf(displacements, curveOf, skeleton, dimension);
}

function drawMoving(
  drawing: Drawing,
  bar: Bar,
  samples: Sample[],
  factor: number,
  colourOf: (distance: number) => Colour,
): void {
  for (let k = 1; k < samples.length; k++) {
    const [a, b] = [samples[k - 1], samples[k]];
    const pen = barPen(bar, colourOf((a.moves.length() + b.moves.length()) / 2));
    drawing.stroke(a.at, b.at, pen, scaled(a.moves, factor), scaled(b.moves, factor));
  }
}

function drawAtRest({ bars }: Skeleton, palette: Palette): Drawing {
  const drawing = new Drawing();
  for (const { from, to } of bars) drawing.stroke(from.at, to.at, { colour: palette.member, opacity: 0.35 });
  return drawing;
}

export function displace(
  skeleton: Skeleton,
  nodes: Shape['nodes'],
  factor: number,
  dimension: Dimension,
): Skeleton {
  const moved = (joint: Joint): Joint => ({
    ...joint,
    at: stepped(joint.at, shiftOf(nodes, joint, dimension), factor),
  });
  const jointById = new Map(skeleton.joints.map((joint) => [joint.id, moved(joint)]));
  const image = (joint: Joint): Joint => jointById.get(joint.id) ?? joint;
  const bars = skeleton.bars.map((bar) => ({ ...bar, from: image(bar.from), to: image(bar.to) }));
  return { ...skeleton, joints: [...jointById.values()], bars, jointById };
}

/** The envelope is every case's shape, laid over one another. */
export function paintDeformed(subject: Subject): Painting {
  const { result, skeleton, view, dimension, palette, units, exaggeration } = subject;
  const cases = casesOf(result, view.case);
  const curves = cases.flatMap((figures) => {
    const motion = caseMotion(figures, skeleton, dimension);
    return skeleton.bars.map((bar) => ({ bar, samples: motion(bar) }));
  });
  let peak: Sample = { at: ZERO, moves: ZERO };
  for (const { samples } of curves) {
    for (const sample of samples) if (sample.moves.lengthSq() > peak.moves.lengthSq()) peak = sample;
  }
  const most = peak.moves.length();
  const reach = REACH * skeleton.bounds.min.distanceTo(skeleton.bounds.max);
  // A large-displacement analysis is drawn true to scale, at first.
  const natural = most === 0 || cases.some(({ path }) => path) ? 1 : roundDown(reach / most);
  const factor = natural * exaggeration;
  const scale = magnitudeScale(most);

  const structure = new Drawing();
  for (const { bar, samples } of curves) drawMoving(structure, bar, samples, factor, scale.colourOf);
  if (most > 0) {
    const [at, offset] = [stepped(peak.at, peak.moves, factor), peak.moves.clone().setLength(8)];
    structure.labels.push({ at, offset, tone: 'value', text: () => units.format(most, 'displacement') });
  }
  const notes = [factor === 1 ? 'True to scale' : `Drawn ×${formatDigits(factor)}`];
  if (cases.length > 1) notes.push('Every case is drawn');
  return {
    structure,
    washes: drawAtRest(skeleton, palette),
    forces: new Drawing(),
    displaced: cases.length === 1 ? displace(skeleton, cases[0].displacements, factor, dimension) : undefined,
    legend: { title: 'Displacement', quantity: 'displacement', scale, notes },
  };
}

/** A mode or a mechanism, to be animated. Its size means nothing, so it has no scale. */
export function paintShape(
  shape: Shape,
  legend: Legend,
  { skeleton, dimension, palette, exaggeration }: Style & Pick<Subject, 'skeleton' | 'exaggeration'>,
  isMechanism: boolean,
): Painting {
  const curveOf = (member: string): { shifts: number[][] } | undefined => {
    const shifts = entry(shape.beams, member);
    return shifts && { shifts };
  };
  const motion = motionOf(shape.nodes, curveOf, skeleton, dimension);
  const curves = skeleton.bars.map((bar) => ({ bar, samples: motion(bar) }));
  const factor = REACH * skeleton.bounds.min.distanceTo(skeleton.bounds.max) * exaggeration;
  const structure = new Drawing();
  const ramp = magnitudeScale(1).colourOf;
  const isMoving = (distance: number): boolean => distance > 1e-6;
  for (const { bar, samples } of curves) {
    const whole = isMoving(largest(samples, ({ moves }) => moves.length()))
      ? palette.bad
      : idleColour(palette);
    drawMoving(structure, bar, samples, factor, isMechanism ? () => whole : ramp);
  }
  for (const joint of isMechanism ? skeleton.joints : []) {
    const shift = shiftOf(shape.nodes, joint, dimension);
    const pen = { colour: palette.bad, radius: 1.4 * joint.radius, width: 8, style: 'tube' } as const;
    if (isMoving(shift.length())) structure.dot(joint.at, pen, scaled(shift, factor));
  }
  return { structure, washes: drawAtRest(skeleton, palette), forces: new Drawing(), legend, animated: true };
}

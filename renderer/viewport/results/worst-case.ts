import { Vector3 } from 'three';
import { largest, roundDown } from '../../../src/model/numbers';
import { entry } from '../../../src/model/results/reading';
import type { NodalLoad, WorstScenario } from '../../../src/model/schema';
import { formatDigits } from '../../../src/model/units';
import { LIMIT_WORDS } from '../../../src/model/wording/study';
import { placeWords } from '../../../src/model/wording/uncertainty';
import { mix } from '../palette';
import type { Drawing } from '../render/drawing';
import { drawForce, drawTurn } from '../scene/glyphs';
import { CROWD } from '../scene/loads';
import type { Bar, Skeleton } from '../scene/skeleton';
import { drawBars, drawHighlight } from '../scene/structure';
import type { Wording } from '../../../src/model/units';
import { offColour, strayColour } from '../scene/uncertainty';
import { across, between, scaled, stepped, toMoment, toPoint } from '../space';
import { idleColour, utilisationScale } from './colour-scale';
import { displace } from './motion';
import type { Legend, Painting, Subject } from './painting';

/** The largest offset of a joint is drawn at about this share of the model's diagonal. */
const REACH = 0.025;
/** Below this share of the largest, a load gets no arrow and a deviation no colour. */
const SLIGHT = 0.01;

/** A factor on an area or a modulus, as a signed percentage. */
export function deviationText(factor: number, units: Wording): string {
  const change = Math.abs(factor - 1) < 5e-5 ? 0 : factor - 1;
  return (change > 0 ? '+' : '') + units.format(change, 'percent', 2);
}

function drawExtraLoads(
  drawing: Drawing,
  loads: readonly NodalLoad[],
  built: Skeleton,
  subject: Subject,
): void {
  const colour = strayColour(subject.palette);
  const sums = new Map<string, Record<'force' | 'moment', Vector3>>();
  for (const { node, force, moment = 0 } of loads) {
    const sum = sums.get(node) ?? { force: new Vector3(), moment: new Vector3() };
    sums.set(node, { force: sum.force.add(toPoint(force)), moment: sum.moment.add(toMoment(moment)) });
  }
  const slim = sums.size > CROWD;
  for (const quantity of ['force', 'moment'] as const) {
    const most = largest(sums.values(), (sum) => sum[quantity].length());
    const largestFirst = [...sums].sort(([, a], [, b]) => b[quantity].length() - a[quantity].length());
    for (const [node, { [quantity]: vector }] of largestFirst) {
      const [at, size] = [built.jointById.get(node)?.at, vector.length()];
      if (!at || size <= SLIGHT * most) continue;
      // Shorter than the case's own arrow, and labelled to one side, so that both can be read.
      const end =
        quantity === 'force'
          ? drawForce(drawing, at, vector, {
              colour,
              share: ((slim ? 0.1 : 0.5) * size) / most,
              pulls: true,
              slim,
            })
          : drawTurn(drawing, at, vector, colour);
      const offset = stepped(scaled(end, 0.6), across(end.clone().normalize())[0], 22);
      drawing.labels.push({
        at,
        offset,
        tone: 'uncertain',
        text: () => subject.units.format(size, quantity, 3),
      });
    }
  }
}

/** The members as built: coloured by their areas, or else by their moduli, and labelled with both. */
function drawDeviations(
  { areas, modulus }: WorstScenario,
  built: Skeleton,
  { palette, units }: Subject,
): { structure: Drawing; swatches: NonNullable<Legend['swatches']> } {
  const changeOf = ({ id }: Bar): number => (entry(areas ?? modulus, id) ?? 1) - 1;
  const most = largest(built.bars, (bar) => Math.abs(changeOf(bar)));
  const [idle, less, more] = [idleColour(palette), offColour(palette), palette.series[0]];
  const structure = drawBars(built.bars, (bar) => {
    const change = changeOf(bar);
    return Math.abs(change) > SLIGHT * most
      ? mix(idle, change < 0 ? less : more, Math.abs(change) / most)
      : idle;
  });
  for (const { id, from, to } of built.bars) {
    const parts = [['A', entry(areas, id) ?? 1] as const, ['E', entry(modulus, id) ?? 1] as const].filter(
      ([, factor]) => Math.abs(factor - 1) > SLIGHT * most,
    );
    if (parts.length === 0) continue;
    structure.labels.push({
      at: between(from.at, to.at, 0.35),
      beside: to.at.clone().sub(from.at),
      tone: 'value',
      text: () => parts.map(([name, factor]) => `${name} ${deviationText(factor, units)}`).join(', '),
    });
  }
  const noun = areas ? 'Area' : 'Modulus';
  const swatches = [
    { colour: less, label: `${noun} less`, sign: -1 },
    { colour: more, label: `${noun} more`, sign: 1 },
  ].filter(({ sign }) => built.bars.some((bar) => sign * changeOf(bar) > SLIGHT * most));
  return { structure, swatches };
}

/** One worst case: its extra loads, the structure as built, and the place that it is worst for. */
export function paintScenario(subject: Subject, scenario: WorstScenario): Painting {
  const { skeleton, dimension, palette, units, exaggeration } = subject;
  const { member, node, limit, utilisation, loads = [], areas, modulus, positions = {} } = scenario;
  const farthest = largest(Object.values(positions), (offset) => largest(offset, Math.abs));
  const reach = REACH * skeleton.bounds.min.distanceTo(skeleton.bounds.max);
  const factor = farthest > 0 ? Math.max(1, roundDown(reach / farthest)) * exaggeration : 0;
  const built = displace(skeleton, positions, factor, dimension);
  const bar = built.bars.find(({ id }) => id === member);
  const joint = node === undefined ? undefined : built.jointById.get(node);

  const usedColour = utilisationScale(palette).colourOf(utilisation);
  const { structure, swatches } =
    (areas ?? modulus)
      ? drawDeviations(scenario, built, subject)
      : {
          structure: drawBars(built.bars, (other) => (other === bar ? usedColour : idleColour(palette))),
          swatches: [],
        };
  for (const { from, to } of farthest > 0 ? skeleton.bars : [])
    structure.stroke(from.at, to.at, { colour: palette.member, style: 'dashed' });

  const used = units.format(utilisation, 'percent');
  const overlay = drawHighlight(bar ? [bar] : [], joint ? [joint] : [], palette.text, 0);
  if (bar) {
    const beside = bar.to.at.clone().sub(bar.from.at);
    overlay.labels.push({
      at: between(bar.from.at, bar.to.at, 0.6),
      beside,
      tone: 'worst',
      text: () => used,
    });
  } else if (joint) overlay.labels.push({ at: joint.at, tone: 'worst', text: () => used });
  drawExtraLoads(overlay, loads, built, subject);

  if (loads.length > 0) swatches.unshift({ colour: strayColour(palette), label: 'Extra load' });
  const notes = [
    LIMIT_WORDS[limit],
    ...(scenario.case === undefined ? [] : [`Under ${scenario.case}`]),
    ...(farthest > 0
      ? [
          `Joints up to ${units.format(farthest, 'displacement', 3)} off along an axis, drawn ×${formatDigits(factor)}`,
        ]
      : []),
  ];
  return {
    structure,
    overlay,
    displaced: built,
    legend: { title: `${placeWords(scenario)}, at its worst`, swatches, notes },
  };
}

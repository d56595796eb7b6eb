import { Vector3 } from 'three';
import { largest } from '../../../src/model/numbers';
import type { CaseResult } from '../../../src/model/schema';
import { AXES } from '../../../src/model/schema/basics';
import { Drawing } from '../render/drawing';
import { drawForce, drawTurn } from '../scene/glyphs';
import { drawBars } from '../scene/structure';
import { scaled, toPoint, UNIT, type Dimension } from '../space';
import { idleColour } from './colour-scale';
import { casesOf, governingOf, type Extremes } from './envelope';
import type { Painting, Subject } from './painting';
import { VIEW_NAMES } from './views';

interface Reaction extends Extremes {
  node: string;
  quantity: 'force' | 'moment';
  axis: number;
}

/** Every component of every reaction, with its range over the cases. Round-off is taken as zero and left out. */
export function reactionsOf(cases: readonly CaseResult[], dimension: Dimension, length: number): Reaction[] {
  const ranges = new Map<string, Reaction>();
  for (const { reactions } of cases) {
    for (const [node, vector] of Object.entries(reactions)) {
      vector.forEach((value, index) => {
        const isForce = index < dimension;
        const axis = isForce ? index : dimension === 2 ? 2 : index - 3;
        const { min, max } = ranges.get(`${index} ${node}`) ?? { min: value, max: value };
        const quantity = isForce ? 'force' : 'moment';
        ranges.set(`${index} ${node}`, {
          node,
          quantity,
          axis,
          min: Math.min(min, value),
          max: Math.max(max, value),
        });
      });
    }
  }
  const asForce = ({ quantity }: Reaction, value: number): number =>
    Math.abs(value) / (quantity === 'force' ? 1 : length);
  const noise = 1e-7 * largest(ranges.values(), (range) => asForce(range, governingOf(range)));
  return [...ranges.values()]
    .map((range) => {
      const [min, max] = [range.min, range.max].map((value) => (asForce(range, value) > noise ? value : 0));
      return { ...range, min, max };
    })
    .filter(({ min, max }) => min !== 0 || max !== 0);
}

export function reactionName({ quantity, axis }: Reaction): string {
  return `${quantity === 'force' ? 'R' : 'M'}${AXES[axis]}`;
}

export function rangeText({ min, max }: Extremes, word: (value: number) => string, last = word): string {
  return word(min) === word(max) ? last(max) : `${word(min)} to ${last(max)}`;
}

export function paintReactions({ result, skeleton, view, dimension, palette, units }: Subject): Painting {
  const cases = casesOf(result, view.case);
  const { min, max } = skeleton.bounds;
  const reactions = reactionsOf(cases, dimension, min.distanceTo(max));
  const most = largest(reactions, (reaction) =>
    reaction.quantity === 'force' ? Math.abs(governingOf(reaction)) : 0,
  );
  const middle = skeleton.bounds.getCenter(new Vector3());
  const colour = palette.series[2];
  const forces = new Drawing();

  for (const reaction of reactions.toSorted((a, b) => Math.abs(governingOf(b)) - Math.abs(governingOf(a)))) {
    const { node, axis, quantity } = reaction;
    const at = skeleton.jointById.get(node)?.at;
    if (!at) continue;
    const value = governingOf(reaction);
    const vector = scaled(UNIT[axis], value);
    // Each arrow lies on the outer side of its support.
    const pulls = value * (at.getComponent(axis) > middle.getComponent(axis) ? 1 : -1) > 0;
    const offset =
      quantity === 'force'
        ? drawForce(forces, at, vector, { colour, share: (0.6 * Math.abs(value)) / most, pulls, gap: 22 })
        : drawTurn(forces, at, vector, colour);
    const range = (): string =>
      rangeText(
        reaction,
        (v) => units.number(v, quantity),
        (v) => units.format(v, quantity),
      );
    forces.labels.push({ at, offset, tone: 'reaction', text: () => `${reactionName(reaction)} ${range()}` });
  }

  const notes = ['On the structure, in global axes'];
  if (cases.length === 1) {
    const total = Object.values(cases[0].reactions).reduce(
      (sum, vector) => sum.add(toPoint(vector, dimension)),
      new Vector3(),
    );
    for (let axis = 0; axis < dimension; axis++) {
      const sum = total.getComponent(axis);
      notes.push(`ΣR${AXES[axis]} ${units.format(Math.abs(sum) > 1e-6 * most ? sum : 0, 'force')}`);
    }
  }
  const idle = idleColour(palette);
  return {
    structure: drawBars(skeleton.bars, () => idle),
    forces,
    legend: { title: VIEW_NAMES.reactions, notes },
  };
}

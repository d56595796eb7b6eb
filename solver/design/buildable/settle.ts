import type { PlasticDesign, Sized } from './plastic';
import type { Site } from './site';
import { lengthOf, starsOf, type Joint, type Truss } from './truss';

/** The longest move in each step, as a share of the shortest bar at the joint. The last leave little out of balance. */
export const PACES = {
  brief: [0.25, 0.25, 0.12, 0.05, 0.01],
  full: [0.25, 0.25, 0.25, 0.2, 0.2, 0.15, 0.12, 0.1, 0.07, 0.05, 0.03, 0.015, 0.005],
  fine: [0.05, 0.05, 0.03, 0.03, 0.02, 0.01, 0.005, 1e-3, 1e-4, 1e-5],
};
/** A coordinate's reach shrinks when it turns back, and grows again while it keeps its course. */
const [ON_TURN, ON_COURSE] = [0.5, 1.3];

/** Puts back the ends of any bar that the step has made too long. */
function allowed(site: Site, before: Truss, after: Sized): Sized {
  const joints: Joint[] = [...after.joints];
  for (let isChanged = true; isChanged;) {
    isChanged = false;
    for (const { from, to, member } of after.bars) {
      if (site.allows(joints[from].at, joints[to].at, member)) continue;
      isChanged ||= joints[from] !== before.joints[from] || joints[to] !== before.joints[to];
      for (const joint of [from, to]) joints[joint] = before.joints[joint];
    }
  }
  return { ...after, joints };
}

/**
 * Geometry optimisation (He and Gilbert 2015), by sequential linear programming: areas, forces and the places of the
 * joints change together, within limits on the moves. `isHopeless` may end it early, with nothing.
 */
export function settled(
  design: PlasticDesign,
  start: Sized,
  paces: readonly number[],
  isHopeless: (present: Sized, step: number) => boolean = () => false,
): Sized | undefined {
  let present = start;
  const damping = new Float64Array(3 * start.joints.length).fill(1);
  const lastMove = new Float64Array(damping.length);
  for (const [step, pace] of paces.entries()) {
    const before = present;
    const stars = starsOf(before.bars);
    const shortest = (joint: number): number =>
      Math.min(...(stars.get(joint) ?? []).map((bar) => lengthOf(before, bar)));
    const reach = (joint: number, axis: number): number => pace * damping[3 * joint + axis] * shortest(joint);
    const next = design.solve(before, { move: { forces: before.forces, reach } });
    if (!next || isHopeless(next, step)) return undefined;
    present = allowed(design.site, before, next);
    let isStill = true;
    for (const joint of stars.keys()) {
      for (let axis = 0, k = 3 * joint; axis < 3; axis++, k++) {
        const move = present.joints[joint].at[axis] - before.joints[joint].at[axis];
        damping[k] = Math.min(1, damping[k] * (move * lastMove[k] < 0 ? ON_TURN : ON_COURSE));
        lastMove[k] = move;
        isStill &&= Math.abs(move) <= design.site.tolerance;
      }
    }
    if (isStill) break;
  }
  return present;
}

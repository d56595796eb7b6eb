import type { Structure } from '../../mechanics/structure';
import { dot3, unit3 } from '../../mechanics/vector3';
import { findMirrors, Orbits } from './mirrors';
import { chordOf, otherEnd, Partition, starsOf, type Bar } from './truss';

/** Braces need not be symmetric, and they make the areas a little less so. */
const ASYMMETRY = 0.25;
/** A chord runs on through a joint if it turns by less than 25°, and its area changes by less than this factor. */
const [STRAIGHT, ALIKE] = [Math.cos((25 * Math.PI) / 180), 2];

/** Sets of members that should share a section: mirror images and, if asked, those that run on through a joint. */
export function likeMembers({ nodes, members }: Structure, withChords: boolean): number[][] {
  const bars = members.map(({ from, to, area }, member) => ({ from, to, member, area: area || 1 }));
  const truss = { joints: nodes.map((at, node) => ({ at, node })), bars };
  const orbits = new Orbits(findMirrors(truss, ASYMMETRY), truss);
  const sets = new Partition();
  const firstOf = new Map<number, number>();
  for (const bar of bars) {
    const key = orbits.keyOf(bar);
    sets.join(bar.member, firstOf.get(key) ?? bar.member);
    firstOf.set(key, bar.member);
  }
  for (const [joint, star] of withChords ? starsOf(bars) : []) {
    const away = star.map((bar) => unit3(chordOf(truss, { from: joint, to: otherEnd(bar, joint) })));
    const onward = star.map((bar: Bar, i) => {
      const alike = [...star.keys()].filter(
        (j) => star[j].area < ALIKE * bar.area && bar.area < ALIKE * star[j].area,
      );
      const [straightest] = alike.sort((j, k) => dot3(away[i], away[j]) - dot3(away[i], away[k]));
      return -dot3(away[i], away[straightest]) > STRAIGHT ? straightest : -1;
    });
    onward.forEach((j, i) => onward[j] === i && sets.join(star[i].member, star[j].member));
  }
  return sets.sets();
}

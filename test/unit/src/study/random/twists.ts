import { distance, range, sum } from './dice';

export const lengthOf = ({ nodes }, { from, to }) =>
  distance(...([from, to].map((end) => nodes.find(({ id }) => id === end).at) as [number[], number[]]));

/** Each turns a feasible problem into one whose answer is known, and returns false where it does not apply. */
export const TWISTS = {
  /** The minimum areas alone exceed the volume; or no bar that reaches a loaded node can carry its load within it. */
  infeasible(dice, { drawn, materials }, study) {
    const { limits } = study;
    if (study.goal === 'analyse' || (study.theory === 'plastic' && (study.jointCost || materials.length > 1)))
      return false;
    delete study.move;
    if (limits.area?.min && dice.chance(0.5)) {
      limits.volume = 0.9 * limits.area.min * sum(drawn.members.map((member) => lengthOf(drawn, member)));
      return true;
    }
    if (drawn.members.some(({ type }) => type)) return false;
    const [load] = drawn.loadCases[0].nodal;
    Object.assign(drawn, { loadCases: [{ id: 'case 1', nodal: [load] }], combinations: [] });
    const { at } = drawn.nodes.find(({ id }) => id === load.node);
    const nearest = Math.min(...drawn.nodes.map((node) => distance(node.at, at) || Infinity));
    const leastArea = Math.hypot(...load.force) / Math.max(...materials.map(({ tension }) => tension));
    limits.stress = true;
    if (dice.chance(0.5)) limits.volume = 0.8 * leastArea * nearest;
    else limits.area = { max: (0.8 * leastArea) / drawn.nodes.length };
    return true;
  },
  /** Nothing holds the structure along x, or a loaded node hangs from one bar. */
  mechanism(dice, { drawn, offered, dimension, bay, force }, study) {
    delete study.move;
    if (study.goal === 'max-frequency') study.limits.stress = true;
    let node = drawn.loadCases[0].nodal[0].node;
    if (offered.candidates || dice.chance(0.5)) {
      drawn.supports = drawn.supports
        .map(({ node, fix }) => ({ node, fix: fix.filter((axis) => axis !== 'x') }))
        .filter(({ fix }) => fix.length > 0);
    } else {
      const { id, at } = drawn.nodes.at(-1);
      const { material, area } = drawn.members[0];
      drawn.nodes.push({ id: (node = 'hanging'), at: at.with(1, at[1] + 0.4 * bay) });
      drawn.members.push({ id: 'hanger', from: id, to: node, material, area, section: 'section' });
    }
    const nodal = [{ node, force: range(dimension).map((axis) => (axis === 0 ? force : 0)) }];
    Object.assign(drawn, { loadCases: [{ id: 'case 1', nodal }], combinations: [] });
    return true;
  },
  /** Whatever design passes, so does the same with every area halved. */
  unbounded(dice, { drawn, offered, bay }, study) {
    if (study.theory !== 'elastic' || drawn.members.some(({ type }) => type) || offered.candidates)
      return false;
    if (!['min-volume', 'min-weight', 'min-compliance'].includes(study.goal)) return false;
    for (const node of drawn.nodes) delete node.mass;
    Object.assign(drawn, { loadCases: [{ id: 'case 1', selfWeight: true }], combinations: [] });
    const { volume } = study.limits;
    const limit = dice.pick([
      { stress: true },
      { displacement: [{ node: '*', direction: '*', max: bay }] },
      { frequency: 1e-3 },
    ]);
    Object.assign(study, { limits: { volume, ...limit }, uncertainty: {} });
    return true;
  },
};

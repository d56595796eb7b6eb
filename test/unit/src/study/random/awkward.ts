import { range } from './dice';

/** Changes that keep a model rigid, but make it hard on the numerics or use its rarer fields. */
export function makeAwkward(dice, { drawn, offered, dimension, bay, force, free }) {
  const { nodes, members, loadCases } = drawn;
  if (!offered.candidates && dice.chance(0.5)) {
    const [squash, level] = [dice.pick([0.05, 0.2, 4]), nodes[0].at[dimension - 1]];
    for (const { at } of nodes) at[dimension - 1] = level + squash * (at[dimension - 1] - level);
  }
  if (dice.chance(0.5)) {
    const slight = dice.vector(dimension, force * dice.spread(1e-5, 1e-2));
    dice.pick(loadCases).nodal.push({ node: dice.pick(free), force: slight });
  }
  if (dice.chance(0.2)) loadCases.push({ id: 'empty' });
  if (dice.chance(0.3))
    loadCases[0].nodal.push({ node: drawn.supports[0].node, force: dice.vector(dimension, 1e3 * force) });
  if (offered.candidates) return;
  if (dice.chance(0.3)) nodes.unshift({ id: 'loose', at: nodes[0].at.map((value) => value - 3 * bay) });
  if (dice.chance(0.4)) dice.pick(members).bucklingFactor = dice.pick([0.7, 2]);
  const beams = members.filter(({ type }) => type === 'beam');
  if (beams.length > 0 && dice.chance(0.6)) {
    const moment = dimension === 2 ? 0.02 * force * bay : undefined;
    loadCases[0].point = [
      {
        member: dice.pick(beams).id,
        at: dice.between(0.1, 0.9),
        force: dice.vector(dimension, 0.1 * force),
        moment,
      },
    ];
  }
}

/** Gives some members bounds of their own, which their present areas meet; some can then not change at all. */
export function boundMembers(dice, members) {
  for (const member of range(2).map(() => dice.pick(members))) {
    const [least, most] = dice.pick([
      [1, 1],
      [0.5, Infinity],
      [0, 1.05],
    ]);
    member.minArea = least * member.area;
    if (most < Infinity) member.maxArea = most * member.area;
  }
}

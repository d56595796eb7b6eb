import type { Loading } from '../../mechanics/structure';
import { volumeOf } from '../../mechanics/geometry';
import { vectorAt, ZERO } from '../../mechanics/vector3';
import { plasticLayout } from '../layout/layout';
import { silent } from '../monitors';
import type { Task } from '../task';
import { braced, possibleBraces } from './bracing';
import { crossingOf } from './crossings';
import type { Orbits } from './mirrors';
import { structureOf, type Site } from './site';
import { lengthOf, starsOf, type Bar, type Truss } from './truss';

/** Above this many forces, the semidefinite programme takes more than a few seconds. */
const MOST_FORCES = 700;
const GAP = 2e-3;
/** Bracing that adds less than this share to the volume is good enough. */
const CHEAP = 0.02;
/** The least cost of a brace, as a share of the volume: a real one is far heavier than its force calls for. */
const BRACE_COST = 0.002;
/** A brace is kept if its volume is above one of these multiples of the cost of a member. */
const THRESHOLDS = [1, 0.3];

/** The lightest plastic design on these bars that is stable, with none thinner than it is. */
async function stabilised(
  site: Site,
  truss: Truss,
  stability: number,
): Promise<{ bars: Bar[]; volume: number } | undefined> {
  const structure = structureOf(site, truss);
  const members = structure.members.map((member, index) => {
    const { tension, compression } = site.kindOf(truss.bars[index]);
    return { ...member, type: 'bar' as const, material: { ...member.material, tension, compression } };
  });
  const loaded = [...starsOf(truss.bars).keys()].filter((joint) =>
    site.anchors.has(truss.joints[joint].node),
  );
  const loadings = site.cases.map(({ loads, selfWeight }): Loading => ({
    nodal: loaded.map((node) => ({ node, force: vectorAt(loads, 6 * node), moment: ZERO })),
    onMembers: [],
    settlements: [],
    selfWeight: { distributed: 0, lumped: selfWeight },
  }));
  const task: Task = {
    goal: 'min-volume',
    theory: 'plastic',
    structure: { ...structure, members },
    loadings,
    caseCount: loadings.length,
    massMatrix: 'lumped',
    variables: truss.bars.map(({ area }, index) => ({ members: [index], min: area, max: Infinity })),
    limits: { stress: true, memberBuckling: false, stability, displacement: [], order: [] },
    uncertainty: {},
    moves: [],
    jointCost: 0,
    settings: { ...site.task.settings, gap: GAP, options: {} },
  };
  const { design } = await plasticLayout(task, silent());
  if (!design) return undefined;
  const bars = truss.bars.map((bar, index) => ({ ...bar, area: design.structure.members[index].area }));
  return { bars, volume: volumeOf(design.structure) };
}

/**
 * Braces that stop every mechanism can still be poor ones against buckling. Where `plain` needs much material to reach
 * the buckling factor, the stable layout among all the nearby bars shows which to take instead.
 */
export async function bracedForStability(
  site: Site,
  truss: Truss,
  plain: Truss,
  orbits: Orbits,
): Promise<Truss> {
  const { stability } = site.brief;
  const memberCost = Math.max(site.brief.memberCost, BRACE_COST);
  const rich = { joints: truss.joints, bars: [...truss.bars, ...possibleBraces(site, truss, orbits)] };
  if (rich.bars.length * site.cases.length > MOST_FORCES) return plain;
  const bare = volumeOf(structureOf(site, truss));
  const meritOf = async (each: Truss): Promise<number> =>
    ((await stabilised(site, each, stability))?.volume ?? Infinity) / bare +
    memberCost * (each.bars.length - plain.bars.length);
  let best = { truss: plain, merit: await meritOf(plain) };
  if (best.merit < 1 + CHEAP) return plain;

  const volume = (bar: Bar): number => bar.area * lengthOf(truss, bar);
  const offered = (await stabilised(site, rich, stability))?.bars.slice(truss.bars.length) ?? [];
  offered.sort((a, b) => volume(b) - volume(a));
  for (const threshold of THRESHOLDS) {
    const bars = [...truss.bars];
    for (const brace of offered.filter((bar) => volume(bar) > threshold * memberCost * bare))
      if (!bars.some((bar) => crossingOf(site, truss, brace, bar))) bars.push({ ...brace, area: 0 });
    const whole = braced(site, { joints: truss.joints, bars }, orbits);
    const merit = await meritOf(whole);
    if (merit < best.merit) best = { truss: whole, merit };
  }
  return best.truss;
}

import { maxNorm } from '../../../linalg/vector';
import type { Structure } from '../../../mechanics/structure';
import { candidateBar } from '../../candidates/candidate-bar';
import { CandidateSet } from '../../candidates/candidate-set';
import { savesMaterial } from '../../costs';
import { plasticLayout } from '../../layout/layout';
import { provedTooLarge } from '../../layout/volume-limit';
import type { Design, Monitor, Outcome } from '../../outcome';
import type { Candidates, Task } from '../../task';
import type { Search } from '../search';
import { nearCandidates, nodesInUse } from './bracing';
import { withBars } from './chosen-bars';
import { guidesFor } from './guides';
import { stockyLayout } from './stocky-layout';

/** Up to this many nodes take part in the layout that allows for buckling. */
const MOST_NODES = 300;
/** Each strut is first taken to carry this share of the largest force in the plain layout. */
const TYPICAL_FORCE = 0.5;

interface Layouts {
  /** Each start is some layouts whose bars are to be sized together. There is at least one, the most promising first. */
  starts: Structure[][];
  bound?: number;
  /** Set where the study is proved infeasible. */
  refusal?: Omit<Outcome, 'iterations'>;
}

export async function findLayouts(search: Search, task: Task, monitor: Monitor): Promise<Layouts> {
  const solve = async (guide: Task): Promise<Outcome> => {
    const outcome = await plasticLayout(guide, {
      shouldStop: () => search.shouldStop(),
      report: ({ iteration, phase, design }) =>
        monitor.report({ iteration: search.iterations + iteration, phase, design }),
    });
    search.iterations += outcome.iterations;
    return outcome;
  };
  const layouts: Structure[] = [];
  let bound: number | undefined;
  let stocky: Structure | undefined;
  for (const [index, { task: guide, isRelaxation }] of guidesFor(task).entries()) {
    const outcome = await solve(guide);
    if (isRelaxation) {
      const refusal =
        outcome.ending === 'infeasible'
          ? outcome
          : provedTooLarge({ ...task, goal: guide.goal }, outcome.bound);
      if (refusal) return { starts: [[]], refusal };
      if (savesMaterial(task)) ({ bound } = outcome);
    }
    if (!outcome.design) continue;
    layouts.push(outcome.design.structure);
    const force =
      TYPICAL_FORCE * Math.max(0, ...(outcome.design.forces ?? []).map((axial) => maxNorm(axial)));
    const allowsForBuckling = index === 0 && task.limits.stress && task.limits.memberBuckling && force > 0;
    const listed = allowsForBuckling && !search.shouldStop() && withNearBars(guide, outcome.design);
    if (listed) stocky = await stockyLayout(listed, force, solve);
  }
  return { starts: stocky ? [[stocky, ...layouts.slice(1)], layouts] : [layouts], bound };
}

/** The guide with the bars of its layout, and the short candidates, as members. Undefined if there are too many. */
function withNearBars(guide: Task, { structure }: Design): Task | undefined {
  const candidates = guide.candidates as Candidates;
  const among = structure.nodes.length <= MOST_NODES ? [...structure.nodes.keys()] : nodesInUse(structure);
  if (among.length > MOST_NODES) return undefined;
  const near = nearCandidates(new CandidateSet(guide.structure, candidates), structure, among, among);
  const members = [...structure.members, ...near.map((pair) => candidateBar(candidates, pair, NaN))];
  const listed = withBars(guide, { ...structure, members });
  return { ...listed, limits: { ...listed.limits, stability: undefined } };
}

import { actionsOf, isLoadedBy } from '../../mechanics/large-displacement/actions';
import type { LoadPath } from '../../mechanics/large-displacement/load-path';
import { runawayMotion } from '../../mechanics/large-displacement/stability';
import { Truss } from '../../mechanics/large-displacement/truss';
import { choiceOf } from '../../optimize/unconstrained/catalogue';
import { minimizerOf } from '../../optimize/unconstrained/minimizers';
import type { DesignMethod } from '../outcome';
import { Equilibria } from './equilibrium';
import { PathFollower } from './follow';

/** A critical point is sought up to this many times the load, or the stability limit if that is more. */
const LOOK_AHEAD = 2;

/** Follows each loading from nothing, on its own: in this theory nothing may be superposed. */
export const analyseLargeDisplacements: DesignMethod = (
  { structure, loadings, limits, settings },
  monitor,
) => {
  const choice = choiceOf(settings.options, 'newton');
  const paths: LoadPath[] = [];
  let iterations = 0;
  for (const loading of loadings) {
    const actions = actionsOf(structure, loading);
    const truss = new Truss(structure, isLoadedBy(actions));
    const onIterate = (): boolean => {
      const phase = `Loading ${paths.length} of ${loadings.length}, at ${Math.round(100 * follower.factor)}%`;
      monitor.report({ iteration: ++iterations, phase });
      return monitor.shouldStop();
    };
    const follower = new PathFollower(new Equilibria(truss, actions, minimizerOf(choice), onIterate));
    const { path } = follower;
    paths.push(path);
    if (runawayMotion(truss, actions)) path.ending = 'runaway';
    else follower.load();
    if (path.ending !== 'reached') break;
    // No answer rests on the path beyond the load, so the fastest minimizer follows it.
    const beyond = new Equilibria(truss, actions, minimizerOf({ minimizer: 'newton' }), () =>
      monitor.shouldStop(),
    );
    follower.lookAhead(beyond, LOOK_AHEAD * Math.max(1, limits.stability ?? 1));
  }
  return { ending: 'feasible', design: { structure, paths }, iterations, minimizer: choice.minimizer };
};

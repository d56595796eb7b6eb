import type { Monitor } from './outcome';

/** For work that nobody watches. Without `shouldStop`, it always runs to its end. */
export function silent(shouldStop: () => boolean = () => false): Monitor {
  return { report: () => undefined, shouldStop };
}

/** For a later stage, whose iterations count on from those already made. */
export function continuing(monitor: Monitor, iterations: number): Monitor {
  return {
    report: (step) => monitor.report({ ...step, iteration: iterations + step.iteration }),
    shouldStop: () => monitor.shouldStop(),
  };
}

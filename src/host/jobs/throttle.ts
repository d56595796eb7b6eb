import type { LiveDesign, Progress } from '../../model/progress';

const INTERVAL_MS = 80;

/** Passes on the first report of each phase, then a dozen a second. A design is held over until one passes. */
export function throttleProgress(
  send: (progress: Progress) => void,
  now = (): number => performance.now(),
): (progress: Progress) => void {
  let last: { phase: string; time: number } | undefined;
  let design: LiveDesign | undefined;
  return (progress) => {
    // Some phases carry a count, which does not make them new.
    const phase = progress.phase.replace(/[\d.,]+/g, '');
    design = progress.design ?? design;
    if (last?.phase === phase && now() - last.time < INTERVAL_MS) return;
    send({ ...progress, design });
    design = undefined;
    last = { phase, time: now() };
  };
}

import { dot } from '../../../linalg/vector';
import type { Form } from '../../../optimize/robust/linearised/counterpart';
import {
  linearisedRobust,
  marginsAt,
  type LinearisedSettings,
} from '../../../optimize/robust/linearised/linearised-robust';
import type { Sensitivities } from '../../../optimize/robust/linearised/tangents';
import { partOf } from '../../../optimize/robust/product-set';
import type { DesignMethod, SplitMargin } from '../../outcome';
import type { Trial } from '../../sizing/search';
import type { Judge } from '../../sizing/sizer';
import { sizeUnderTolerances } from './driver';
import { judgementOf, roleOf } from './judges';
import { TolerancedProblem } from './toleranced-problem';

const MOST_MARGINS = 200;

/** Sizes under first-order margins. The check, which knows nothing of them, finds by how much the design misses. */
export const sizeByMargins: DesignMethod = (task, monitor) => {
  const { options } = task.settings;
  const settings = { sensitivities: options.sensitivities as Sensitivities, form: options.norms as Form };
  const judge: Judge = (problem, x) => {
    const [at, margins] = [problem.evaluate(x), marginsAt(TolerancedProblem.of(problem), x, settings)];
    return (
      at &&
      margins &&
      judgementOf(
        problem,
        at.objective,
        margins.map(({ value }) => value),
      )
    );
  };
  const { outcome, trial } = sizeUnderTolerances(task, monitor, {
    judge,
    solve: (problem, start, controls) =>
      linearisedRobust(TolerancedProblem.of(problem), start, { ...controls, ...settings }),
  });
  if (!trial || !outcome.design) return outcome;
  return { ...outcome, isEstimate: true, margins: splitMargins(trial, settings) };
};

/** The most used side of each limit at each place, the most used first. */
function splitMargins({ problem, x }: Trial, settings: LinearisedSettings): SplitMargin[] {
  const toleranced = TolerancedProblem.of(problem);
  const margins = marginsAt(toleranced, x, settings) ?? [];
  const byPlace = new Map<string, SplitMargin>();
  for (const { row, nominal, c, w } of margins.sort((a, b) => b.value - a.value)) {
    const { kind, member, node, loading } = problem.rows[row];
    const place = [kind, member, node].join();
    if (kind === 'goal' || roleOf(problem.rows[row]) === 'drawn' || byPlace.has(place)) continue;
    const shares = toleranced.space.set.blocks.map((block) => [
      block.source,
      dot(partOf(c, block), partOf(w, block)),
    ]);
    byPlace.set(place, {
      kind,
      member,
      node,
      loading,
      nominal: 1 + nominal,
      bySource: Object.fromEntries(shares),
    });
  }
  return [...byPlace.values()].slice(0, MOST_MARGINS);
}

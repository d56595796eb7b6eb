import type { Result, SavedResult, Study } from '../../../../src/model/schema';

/** A design of one bar, with any of its findings changed. */
export function savedResult(asked: Study, changes: Partial<Result> = {}, fingerprint = 'print'): SavedResult {
  const result: Result = {
    status: 'optimal',
    message: '',
    method: 'sqp',
    iterations: 1,
    seconds: 1,
    nodes: {},
    members: { tie: { from: 'top', to: 'tip', area: 0.001 } },
    cases: {},
    check: { ok: true, utilisation: 1, violations: [], warnings: [], theory: 'elastic', limits: [] },
    history: [],
    ...changes,
  };
  return { id: crypto.randomUUID(), study: asked.id, label: 'Design 1', fingerprint, asked, result };
}

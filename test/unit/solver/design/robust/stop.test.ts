import { afterEach, expect, test, vi } from 'vitest';
import { SizingProblem } from '../../../../../solver/design/sizing-problem/sizing-problem';
import { randomModel, solve } from '../sizing/models';

const truss = randomModel(1, { bays: 2 });
const study = {
  goal: 'min-volume',
  limits: { stress: true, area: { min: 1e-5 } },
  uncertainty: { areas: { set: 'ellipsoid', size: 0.1 }, positions: { set: 'box', size: 0.02 } },
};

afterEach(() => vi.restoreAllMocks());

test.each(['scenario-generation', 'convex-bilevel', 'robust-local-search', 'robust-annealing'])(
  'after Stop, %s gives a safe design within a few analyses for each member',
  async (method) => {
    const { mock } = vi.spyOn(SizingProblem.prototype, 'evaluate');
    const stopAt = 80;
    const result = await solve(truss, study, { method, shouldStop: () => mock.calls.length >= stopAt });
    expect(mock.calls.length - stopAt).toBeLessThan(20 * truss.members.length);
    expect(result).toMatchObject({ status: 'feasible', check: { ok: true } });
    expect(result.check.warnings.join()).toContain('Stop cut short the search');

    const members = truss.members.map((member) => ({ ...member, area: result.members[member.id].area }));
    const { check } = await solve({ ...truss, members }, { ...study, goal: 'analyse' });
    expect(check.ok).toBe(true);
  },
);

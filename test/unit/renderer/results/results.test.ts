import { describe, expect, it } from 'vitest';
import { figuresOf, headlineOf } from '../../../../src/model/wording/figures';
import { inPresentUnits, nextLabel, withResult } from '../../../../renderer/results/kept-results';
import { formatDuration, formatGap, gapOf, verdictOf } from '../../../../src/model/wording/verdict';
import { changeUnits } from '../../../../src/model/edits/change-units';
import type { Study } from '../../../../src/model/schema';
import { runStudy } from '../../../../src/study/run-study';
import { bracket } from '../../../support/bracket';
import { savedResult } from './support';

const design: Study = { id: 'lightest', goal: 'min-volume', limits: { stress: true } };
const analysis: Study = { id: 'analysis', goal: 'analyse' };

describe('kept results', () => {
  const best = savedResult(design);

  it.each([
    ['a run that was stopped early', savedResult(design, { status: 'feasible' })],
    ['another design with the same status', savedResult(design, { objective: 1e3 })],
    ['a failure', savedResult(design, { status: 'failed' })],
    ['another method', savedResult(design, { method: 'fdipa' })],
    ['a changed model', savedResult(design, {}, 'changed')],
    ['an analysis under the same study', savedResult({ ...design, goal: 'analyse' }, { status: 'analysed' })],
  ])('never gives up a design for %s', (_, latest) => {
    expect(withResult([best], latest)).toEqual([best, latest]);
  });

  it('replaces repeats, failures and earlier analyses', () => {
    const [again, analysed] = [savedResult(design), savedResult(analysis, {}, 'changed')];
    const before = [best, savedResult(design, { status: 'infeasible' }, 'older'), savedResult(analysis)];
    expect(withResult(withResult(before, again), analysed)).toEqual([again, analysed]);
  });

  it('numbers a new design after those that stay', () => {
    const project = bracket({ studies: [design] });
    const earlier = { ...savedResult(design, {}, 'older'), label: 'Design 4' };
    expect(nextLabel({ ...project, results: [earlier] }, savedResult(design))).toBe('Design 5');
    expect(nextLabel({ ...project, results: [earlier] }, savedResult(design, {}, 'older'))).toBe('Design 1');
  });

  it('converts a result whose file changed its units while it was being found', () => {
    const project = bracket({ studies: [design] });
    const inMillimetres = changeUnits(project, { length: 'mm', force: 'N' });
    const { result } = inPresentUnits(savedResult(design, { objective: 0.002 }), project, inMillimetres);
    expect([result.objective, result.members.tie.area]).toEqual([2e6, 1000]);
  });
});

describe('what is said of a result', () => {
  it('gives the figures of a hand calculation', async () => {
    const saved = savedResult(analysis, await runStudy(bracket(), 'analysis', { threads: 1 }));
    const figures = Object.fromEntries(figuresOf(saved, 2).map(({ label, value }) => [label, value]));
    expect(figures['Largest tension']).toBeCloseTo(50, 9);
    expect(figures['Largest compression']).toBeCloseTo(40, 9);
    expect(figures['Largest moment']).toBeUndefined();
    // The strut shortens by 0.4 mm and the tie stretches by 1.25 mm.
    expect(headlineOf(saved, 2).value).toBeCloseTo(Math.hypot(0.4e-3, (1.25e-3 + 0.8 * 0.4e-3) / 0.6), 12);
  });

  it('gives no figures for a design that failed', () => {
    const failed = savedResult(design, { status: 'failed', objective: 1, volume: 1 });
    expect(
      [headlineOf(failed, 2), ...figuresOf(failed, 2)].filter(({ value }) => value !== undefined),
    ).toEqual([]);
  });

  it('never shows a failed check as good', () => {
    const { result } = savedResult(analysis, { status: 'analysed' });
    expect(verdictOf(result).tone).toBe('good');
    expect(verdictOf({ ...result, check: { ...result.check, ok: false } }).tone).toBe('bad');
  });

  it('measures the gap against the objective, on either side of it', () => {
    expect(formatGap(gapOf({ objective: 200, bound: 199 })!)).toBe('0.5%');
    expect(formatGap(gapOf({ objective: 8, bound: 10 })!)).toBe('25%');
    expect(gapOf({ objective: 8 })).toBeUndefined();
  });

  it('writes durations', () => {
    expect([0.001, 1.234, 119.7].map(formatDuration)).toEqual(['< 0.01 s', '1.2 s', '2 min 0 s']);
  });
});

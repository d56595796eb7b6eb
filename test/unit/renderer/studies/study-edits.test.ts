import { describe, expect, it } from 'vitest';
import {
  copyOfStudy,
  requireMemberOrGroup,
  requireNode,
  varyStudy,
  withoutMethod,
  withoutStudy,
  withStudy,
} from '../../../../renderer/studies/study-edits';
import { fingerprint } from '../../../../src/model/results/fingerprint';
import type { Study } from '../../../../src/model/schema';
import { bracket } from '../../../support/bracket';
import { savedResult } from '../results/support';

describe('editing a study', () => {
  const project = bracket();
  const [study] = project.studies;

  it('makes a result fresh again when a limit is switched on and off', () => {
    const on = varyStudy(study, (draft) => (draft.limits = { stability: 2, order: [['tie', 'strut']] }));
    const off = varyStudy(on, (draft) => (draft.limits = { stability: undefined, order: [] }));
    const printOf = (variant: Study) => fingerprint(withStudy(project, variant), study.id);
    expect(printOf(on)).not.toBe(printOf(study));
    expect(printOf(off)).toBe(printOf(study));
  });

  it('keeps an empty list of cases, which means no nominal load', () => {
    expect(varyStudy(study, (draft) => (draft.cases = [])).cases).toEqual([]);
  });

  it('keeps only the common options without a method', () => {
    const named = { ...study, method: 'sqp', options: { gap: 0.01, minimizer: 'bfgs' } };
    expect(withoutMethod(named)).toStrictEqual({ ...study, options: { gap: 0.01 } });
  });

  it('gives each copy an id and a name of its own', () => {
    const once = withStudy(project, copyOfStudy(project, study, 'analysis'));
    const twice = withStudy(once, copyOfStudy(once, study, 'analysis'));
    expect(twice.studies.map(({ id, name }) => [id, name])).toEqual([
      ['analysis', undefined],
      ['study-1', 'analysis 2'],
      ['study-2', 'analysis 3'],
    ]);
  });

  it('deletes the results of a study with it', () => {
    const other = savedResult({ id: 'other', goal: 'analyse' });
    expect(withoutStudy({ ...project, results: [savedResult(study), other] }, study.id).results).toEqual([
      other,
    ]);
  });

  it('accepts only the names of things in the model', () => {
    expect(requireNode(project, ' tip ')).toBe('tip');
    expect(() => requireNode(project, 'tie')).toThrow('There is no node "tie"');
    expect(() => requireMemberOrGroup(project, 'tip')).toThrow('There is no member or group "tip"');
  });
});

import { expect, it } from 'vitest';
import {
  evenlySpaced,
  firstRange,
  parametersOf,
  withParameter,
} from '../../../../renderer/explore/parameters';
import { study as studySchema, type Study } from '../../../../src/model/schema/study';

const study: Study = {
  id: 'all',
  goal: 'min-volume',
  jointCost: 0.1,
  limits: {
    stability: 1,
    displacement: [
      { node: 'A', direction: 'y', max: 0.01 },
      { node: 'B', direction: 'rz', max: 0.02 },
    ],
  },
  uncertainty: { loads: { set: 'box', size: 5, patterns: 'all' }, areas: { set: 'box', size: 0.6 } },
};

it('offers the figures that a study sets, each in its own quantity', () => {
  expect(parametersOf(study).map(({ value, quantity }) => [value, quantity])).toEqual([
    [1, 'ratio'],
    [0.01, 'displacement'],
    [0.02, 'rotation'],
    [5, 'force'],
    [0.6, 'percent'],
    [0.1, 'length'],
  ]);
});

it('does not offer the size of load that the study itself seeks', () => {
  expect(parametersOf({ ...study, goal: 'max-robustness' }).map(({ label }) => label)).not.toContain(
    'Uncertain load',
  );
});

it('changes one figure alone, and keeps the study valid over the first range', () => {
  for (const parameter of parametersOf(study)) {
    for (const value of firstRange(parameter)) {
      const varied = studySchema.parse(withParameter(study, parameter, value));
      expect(parametersOf(varied)).toEqual(
        parametersOf(study).map((other) => (other.key === parameter.key ? { ...other, value } : other)),
      );
    }
  }
});

it('spaces values without round-off', () => {
  expect(evenlySpaced(0.1, 0.5, 5)).toEqual([0.1, 0.2, 0.3, 0.4, 0.5]);
});

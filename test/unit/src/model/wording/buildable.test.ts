import { expect, test } from 'vitest';
import type { BuildableRecord } from '../../../../../src/model/schema';
import { wordingFor } from '../../../../../src/model/units';
import { buildableTable } from '../../../../../src/model/wording/buildable';

const wording = wordingFor({ file: { length: 'm', force: 'N' }, system: 'SI' });
const step = {
  step: 'start',
  members: 2,
  joints: 3,
  volume: 1,
  ok: false,
  utilisation: 1.00002,
  mechanism: false,
} as const;
const tableOf = (goal: BuildableRecord['goal']) =>
  buildableTable({ goal, bound: 3, steps: [step], notes: [] }, wording);

test('gives a bound only with its unit', () => {
  expect(tableOf('min-volume').remarks[0]).toContain('The proved bound, 3 m³, holds');
  expect(tableOf('max-robustness').remarks[0]).toContain('The proved bound holds');
});

test('a step that fails by a hair does not read as 100%', () => {
  expect(tableOf('min-volume').rows[0].at(-1)).toBe('Fails, 100.1%');
});

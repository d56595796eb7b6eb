import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { SIZE_LIMITS } from '../../../../src/model/size-limits';

const FACTORS = { MiB: 2 ** 20, GB: 1e9 };

test('the manual states each limit', () => {
  const stated = [
    ...readFileSync('docs/limits.md', 'utf8').matchAll(/\| (?:Over )?([\d,]+) ?(MiB|GB)?[ ,]/g),
  ].map(([, digits, unit]) => Number(digits.replaceAll(',', '')) * (FACTORS[unit] ?? 1));
  const askedFrom = 1e9;
  expect(stated.sort()).toEqual([...Object.values(SIZE_LIMITS), askedFrom].sort());
});

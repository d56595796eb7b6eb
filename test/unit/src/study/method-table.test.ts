import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { METHODS } from '../../../../src/study/methods/table';

test("the manual's table of questions names every method, and no other", () => {
  const sections = readFileSync('docs/studies.md', 'utf8').split('\n## ');
  const section = sections.find((text) => text.startsWith('Which method'));
  const named = new Set([...section.matchAll(/`(\w[\w-]*)`/g)].map(([, id]) => id));
  expect([...named].sort()).toEqual(METHODS.map(({ id }) => id).sort());
});

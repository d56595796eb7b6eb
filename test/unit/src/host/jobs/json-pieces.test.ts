import { expect, test } from 'vitest';
import { writeJson } from '../../../../../src/host/jobs/json-pieces';

function piecesOf(value: object) {
  const pieces: string[] = [];
  writeJson(value, (piece) => pieces.push(piece));
  return pieces;
}

test('the pieces join up to what JSON.stringify gives', () => {
  const value = {
    absent: undefined,
    empty: {},
    'quoted "é😀"': [1, undefined, NaN, { a: undefined }],
    toJSON: 3,
    deep: { 2: null, 1: { gone: undefined }, b: { c: { d: { e: -0 } } }, late: { toJSON: () => [1] } },
  };
  expect(piecesOf(value)).toEqual([JSON.stringify(value)]);
});

test('a long record comes in short pieces', () => {
  const beams = Object.fromEntries(Array.from({ length: 9000 }, (_, k) => [`m${k}`, { axial: [k / 7] }]));
  const value = { cases: { dead: { beams } } };
  const pieces = piecesOf(value);
  expect(pieces.join('')).toBe(JSON.stringify(value));
  expect(Math.max(...pieces.map(({ length }) => length))).toBeLessThan(60_000);
});

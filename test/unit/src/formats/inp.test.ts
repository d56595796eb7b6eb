// test/slow/export.slow.ts has CalculiX solve the decks.
import { expect, test } from 'vitest';
import { realText } from '../../../../src/formats/exporting/real-text';
import { bracket } from '../../../support/bracket';
import { awkwardBracket, exportedAs, portal } from '../../../support/export-models';

test('a number fits its field of 20 characters, with a point and 13 digits', () => {
  for (const value of [0, 2, 1e-7, 2e21, -Math.PI * 1e-6, -Math.PI * 1e-100, Math.PI * 1e20]) {
    expect(realText(value)).toMatch(/^(?=.{2,20}$)-?\d+\.\d*(E[+-]\d+)?$/);
    expect(Math.abs(Number(realText(value)) - value)).toBeLessThanOrEqual(1e-12 * Math.abs(value));
  }
});

test('names stand in comments alone, in ASCII', async () => {
  const deck = String((await exportedAs('inp', awkwardBracket())).content);
  const withoutComments = (text: string) => text.replace(/^\*\*.*\n/gm, '');
  const plain = bracket({
    members: awkwardBracket().members.map((member, k) => ({ ...member, id: `m${k}` })),
  });
  expect(withoutComments(deck)).toBe(withoutComments(String((await exportedAs('inp', plain)).content)));
  expect(deck).toMatch(/^[\n -~]*$/);
  const names = deck.match(/(?<=^\*\* Member ).*/gm)!.map((name) => JSON.parse(name));
  expect(names).toEqual(awkwardBracket().members.map(({ id }) => id));
});

test('there is a step for each case, and the deck repeats what the user is told', async () => {
  const { content, notes } = await exportedAs('inp', portal());
  expect(String(content).match(/^\*STEP$/gm)).toHaveLength(5);
  expect(notes.join()).toMatch(/Temperature.*Abaqus cannot read.*settle/);
  for (const note of notes) expect(String(content).replaceAll('\n** ', '')).toContain(note);
});

test('a mechanism that the loads drive is named, and a member with no area refused', async () => {
  const [tie, strut] = bracket().members;
  expect((await exportedAs('inp', bracket({ members: [tie] }))).notes.join()).toContain('unstable');
  await expect(exportedAs('inp', bracket({ members: [tie, { ...strut, area: undefined }] }))).rejects.toThrow(
    '1 member ("strut")',
  );
});

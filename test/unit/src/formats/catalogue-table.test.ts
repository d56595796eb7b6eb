import { expect, test } from 'vitest';
import { readCatalogue } from '../../../../src/formats/catalogue-table';
import {
  addCatalogue,
  removeCatalogue,
  renameCatalogue,
  setCatalogueSections,
} from '../../../../src/model/edits/catalogues';
import { validateProject } from '../../../../src/model/validate';
import { twoBars } from '../study/two-bars';

const read = (text: string) =>
  readCatalogue({ name: 'stock.csv', bytes: new TextEncoder().encode(text) }, { length: 'm', force: 'kN' });

test('dimensions are read in the units of their headings, with decimal commas', async () => {
  const { sections } = await read(
    'Our stock\n\nProfile;Diameter [mm];Side [cm];t;Finish\nA;60,3;;3,2;hot finished\nB;;8;4;EN 10219',
  );
  expect(sections).toEqual([
    { name: 'A', outline: 'round', size: 0.0603, wall: 0.0032, hotFinished: true },
    { name: 'B', outline: 'square', size: 0.08, wall: 0.004 },
  ]);
});

test('a list of designations will do, and is taken as cold-formed', async () => {
  const { sections, notes } = await read('Name\nCHS 114.3x5\nHSS4x4x1/4');
  expect(sections).toEqual([
    { name: 'CHS 114.3x5', outline: 'round', size: 0.1143, wall: 0.005 },
    { name: 'HSS4x4x1/4', outline: 'square', size: 0.1016, wall: 0.0059182, cornerRadius: 0.0118364 },
  ]);
  expect(notes.join()).toContain('cold-formed');
});

test.each([
  ['x,y\n1,2', 'No sections were found'],
  ['Name\nIPE 200', /line 2.*"IPE 200" needs a size and a wall/i],
  ['Name,B,H,t\nRHS,50,100,4', 'its sides differ'],
  ['Name,B,t\nL 50x5,50,5', 'round or square'],
  ['Name,Shape,Size,Wall\nL,angle,50,5', 'neither a round nor a square'],
  ['Size,Wall\n50,5', 'round or square'],
  ['Diameter,Wall\n50,30', 'do not fit'],
  ['Diameter,Wall\n50,3\n50,3', '"Round 50x3" is listed twice'],
])('%j is refused', (text, cause) => expect(read(text)).rejects.toThrow(cause));

test('sections and studies follow a catalogue that is renamed, and keep it from being deleted', () => {
  const entry = { name: 'A', outline: 'round', size: 0.06, wall: 0.004 } as const;
  const used = twoBars(
    { goal: 'min-volume', catalogue: 'CHS 2' },
    { sections: [{ id: 't', shape: 'catalogue', name: 'A', catalogue: 'CHS 2' }] },
  );
  const { project, id } = addCatalogue(used, 'CHS', [entry]);
  const renamed = setCatalogueSections(
    renameCatalogue(project, id, 'yard'),
    'yard',
    [{ ...entry, name: 'B' }],
    new Map([['A', 'B']]),
  );
  expect(validateProject(used)).toHaveLength(2);
  expect(validateProject(renamed)).toEqual([]);
  expect(() => setCatalogueSections(renamed, 'yard', [entry])).toThrow('section "t"');
  expect(() => removeCatalogue(renamed, 'yard')).toThrow('section "t"');
  expect(() => renameCatalogue(renamed, 'yard', 'SHS')).toThrow('is taken');
});

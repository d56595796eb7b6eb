import Ajv from 'ajv';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { projectJsonSchema } from '../../../build/json-schema';
import { bracket } from '../../support/bracket';

const accepts = new Ajv().compile(JSON.parse(projectJsonSchema()));

test('the published schema is current ("npm run test:unit -- json-schema --update" writes it)', async () => {
  await expect(projectJsonSchema()).toMatchFileSnapshot('../../../kingpost.schema.json');
});

test.each(['examples', 'test/cases'])('it accepts every project in %s', (folder) => {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) =>
    name.endsWith('.kingpost'),
  );
  expect(names.length).toBeGreaterThan(10);
  for (const name of names) {
    accepts(JSON.parse(readFileSync(join(folder, name), 'utf8')));
    expect(accepts.errors, name).toBeNull();
  }
});

test.each([{ dimension: 4 }, { nodes: [{ id: 'A' }] }, { materials: [{ id: 'm', E: 0 }] }, { member: [] }])(
  'it refuses %j',
  (change) => {
    expect(accepts(bracket())).toBe(true);
    expect(accepts({ ...bracket(), ...change })).toBe(false);
  },
);

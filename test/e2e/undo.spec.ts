import { seededRandom } from '../../solver/linalg/random';
import { TEMPLATES } from '../../src/model/templates';
import { modellingControls } from './modelling-controls';
import { expect, test } from './support';

const EDITS = 36;

test('undoes and redoes a long random run of edits exactly', async ({ app, page }) => {
  test.slow();
  const { cell, enter, press, choose, tree, table, keys } = modellingControls(page);
  const random = seededRandom(11);
  const whole = (count: number) => Math.floor(random() * count);
  let serial = 0;
  /** Never the same twice, so that every edit changes something. */
  const figure = () => `${++serial}.${whole(10)}`;
  const pick = async (name: string, column = 0) => {
    await table(name);
    await cell(whole(3), column).click();
  };
  const withNode = (edit: () => Promise<unknown>) => () => pick('Nodes').then(edit);
  const withMember = (edit: () => Promise<unknown>) => () => pick('Members').then(edit);
  const edits = [
    withNode(() => enter('Position y', figure())),
    withNode(() => enter('Node name', `Joint ${figure()}`)),
    withNode(() => press('rz', 'Held in')),
    withNode(() => press('Add nodal load')),
    withNode(() => press('Delete selection')),
    withMember(() => enter('Group', `Group ${figure()}`)),
    withMember(() => press('Add line load')),
    withMember(() => press('Swap start and end')),
    withMember(() => keys('Shift+Space', 'Delete')),
    () => pick('Members', 6).then(() => page.keyboard.type(`${figure()}\n`)),
    () => tree(['Add load case', 'Add combination', 'Add section', 'Add material'][whole(4)]),
    () => tree('Pratt truss').then(() => choose('Force', versions.at(-1)!.units.force === 'N' ? 'kip' : 'N')),
  ];

  await app.open(TEMPLATES.find(({ id }) => id === 'truss')!.build({}));
  const versions = [await app.saveAs('edited.kingpost')];
  for (let step = 0; step < EDITS; step++) {
    await edits[whole(edits.length)]();
    const version = await app.save();
    expect(version).not.toEqual(versions.at(-1));
    versions.push(version);
  }
  for (const version of versions.toReversed().slice(1)) {
    await keys('ControlOrMeta+Z');
    expect(await app.save()).toEqual(version);
  }
  await expect(page.getByRole('button', { name: /^Undo/ })).toBeDisabled();
  for (const version of versions.slice(1)) {
    await keys('ControlOrMeta+Shift+Z');
    expect(await app.save()).toEqual(version);
  }
});

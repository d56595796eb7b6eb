import { expect, it } from 'vitest';
import type { Command } from '../../../../renderer/commands/command';
import { buildMenus } from '../../../../renderer/commands/menus';
import { searchCommands } from '../../../../renderer/commands/search';
import { matchesShortcut } from '../../../../renderer/commands/shortcut';

const command = (label: string, rest: Partial<Command>): Command => ({
  key: label,
  label,
  run: () => {},
  ...rest,
});
const all = [
  command('Dark', { menu: 'View', submenu: 'Theme', group: '2', checked: () => true }),
  command('Fit', { menu: 'View', group: '1' }),
  command('Light', { menu: 'View', submenu: 'Theme', group: '2', checked: () => false }),
  command('Close the view', { menu: 'File' }),
  command('View from the top', { menu: 'View', group: '1' }),
];

it('builds menus in their order, with groups ruled apart and submenus gathered', () => {
  expect(buildMenus(all, ({ key }) => key !== 'Fit')).toMatchObject([
    { label: 'File', items: [{ label: 'Close the view', enabled: true }] },
    {
      label: 'View',
      items: [
        { label: 'Fit', enabled: false },
        { label: 'View from the top' },
        'separator',
        {
          label: 'Theme',
          items: [
            { label: 'Dark', checked: true },
            { label: 'Light', checked: false },
          ],
        },
      ],
    },
  ]);
});

it('finds commands by any of their words, those that start with the query first', () => {
  const found = (query: string) => searchCommands(all, query).map(({ label }) => label);
  expect(found('dark theme')).toEqual(['Dark']);
  expect(found('view').slice(0, 2)).toEqual(['View from the top', 'Close the view']);
});

it('matches a shortcut by its exact modifiers, in any alphabet', () => {
  const press = (key: string, code: string, held = {}) => ({
    key,
    code,
    ctrlKey: false,
    metaKey: false,
    shiftKey: false,
    altKey: false,
    ...held,
  });
  expect(matchesShortcut(press('S', 'KeyS', { ctrlKey: true, shiftKey: true }), 'Mod+Shift+S')).toBe(true);
  expect(matchesShortcut(press('S', 'KeyS', { ctrlKey: true, shiftKey: true }), 'Mod+S')).toBe(false);
  expect(matchesShortcut(press('я', 'KeyZ', { ctrlKey: true }), 'Mod+Z')).toBe(true);
  // A German keyboard has Z where an English one has Y.
  expect(matchesShortcut(press('z', 'KeyY', { ctrlKey: true }), 'Mod+Y')).toBe(false);
});

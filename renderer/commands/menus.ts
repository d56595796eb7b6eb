import type { Menu, MenuCommand } from '../../src/host/api';
import { MENUS, type Command } from './command';

type IsEnabled = (command: Command) => boolean;

function itemsOf(list: readonly Command[], isEnabled: IsEnabled, nested: boolean): Menu['items'] {
  const items: Menu['items'] = [];
  const submenus = new Set<string>();
  let group = list[0]?.group;
  for (const command of list) {
    const submenu = nested ? undefined : command.submenu;
    if (submenu && submenus.has(submenu)) continue;
    if (command.group !== group) items.push('separator');
    group = command.group;
    if (submenu) {
      submenus.add(submenu);
      const members = list.filter((other) => other.submenu === submenu);
      items.push({ label: submenu, items: itemsOf(members, isEnabled, true) });
    } else {
      const { key, label, shortcut } = command;
      items.push({
        key,
        label,
        shortcut,
        enabled: isEnabled(command),
        checked: command.checked?.(),
      } satisfies MenuCommand);
    }
  }
  return items;
}

export function inMenuOrder(all: readonly Command[]): Command[] {
  return all.toSorted((a, b) => (a.group ?? '').localeCompare(b.group ?? ''));
}

/** The menu bar as plain data, which both the page's menus and the native ones are drawn from. */
export function buildMenus(all: readonly Command[], isEnabled: IsEnabled): Menu[] {
  const sorted = inMenuOrder(all);
  return MENUS.map((label) => ({
    label,
    items: itemsOf(
      sorted.filter(({ menu }) => menu === label),
      isEnabled,
      false,
    ),
  })).filter(({ items }) => items.length > 0);
}

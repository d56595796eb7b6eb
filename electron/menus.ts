import { Menu, type MenuItemConstructorOptions as Item, type WebContents } from 'electron';
import type { Menu as PageMenu, MenuCommand } from '../src/host/api';

const isMac = process.platform === 'darwin';
const SEPARATOR: Item = { type: 'separator' };

/** On macOS a text field gets these keys from the menu alone. */
const TEXT_KEYS: Record<string, 'undo' | 'redo' | 'selectAll' | undefined> = {
  'Mod+Z': 'undo',
  'Mod+Shift+Z': 'redo',
  'Mod+A': 'selectAll',
};

/** The system's own items, which follow the page's in the menu of the same name. */
const SYSTEM_ITEMS: Record<string, Item[] | undefined> = {
  File: [SEPARATOR, { role: isMac ? 'close' : 'quit' }],
  Edit: isMac ? [SEPARATOR, { role: 'cut' }, { role: 'copy' }, { role: 'paste' }] : [],
  View: [SEPARATOR, { role: 'togglefullscreen' }],
};

interface MenuTarget {
  contents: WebContents;
  run(key: string): void;
}

function acceleratorOf(shortcut: string | undefined): string | undefined {
  // A macOS menu always listens for its keys, and must not take plain letters from a text field.
  if (isMac && !shortcut?.startsWith('Mod+')) return undefined;
  return shortcut?.replace('Mod', 'CommandOrControl').replace('Arrow', '');
}

function commandItem({ key, label, shortcut, enabled, checked }: MenuCommand, target: MenuTarget): Item {
  const textAction = isMac && shortcut ? TEXT_KEYS[shortcut] : undefined;
  return {
    id: key,
    label: label.replaceAll('&', '&&'),
    type: checked === undefined ? 'normal' : 'checkbox',
    checked,
    enabled: enabled || textAction !== undefined,
    accelerator: acceleratorOf(shortcut),
    // The page handles every key, as it does in a browser. macOS ignores this, hence the test below.
    registerAccelerator: false,
    click(_item, _window, { triggeredByAccelerator }) {
      if (!(isMac && triggeredByAccelerator)) target.run(key);
      else if (textAction) target.contents[textAction]();
    },
  };
}

function itemsOf({ items }: PageMenu, target: MenuTarget): Item[] {
  return items.map((item) => {
    if (item === 'separator') return SEPARATOR;
    return 'items' in item
      ? { label: item.label, submenu: itemsOf(item, target) }
      : commandItem(item, target);
  });
}

export function showMenus(menus: PageMenu[], target: MenuTarget): void {
  const bar = menus.map((menu): Item => ({
    label: menu.label,
    submenu: [...itemsOf(menu, target), ...(SYSTEM_ITEMS[menu.label] ?? [])],
  }));
  if (isMac) {
    bar.splice(menus.at(-1)?.label === 'Help' ? -1 : bar.length, 0, { role: 'windowMenu' });
    bar.unshift({ role: 'appMenu' });
  }
  Menu.setApplicationMenu(Menu.buildFromTemplate(bar));
}

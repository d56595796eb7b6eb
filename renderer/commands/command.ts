import type { Icon } from '../ui/icon';

export const MENUS = ['File', 'Edit', 'View', 'Draw', 'Model', 'Study', 'Help'] as const;

/** One thing that the user can do. Menus, the toolbar, shortcuts and the palette all read the same entry. */
export interface Command {
  /** Dotted, such as `view.fit`. */
  key: string;
  label: string;
  icon?: Icon;
  /** Such as `F`, `Delete` or `Mod+Shift+S`, where Mod is Ctrl, or Command on a Mac. */
  shortcut?: string;
  menu?: (typeof MENUS)[number];
  submenu?: string;
  /** A menu's groups are sorted by name and ruled apart. */
  group?: string;
  /** Whether it also works on the start screen. */
  global?: boolean;
  enabled?(): boolean;
  checked?(): boolean;
  run(): unknown;
}

import { MENUS, type Command } from './command';
import { inMenuOrder } from './menus';

/** Commands that hold every word of the query: those whose label starts with it first, then in the menus' order. */
export function searchCommands(all: readonly Command[], query: string): Command[] {
  const text = query.trim().toLowerCase();
  const words = text.split(/\s+/);
  const rank = ({ label, menu = 'Help' }: Command): number =>
    MENUS.indexOf(menu) + (label.toLowerCase().startsWith(text) ? 0 : MENUS.length);
  return inMenuOrder(all)
    .filter(({ label, submenu = '', menu = '' }) =>
      words.every((word) => `${label} ${submenu} ${menu}`.toLowerCase().includes(word)),
    )
    .sort((a, b) => rank(a) - rank(b));
}

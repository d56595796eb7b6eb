type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'shiftKey' | 'altKey'>;

const isMac = typeof navigator !== 'undefined' && navigator.userAgent.includes('Macintosh');
const MAC_SIGNS: Record<string, string> = { Mod: '⌘', Shift: '⇧', Alt: '⌥', Delete: '⌫', Enter: '↩' };
const NAMES: Record<string, string> = { Mod: 'Ctrl', Escape: 'Esc', Delete: 'Del' };

export function shortcutText(shortcut: string): string {
  const parts = shortcut.split('+');
  return isMac
    ? parts.map((part) => MAC_SIGNS[part] ?? NAMES[part] ?? part).join('')
    : parts.map((part) => NAMES[part] ?? part).join('+');
}

/** Shift, Alt and other alphabets change the character that a key gives, so then its place counts. */
function keyOf({ key, code }: KeyPress): string {
  if (isMac && key === 'Backspace') return 'delete';
  const place = /^(?:Key|Digit)(.)$/.exec(code)?.[1];
  return (place && !/^[a-z0-9]$/i.test(key) ? place : key).toLowerCase();
}

export function matchesShortcut(press: KeyPress, shortcut: string): boolean {
  const parts = shortcut.split('+');
  return (
    parts.at(-1)?.toLowerCase() === keyOf(press) &&
    parts.includes('Mod') === (isMac ? press.metaKey : press.ctrlKey) &&
    parts.includes('Shift') === press.shiftKey &&
    parts.includes('Alt') === press.altKey
  );
}

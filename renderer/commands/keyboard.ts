import { commands } from './registry';
import { matchesShortcut } from './shortcut';

const TEXT_INPUT = 'input:not([type=checkbox], [type=radio], [type=range]), textarea';
const TEXT_EDITING = /^Mod\+(Shift\+)?[ACVXYZ]$/;

function belongsToControl(target: Element, shortcut: string): boolean {
  if (!/^(Mod\+|(Shift\+)?F\d)/.test(shortcut))
    return target.closest(`${TEXT_INPUT}, select, [role=menu], [role=menubar]`) !== null;
  // A field that holds nothing typed has nothing of its own to undo.
  const isSettled = target.hasAttribute('data-settled') && /[YZ]$/.test(shortcut);
  return target.matches(TEXT_INPUT) && TEXT_EDITING.test(shortcut) && !isSettled;
}

/** Hands over a half-typed value, so that Save or Solve sees it. */
export function runAfterTyping(key: string): void {
  const field = document.activeElement;
  if (field instanceof HTMLElement && field.matches(TEXT_INPUT)) field.blur();
  void commands.run(key);
}

export function runShortcut(event: KeyboardEvent): void {
  const { target } = event;
  if (event.defaultPrevented || !(target instanceof Element) || document.querySelector('dialog[open]'))
    return;
  const matching = commands.all.filter(
    ({ shortcut }) => shortcut && matchesShortcut(event, shortcut) && !belongsToControl(target, shortcut),
  );
  if (matching.length === 0) return;
  event.preventDefault();
  runAfterTyping((matching.find(commands.isEnabled) ?? matching[0]).key);
}

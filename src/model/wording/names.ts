import { formatWhole } from '../units';

const MOST_LISTED = 8;

const LONGEST_QUOTE = 60;

/** A piece of the user's text, cut short and on one line. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text);
}

/** "a, b, c and 4 more". */
export function listed(items: readonly string[], most = MOST_LISTED): string {
  const more = items.length - most;
  return items.slice(0, most).join(', ') + (more > 0 ? ` and ${formatWhole(more)} more` : '');
}

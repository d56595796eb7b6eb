/** After any apostrophes: what a spreadsheet would run as a formula. */
const FORMULA = /^'*\s*[=+\-@＝＋－＠]/;
const OUTER_SPACE = /^'*\s|\s$/;

/** An apostrophe before a formula keeps it text. */
export function guardFormula(text: string): string {
  return FORMULA.test(text) ? `'${text}` : text;
}

/** For a file, whose reader would also trim the text and compose its accents. */
export function guardText(text: string): string {
  return OUTER_SPACE.test(text) || text !== text.normalize() ? `'${text}` : guardFormula(text);
}

export function isGuarded(cell: string): boolean {
  return cell.startsWith("'") && guardText(cell.slice(1)) === cell;
}

/** CalculiX reads no more of a field than this, and says nothing of the rest. */
const WIDEST = 20;
const DIGITS = 13;

/** A real number as Fortran and STEP want it: always with its point, as in "2." and "1.E-7". */
export function realText(value: number): string {
  const rounded = Number(value.toPrecision(DIGITS));
  const text = String(rounded).length < WIDEST ? String(rounded) : rounded.toExponential();
  return text.replace(/^(-?\d+)(?=e|$)/, '$1.').toUpperCase();
}

type SheetQuantity =
  'ratio' | 'length' | 'area' | 'sectionModulus' | 'inertia' | 'force' | 'moment' | 'stress';

/**
 * Where a check writes its working. The same code gives an optimiser its number and a checker the lines behind it.
 * In a formula, braces mark the symbols of earlier lines. No text holds a number that varies between members.
 */
export interface Sheet {
  begin(title: string, clause: string): void;
  /** Returns `value`. */
  line(symbol: string, value: number, quantity: SheetQuantity, formula?: string, note?: string): number;
}

export const NO_SHEET: Sheet = { begin() {}, line: (_symbol, value) => value };

import type { CodeCheck, CodeForm, Standard } from '../schema';
import { formatQuantity, type Display, type Quantity } from '../units';

export const STANDARD_NAMES: Record<Standard, string> = {
  'EN1993-1-1': 'EN 1993-1-1:2005',
  AISC360: 'AISC 360-16 (LRFD)',
};

/** symbol = formula = numbers = value. A given value has no formula. */
interface WorkedLine {
  symbol: string;
  formula?: string;
  numbers?: string;
  value: string;
  note?: string;
}

export interface WorkedCheck {
  title: string;
  clause: string;
  /** The section's properties have neither. */
  case?: string;
  utilisation?: number;
  governs: boolean;
  lines: WorkedLine[];
}

const SYMBOL = /\{([^}]+)\}([²³^]?)/g;

/** Lengths are shown in the unit of section sizes, so that the numbers of a formula agree. */
function shown(value: number, quantity: CodeForm['lines'][number]['quantity'], display: Display): string {
  const as: Quantity = quantity === 'length' ? 'sectionSize' : quantity;
  return formatQuantity(value, as, display);
}

/** Splits text at its subscripts, which are written "N_b,Rd": the odd parts are the subscripts. */
export function subscriptParts(text: string): string[] {
  return text.split(/_([A-Za-z0-9]+(?:,[A-Za-z0-9]+)*)/);
}

/** The form of the check that governs a member. */
export function governingForm(code: CodeCheck, memberId: string): CodeForm | undefined {
  const { checks, utilisation } = code.members[memberId];
  const check = checks.find((each) => each.utilisation === utilisation);
  return check && code.forms[check.form];
}

/** A member's checks, written out as they would be by hand. */
export function workedChecks(code: CodeCheck, memberId: string, display: Display): WorkedCheck[] {
  const governing = governingForm(code, memberId);
  const ofSection = new Map<string, string>();
  return code.members[memberId].checks.map(({ form, values, case: caseId, utilisation }) => {
    const { title, clause, lines } = code.forms[form];
    const known = utilisation === undefined ? ofSection : new Map(ofSection);
    const worked = lines.map(({ symbol, quantity, formula, note }, index): WorkedLine => {
      const value = shown(values[index], quantity, display);
      // Between numbers, a raised dot would read as a decimal point.
      const numbers = formula?.replaceAll('·', ' × ').replace(SYMBOL, (_, name: string, power: string) => {
        const text = known.get(name) ?? name;
        return ((power && /[^\d.]/.test(text)) || text.startsWith('-') ? `(${text})` : text) + power;
      });
      known.set(symbol, value);
      return {
        symbol,
        formula: formula?.replace(SYMBOL, '$1$2'),
        numbers: numbers === value ? undefined : numbers,
        value,
        note,
      };
    });
    return {
      title,
      clause,
      case: caseId,
      utilisation,
      governs: code.forms[form] === governing,
      lines: worked,
    };
  });
}

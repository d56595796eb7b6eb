import type { Demand } from './demand';
import type { Profile } from './profile';
import type { Sheet } from './sheet';

export interface DesignCode {
  standard: 'EN1993-1-1' | 'AISC360';
  gammaM0: number;
  gammaM1: number;
  /** 1 MPa in the units in use, which the standards' constants need. */
  megapascal: number;
}

/** What every standard starts from. */
export interface Steelwork extends Profile {
  isBeam: boolean;
  E: number;
  fy: number;
  length: number;
  bucklingFactor: number;
}

export interface Check<Section> {
  /** Bars are spared the others. */
  forBars?: boolean;
  applies(section: Section, demand: Demand): boolean;
  /** Demand over resistance. */
  ratio(section: Section, demand: Demand, sheet: Sheet): number;
}

export interface Standard<Section> {
  /** Class and properties: all that does not depend on the forces. */
  section(steel: Steelwork, code: DesignCode, sheet: Sheet): Section;
  checks: readonly Check<Section>[];
}

/** Forces below this share of the squash load are the round-off of an analysis. */
const ROUND_OFF = 1e-9;

export const feels = ({ area, fy }: Steelwork, force: number): boolean => !(force <= ROUND_OFF * area * fy);

export const isBent = (steel: Steelwork, { momentY, momentZ }: Demand): boolean =>
  feels(steel, (momentY + momentZ) / steel.size);

export const isSheared = (steel: Steelwork, { shearY, shearZ }: Demand): boolean =>
  feels(steel, shearY + shearZ);

export const isTwisted = (steel: Steelwork, { torsion }: Demand): boolean =>
  feels(steel, torsion / steel.size);

export const isMoreThanPulled = (steel: Steelwork, demand: Demand): boolean =>
  feels(steel, demand.compression) ||
  isBent(steel, demand) ||
  isSheared(steel, demand) ||
  isTwisted(steel, demand);

/** Each pair of a square tube's walls takes the shear along it; any other section takes the resultant. */
export function shearOn(
  { kind }: Steelwork,
  { shearY, shearZ }: Demand,
  symbol: string,
  sheet: Sheet,
): number {
  return kind === 'square'
    ? sheet.line(symbol, Math.max(shearY, shearZ), 'force', undefined, 'the larger of the two directions')
    : sheet.line(symbol, Math.hypot(shearY, shearZ), 'force', undefined, 'the resultant');
}

/** Needs the lines M_y and M_z. A round section bends about the axis of their resultant. */
export function momentOn(
  { isRound }: Steelwork,
  momentY: number,
  momentZ: number,
  symbol: string,
  sheet: Sheet,
): number {
  return isRound
    ? sheet.line(symbol, Math.hypot(momentY, momentZ), 'moment', '√({M_y}² + {M_z}²)')
    : sheet.line(symbol, momentY + momentZ, 'moment', '{M_y} + {M_z}');
}

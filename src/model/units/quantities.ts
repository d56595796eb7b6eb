import type { Units } from '../schema';
import { unitNamed, type Unit } from './symbols';

/** A name for messages, then the unit shown in SI and the one shown in US units. */
const QUANTITIES = {
  length: ['a length', 'm', 'ft'],
  displacement: ['a length', 'mm', 'in'],
  sectionSize: ['a length', 'mm', 'in'],
  area: ['an area', 'mm²', 'in²'],
  panelArea: ['an area', 'm²', 'ft²'],
  volume: ['a volume', 'm³', 'ft³'],
  sectionModulus: ['a section modulus', 'cm³', 'in³'],
  inertia: ['a second moment of area', 'cm⁴', 'in⁴'],
  perArea: ['an inverse area', '/mm²', '/in²'],
  force: ['a force', 'kN', 'kip'],
  moment: ['a moment', 'kN·m', 'kip·ft'],
  lineLoad: ['a force per length', 'kN/m', 'kip/ft'],
  pressure: ['a force per area', 'kN/m²', 'psf'],
  stress: ['a stress', 'MPa', 'ksi'],
  modulus: ['a modulus', 'GPa', 'ksi'],
  unitWeight: ['a weight per volume', 'kN/m³', 'pcf'],
  weight: ['a mass', 'kg', 'lb'],
  energy: ['an energy', 'J', 'kip·in'],
  stiffness: ['a force per length', 'kN/m', 'kip/in'],
  rotationalStiffness: ['a moment per angle', 'kN·m/rad', 'kip·ft/rad'],
  rotation: ['an angle', 'mrad', 'mrad'],
  angle: ['an angle', '°', '°'],
  frequency: ['a frequency', 'Hz', 'Hz'],
  time: ['a time', 's', 's'],
  temperature: ['a change of temperature', '°C', '°F'],
  expansion: ['a strain per degree', 'µ/°C', 'µ/°F'],
  ratio: ['a plain number', '', ''],
  percent: ['a percentage', '%', '%'],
} as const;

/** Values are in the file's units: angles in radians, percentages as fractions, and a mass as its weight. */
export type Quantity = keyof typeof QUANTITIES;

export type UnitSystem = 'SI' | 'US';

/** The units that values are kept in, and those in which they are shown. */
export interface Display {
  file: Units;
  system: UnitSystem;
}

const known = new Map<string, Unit>();

function knownUnit(symbol: string): Unit {
  const unit = known.get(symbol) ?? unitNamed(symbol);
  if (!unit) throw new Error(`"${symbol}" is not a unit`);
  known.set(symbol, unit);
  return unit;
}

export function systemOf({ length }: Units): UnitSystem {
  return length === 'in' || length === 'ft' ? 'US' : 'SI';
}

/** Shows values in the system that their file uses. */
export function ownDisplay(file: Units): Display {
  return { file, system: systemOf(file) };
}

export function quantityName(quantity: Quantity): string {
  return QUANTITIES[quantity][0];
}

export function unitSymbol(quantity: Quantity, { system }: Pick<Display, 'system'>): string {
  return QUANTITIES[quantity][system === 'SI' ? 1 : 2];
}

export function displayUnit(quantity: Quantity, display: Pick<Display, 'system'>): Unit {
  return knownUnit(unitSymbol(quantity, display));
}

/** The size of the file's unit of a quantity, in metres and newtons. */
export function fileUnitSize(quantity: Quantity, { length, force }: Units): number {
  const [lengthPower, forcePower] = knownUnit(QUANTITIES[quantity][1]).dimension;
  return knownUnit(length).size ** lengthPower * knownUnit(force).size ** forcePower;
}

/** The symbol of that unit, such as "kN/m²". */
export function fileUnitSymbol(quantity: Quantity, { length, force }: Units): string {
  const { dimension } = knownUnit(QUANTITIES[quantity][1]);
  const product = (sign: number): string[] =>
    [1, 0, 2, 3, 4]
      .filter((base) => sign * dimension[base] > 0)
      .map(
        (base) => [length, force, 'K', 'rad', 's'][base] + ['', '²', '³', '⁴'][sign * dimension[base] - 1],
      );
  const [above, below] = [product(1).join('·'), product(-1).join('·')];
  return below ? `${above || 1}/${below}` : above;
}

/** Takes off the round-off of a conversion, so that 2500 mm² is kept as 0.0025 and not 0.0024999999999999996. */
export function tidy(value: number): number {
  return Number(value.toPrecision(15));
}

export function toDisplay(value: number, quantity: Quantity, display: Display): number {
  return value * (fileUnitSize(quantity, display.file) / displayUnit(quantity, display).size);
}

export function fromDisplay(value: number, quantity: Quantity, display: Display): number {
  return tidy(value * (displayUnit(quantity, display).size / fileUnitSize(quantity, display.file)));
}

export const METRES_AND_NEWTONS: Units = { length: 'm', force: 'N' };

/** From the units of one file to those of another. */
export function convert(value: number, quantity: Quantity, from: Units, to: Units): number {
  const factor = fileUnitSize(quantity, from) / fileUnitSize(quantity, to);
  return factor === 1 ? value : tidy(value * factor);
}

export {
  formatAligned,
  formatBytes,
  formatCount,
  formatDigits,
  formatEditable,
  formatNumber,
  formatQuantity,
  formatWhole,
  wordingFor,
} from './format';
export type { Wording } from './format';
export { hasDecimalComma, parseQuantity } from './parse';
export {
  convert,
  fromDisplay,
  METRES_AND_NEWTONS,
  ownDisplay,
  systemOf,
  tidy,
  toDisplay,
  unitSymbol,
} from './quantities';
export type { Display, Quantity, UnitSystem } from './quantities';
export { STANDARD_GRAVITY } from './symbols';

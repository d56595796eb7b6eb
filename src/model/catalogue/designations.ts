/** The dimensions of a hollow section that its properties are computed from, in millimetres. */
export interface HollowDimensions {
  outline: 'round' | 'square';
  size: number;
  wall: number;
  outerRadius: number;
  innerRadius: number;
  coldFormed: boolean;
}

const INCH = 25.4;
const DECIMAL = String.raw`\d+(?:\.\d+)?|\.\d+`;
const INCHES = String.raw`(?:\d+-)?\d+/\d+|${DECIMAL}`;
const BY = String.raw`\s*[x×]\s*`;
const EUROPEAN = new RegExp(String.raw`^(CHS|SHS)\s*(${DECIMAL})${BY}(?:\2${BY})?(${DECIMAL})$`, 'i');
const AMERICAN = new RegExp(String.raw`^HSS\s*(${INCHES})${BY}(?:(${INCHES})${BY})?(${INCHES})$`, 'i');

/** Undefined where wall and corners do not fit in the size. A round section takes no `cornerRadius`. */
export function hollowSection(
  outline: HollowDimensions['outline'],
  size: number,
  wall: number,
  cornerRadius: number,
  coldFormed: boolean,
): HollowDimensions | undefined {
  const outerRadius = outline === 'round' ? size / 2 : cornerRadius;
  const fits = outline === 'round' ? size > 2 * wall : size >= 4 * wall && size >= 2 * outerRadius;
  if (!(wall > 0 && size < Infinity && fits)) return undefined;
  // EN 10210-2 computes a hot-finished corner with an inner radius of t under an outer one of 1.5·t.
  const isStandardHot = outline === 'square' && !coldFormed && Math.abs(outerRadius / wall - 1.5) < 1e-6;
  const innerRadius = isStandardHot ? wall : Math.max(0, outerRadius - wall);
  return { outline, size, wall, outerRadius, innerRadius, coldFormed };
}

/** The outer corner radius that EN 10210-2 (hot-finished) or EN 10219-2 (cold-formed) computes with, in millimetres. */
export function usualCornerRadius(wall: number, coldFormed: boolean): number {
  if (!coldFormed) return 1.5 * wall;
  return wall * (wall <= 6.001 ? 2 : wall <= 10.001 ? 2.5 : 3);
}

/** "5-1/2", "3/16" or "0.280". */
function inches(text: string): number {
  const [, whole = 0, above, below] = /^(?:(\d+)-)?(\d+)\/(\d+)$/.exec(text) ?? [];
  return above ? Number(whole) + Number(above) / Number(below) : Number(text);
}

/** 0.93 of the nominal wall, to the thousandth of an inch as tabulated. A name's 0.188 stands for 3/16. */
function designWall(nominal: number): number {
  const sixteenths = Math.round(16 * nominal) / 16;
  const exact = Math.abs(sixteenths - nominal) < 6e-4 ? sixteenths : nominal;
  return Math.round(930 * exact) / 1000;
}

/** A hot-finished section of EN 10210 ("CHS 114.3x5", "SHS 100x5"), or one of ASTM A500 ("HSS6.625x0.280", "HSS6x6x1/4"). */
export function hollowSectionNamed(name: string): HollowDimensions | undefined {
  const european = EUROPEAN.exec(name.trim());
  if (european) {
    const outline = european[1].toUpperCase() === 'CHS' ? 'round' : 'square';
    const wall = Number(european[3]);
    return hollowSection(outline, Number(european[2]), wall, usualCornerRadius(wall, false), false);
  }
  const [, size, width, nominal] = AMERICAN.exec(name.trim()) ?? [];
  if (!size || (width && inches(width) !== inches(size))) return undefined;
  const wall = INCH * designWall(inches(nominal));
  return hollowSection(width ? 'square' : 'round', INCH * inches(size), wall, 2 * wall, true);
}

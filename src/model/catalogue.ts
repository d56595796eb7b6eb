/** The dimensions of a hollow section, in millimetres. */
export interface HollowDimensions {
  outline: 'round' | 'square';
  size: number;
  wall: number;
  outerRadius: number;
  innerRadius: number;
  coldFormed: boolean;
}

const NAME = /^(CHS|SHS)\s*(\d+(?:\.\d+)?)\s*[x×]\s*(\d+(?:\.\d+)?)$/i;

/** A hot-finished section of EN 10210, whose square corners have radii of 1.5·t outside and t inside. */
export function hollowSectionNamed(name: string): HollowDimensions | undefined {
  const match = NAME.exec(name.trim());
  if (!match) return undefined;
  const [size, wall] = [Number(match[2]), Number(match[3])];
  const isRound = match[1].toUpperCase() === 'CHS';
  if (wall === 0 || size < (isRound ? 2 : 4) * wall) return undefined;
  const corners = isRound
    ? { outerRadius: size / 2, innerRadius: size / 2 - wall }
    : { outerRadius: 1.5 * wall, innerRadius: wall };
  return { outline: isRound ? 'round' : 'square', size, wall, ...corners, coldFormed: false };
}

import type { Sheet } from './sheet';
import type { Steelwork } from './standard';

const AXES = {
  y: { factor: 'C_my', ratio: 'ψ_y', plain: '0.6 + 0.4·{ψ_y}', floored: 'max(0.4, 0.6 + 0.4·{ψ_y})' },
  z: { factor: 'C_mz', ratio: 'ψ_z', plain: '0.6 + 0.4·{ψ_z}', floored: 'max(0.4, 0.6 + 0.4·{ψ_z})' },
};

/**
 * The equivalent uniform moment factor, which only EN 1993-1-1 floors at 0.4. It is 1, its largest, under loads between
 * the ends, and where a buckling length above the member's own says that it sways or is part of a longer one.
 */
export function momentFactor(
  { bucklingFactor }: Steelwork,
  axis: keyof typeof AXES,
  endRatio: number | undefined,
  isFloored: boolean,
  sheet: Sheet,
): number {
  const { factor, ratio, plain, floored } = AXES[axis];
  if (endRatio === undefined) return sheet.line(factor, 1, 'ratio', undefined, 'loads act between the ends');
  if (bucklingFactor > 1)
    return sheet.line(factor, 1, 'ratio', undefined, 'the buckling length exceeds the member');
  const linear = 0.6 + 0.4 * sheet.line(ratio, endRatio, 'ratio', undefined, 'ratio of the end moments');
  return sheet.line(factor, isFloored ? Math.max(0.4, linear) : linear, 'ratio', isFloored ? floored : plain);
}

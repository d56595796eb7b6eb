import type { Freedom } from './schema';
import { FREEDOMS } from './schema/basics';

export function freedomsOf(dimension: 2 | 3): readonly Freedom[] {
  return dimension === 2 ? ['x', 'y', 'rz'] : FREEDOMS;
}

export function isRotation(freedom: string): boolean {
  return freedom.startsWith('r');
}

export function withFreedom(freedoms: readonly Freedom[] = [], freedom: Freedom, isIn: boolean): Freedom[] {
  return FREEDOMS.filter((other) => (other === freedom ? isIn : freedoms.includes(other)));
}

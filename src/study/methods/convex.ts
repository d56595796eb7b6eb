import type { Method } from './method';

export const CONVEX_METHODS: readonly Method[] = [];

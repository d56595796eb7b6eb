import type { Method } from './method';

export const LARGE_DISPLACEMENT_METHODS: readonly Method[] = [];

import type { Method } from './method';

export const DISCRETE_METHODS: readonly Method[] = [];

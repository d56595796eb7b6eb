import type { Method } from './method';

export const SIZING_METHODS: readonly Method[] = [];

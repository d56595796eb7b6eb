import type { Method } from './method';

export const LAYOUT_METHODS: readonly Method[] = [];

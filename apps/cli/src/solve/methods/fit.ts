import type { Method } from './method.js';

export const FIT_METHODS: readonly Method[] = [];

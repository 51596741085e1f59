import type { Method } from './method.js';

export const SAMPLING_METHODS: readonly Method[] = [];

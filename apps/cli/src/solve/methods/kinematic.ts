import type { Method } from './method.js';

export const KINEMATIC_METHODS: readonly Method[] = [];

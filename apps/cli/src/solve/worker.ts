import { workerData } from 'piscina';
import type { Setup } from './setup.js';
import { createSolver } from './solve-task.js';

export default await createSolver(workerData as Setup);

import { workerData } from 'piscina';
import { createSolver, type Setup } from './solve-task.js';

export default await createSolver(workerData as Setup);

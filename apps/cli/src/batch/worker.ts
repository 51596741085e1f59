import { workerData } from 'piscina';

const LOADERS = {
  solve: async () => (await import('../solve/solve-task.js')).createSolver,
  propagate: async () => (await import('../propagate/move.js')).createMover,
};

/** The commands that can hand their tracks to workers. */
export type WorkerCommand = keyof typeof LOADERS;

const create = await LOADERS[workerData.command as WorkerCommand]();

export default await create(workerData.setup);

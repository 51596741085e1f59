import { findPasses, gravesLikeRadar, type Pass } from '@iod/simulate';
import { shareOfPeriod } from '@iod/simulate/internal';
import { CLASS_SIZES, COLUMNS } from './settings.js';
import type { Task } from './trial.js';

// Our beam gives fewer short passes than the paper has, so batches are drawn until every class is full.
const BATCH = 1000;

/** How many of `count` passes each class gets, in the paper's proportions. */
export function classSizes(count: number): number[] {
  const total = CLASS_SIZES.reduce((sum, size) => sum + size);
  let running = 0;
  const ends = CLASS_SIZES.map((size) => Math.round((count * (running += size)) / total));
  return ends.map((end, n) => end - (ends[n - 1] ?? 0));
}

/** Passes of made-up low orbits through the radar, with the paper's mix of lengths. */
export function choosePasses(count: number, seed: number): Task[] {
  const sensor = gravesLikeRadar(0);
  const taskOf = ({ id, epoch, state, samples }: Pass): Task => {
    const step = sensor.step as number;
    const seconds = (samples - 1) * step;
    const arcClass = COLUMNS.filter((limit) => shareOfPeriod({ state, samples }, step) >= limit).length;
    return { id, epoch: epoch.toISOString(), state, seconds, arcClass, seed };
  };
  const sizes = classSizes(count);
  const chosen: Task[] = [];
  for (let round = 0; chosen.length < count; round++) {
    const maxPasses = Math.min(Math.max(count, 50), BATCH);
    const found = findPasses({ sensor, maxPasses, seed: seed + round / 1024 }).passes.map(taskOf);
    for (const task of found)
      if (sizes[task.arcClass]-- > 0) chosen.push({ ...task, id: String(chosen.length) });
  }
  return chosen;
}

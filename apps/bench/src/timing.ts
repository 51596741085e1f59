/** How long to measure. The native drivers follow the same plan. */
export interface Plan {
  /** How often the engines take turns. */
  readonly rounds: number;
  readonly batches: number;
  /** Long enough that each batch pays for its own garbage collection. */
  readonly batchSeconds: number;
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Of every thread, so the collector's helpers count against us and other processes do not. */
export function processorSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

/** Lets the optimiser finish before anything counts: its threads' time would be counted too. */
const WARM_UP_BATCHES = 12;

/** The seconds that a call took in each batch, and what the last call returned. */
export function timeCalls<T>(
  work: () => T,
  { batches, batchSeconds }: Plan,
): { seconds: number[]; result: T } {
  let result = work();
  const run = (calls: number): number => {
    const start = processorSeconds();
    for (let n = 0; n < calls; n++) result = work();
    return processorSeconds() - start;
  };
  let calls = 1;
  for (let warm = 0; warm < WARM_UP_BATCHES; warm++) while (run(calls) < batchSeconds) calls *= 2;
  return { seconds: Array.from({ length: batches }, () => run(calls) / calls), result };
}

/** The result of some work, and its processor time. */
export function timed<T>(work: () => T): [result: T, seconds: number] {
  const start = processorSeconds();
  const result = work();
  return [result, processorSeconds() - start];
}

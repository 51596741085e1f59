import { clearStatus } from './messages.js';

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

let catchers = 0;

/** Whether an interrupt would now wait for this thread, which must then do no long work. */
export function isInterruptCaught(): boolean {
  return catchers > 0;
}

/**
 * At an interrupt, runs `tidy` and then dies of the signal, as shells expect. Since handlers run between tasks,
 * no synchronous write is cut short. Returns the function that cancels this.
 */
export function onInterrupt(tidy: () => unknown): () => void {
  let isActive = true;
  catchers++;
  function cancel(): void {
    if (isActive) catchers--;
    isActive = false;
    for (const signal of STOP_SIGNALS) process.off(signal, stop);
  }
  async function stop(signal: NodeJS.Signals): Promise<void> {
    cancel();
    try {
      clearStatus();
      const tidying = tidy();
      if (tidying instanceof Promise) await tidying;
    } finally {
      process.kill(process.pid, signal);
    }
  }
  for (const signal of STOP_SIGNALS) process.on(signal, stop);
  return cancel;
}

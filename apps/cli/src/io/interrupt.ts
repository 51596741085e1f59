import { clearStatus } from './messages.js';

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * At an interrupt, runs `tidy` and then dies of the signal, as shells expect. Since handlers run between tasks,
 * no synchronous write is cut short. Returns the function that cancels this.
 */
export function onInterrupt(tidy: () => unknown): () => void {
  function cancel(): void {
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

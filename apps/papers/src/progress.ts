import { cpus } from 'node:os';

const WIDTH = 30;
// A log file gets a line for each such share of the work, and a terminal one line that changes.
const LOG_LINES = 10;

function formatDuration(seconds: number): string {
  const whole = Math.round(seconds);
  return whole < 60 ? `${whole} s` : `${Math.floor(whole / 60)} min ${whole % 60} s`;
}

/** How long a run took and on what, as the end of a sentence of its page. */
export function describeTime(seconds: number, jobs: number): string {
  const machine = `Node ${process.versions.node}, ${cpus()[0]?.model.trim() ?? 'unknown processor'}`;
  return `in ${formatDuration(seconds)} with \`--jobs ${jobs}\`\n(${machine})`;
}

/** Starts a progress bar. Call the result after each of the `total` steps. */
export function startProgress(label: string, total: number, stream = process.stderr): () => void {
  const start = performance.now();
  let done = 0;
  const show = (): void => {
    const seconds = (performance.now() - start) / 1000;
    const bar = '#'.repeat(Math.floor((WIDTH * done) / total)).padEnd(WIDTH, '.');
    const time =
      done === total
        ? `in ${formatDuration(seconds)}`
        : `${formatDuration(seconds * (total / done - 1))} left`;
    const line = `${label} [${bar}] ${done}/${total}${done > 0 ? `, ${time}` : ''}`;
    stream.write(stream.isTTY ? `\r${line}\u001b[K${done === total ? '\n' : ''}` : `${line}\n`);
  };
  const stage = (count: number): number => Math.floor((LOG_LINES * count) / total);
  show();
  return () => {
    done++;
    if (stream.isTTY || stage(done) > stage(done - 1)) show();
  };
}

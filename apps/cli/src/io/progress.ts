import { clearStatus, showStatus } from './messages.js';

/** How far a run has come. */
export interface Progress {
  readonly tracks: number;
  readonly failures: number;
  /** The share of the work that is done, from 0 to 1, if that is known. */
  readonly share?: number;
  readonly secondsLeft?: number;
}

const BAR_CELLS = 24;
const REDRAW_MS = 100;

function clock(seconds: number): string {
  if (seconds < 100) return `${Math.ceil(seconds)} s`;
  return seconds < 6000 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

export function progressLine({ tracks, failures, share, secondsLeft }: Progress): string {
  const words = [
    `${tracks} ${tracks === 1 ? 'track' : 'tracks'}`,
    ...(failures > 0 ? [`${failures} failed`] : []),
    ...(secondsLeft === undefined ? [] : [`${clock(secondsLeft)} left`]),
  ].join(', ');
  if (share === undefined) return words;
  const bar = '#'.repeat(Math.floor(share * BAR_CELLS)).padEnd(BAR_CELLS, '.');
  return `[${bar}] ${String(Math.floor(100 * share)).padStart(3)}% ${words}`;
}

/** A function that shows a run's progress if standard error is a terminal. */
export function progressBar(): (progress: Progress) => void {
  if (!process.stderr.isTTY || process.env.TERM === 'dumb') return () => undefined;
  // The pace is measured from the first report, which leaves out the start-up and whatever was resumed.
  let first: { time: number; share: number } | undefined;
  let drawn = -Infinity;
  return (progress) => {
    const [time, share] = [performance.now(), progress.share ?? 0];
    if (share >= 1) return clearStatus();
    // Results on the same terminal have just erased the bar.
    if (time - drawn < REDRAW_MS && !process.stdout.isTTY) return;
    drawn = time;
    first ??= { time, share };
    const pace = (time - first.time) / 1000 / (share - first.share);
    const secondsLeft = time - first.time > 1000 && Number.isFinite(pace) ? pace * (1 - share) : undefined;
    showStatus(progressLine({ ...progress, secondsLeft }).slice(0, (process.stderr.columns || 80) - 1));
  };
}

import { IodError } from '@iod/astro';

/** A figure that cannot be drawn. The message names the panel and the mark. */
export class PlotError extends IodError {
  override readonly name: string = 'PlotError';
}

/** Runs `work`, and puts `place` before the message of any `PlotError`. */
export function within<T>(place: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof PlotError ? new PlotError(`${place}: ${error.message}`) : error;
  }
}

export function requireInteger(name: string, value: number, low: number, high: number): void {
  if (!(Number.isInteger(value) && value >= low && value <= high))
    throw new PlotError(`${name} must be a whole number from ${low} to ${high}, not ${value}`);
}

import { IodError } from '@iod/astro';
import { printable } from './printable.js';

/** Where something stands in the input. */
export interface Place {
  /** The name that the caller gave the input. */
  readonly file: string;
  /** Counted from 1. Absent when the whole file is meant. */
  readonly line?: number;
}

/** A message that starts with its place. */
export function located({ file, line }: Place, message: string): string {
  return printable(`${file}${line === undefined ? '' : `, line ${line}`}: ${message}`);
}

/** Input that cannot be read. The message gives the file, the line and what was expected. */
export class FormatError extends IodError {
  override readonly name: string = 'FormatError';
  /** The name that the caller gave the input. */
  readonly file: string;
  /** The line at fault, counted from 1, unless the fault is the whole file's. */
  readonly line: number | undefined;

  constructor(place: Place, message: string) {
    super(located(place, message));
    this.file = place.file;
    this.line = place.line;
  }
}

/** The value of `read`, or the `FormatError` it throws. Any other error is a bug and passes through. */
export function attempt<T>(read: () => T): T | FormatError {
  try {
    return read();
  } catch (error) {
    if (error instanceof FormatError) return error;
    throw error;
  }
}

/** The value of `build`. If `@iod/astro` refuses the input, its reason is given the place. */
export function atPlace<T>(place: Place, build: () => T): T {
  try {
    return build();
  } catch (error) {
    if (error instanceof IodError && !(error instanceof FormatError))
      throw new FormatError(place, error.message);
    throw error;
  }
}

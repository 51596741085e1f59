import { IodError } from '@iod/astro';

/** The program's exit statuses. */
export const EXIT = { answered: 0, someFailed: 1, badUsage: 2 } as const;

export type ExitStatus = (typeof EXIT)[keyof typeof EXIT];

/** Flags that cannot be honoured, or a file that cannot be read or written. */
export class UsageError extends IodError {
  override readonly name: string = 'UsageError';
}

/** An error as the user reads it. One that bad input does not explain is owned up to as ours. */
export function explain(error: unknown): string {
  if (error instanceof IodError) return error.message;
  return `internal error, please report it: ${String(error)}`;
}

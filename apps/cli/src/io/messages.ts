import { printable } from '@iod/formats';

/** Writes one line for the user on standard error. */
export function tell(message: string): void {
  process.stderr.write(`iod: ${printable(message)}\n`);
}

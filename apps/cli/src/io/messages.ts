import { printable } from '@iod/formats/internal';

const ERASE_LINE = '\r\x1b[K';
let isStatusShown = false;

/** Shows a line at the foot of the terminal, in place of the one before. */
export function showStatus(line: string): void {
  process.stderr.write(ERASE_LINE + line);
  isStatusShown = true;
}

export function clearStatus(): void {
  if (isStatusShown) process.stderr.write(ERASE_LINE);
  isStatusShown = false;
}

/** Writes one line for the user on standard error. */
export function tell(message: string): void {
  clearStatus();
  process.stderr.write(`iod: ${printable(message)}\n`);
}

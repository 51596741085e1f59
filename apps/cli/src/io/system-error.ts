import { getSystemErrorMap } from 'node:util';
import { UsageError } from '../exit.js';

/** The system's name for an error, such as `ENOENT`. */
export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** A failure of the file system as `cannot ACTION: reason`. Any other error is returned as it is. */
export function fileError(action: string, error: unknown): unknown {
  const { errno, code } = error as NodeJS.ErrnoException;
  if (errno === undefined) return error;
  const reason = code === 'EISDIR' ? 'it is a folder' : (getSystemErrorMap().get(errno)?.[1] ?? code);
  return new UsageError(`cannot ${action}: ${reason}`);
}

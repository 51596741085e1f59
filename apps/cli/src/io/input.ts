import { createReadStream } from 'node:fs';
import { MAX_INPUT_BYTES } from '@iod/formats';
import { UsageError } from '../exit.js';
import { fileError } from './system-error.js';

/** The path that means standard input or output. */
export const STANDARD_STREAM = '-';

/** A file's content, and its name in messages. */
export interface Input {
  readonly file: string;
  readonly bytes: Uint8Array;
}

/** Reads a file or standard input. It stops just past the size limit, which the readers then report. */
export async function readInput(path: string, limit: number = MAX_INPUT_BYTES): Promise<Input> {
  const file = path === STANDARD_STREAM ? 'stdin' : path;
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    const stream = path === STANDARD_STREAM ? process.stdin : createReadStream(path);
    for await (const chunk of stream) {
      chunks.push(chunk);
      size += chunk.length;
      if (size > limit) break;
    }
  } catch (error) {
    throw fileError(`read ${file}`, error);
  }
  return { file, bytes: Buffer.concat(chunks) };
}

/** Throws if standard input would have to serve for more than one of these paths. */
export function checkStandardInput(paths: readonly string[]): void {
  if (paths.filter((path) => path === STANDARD_STREAM).length > 1) {
    throw new UsageError(`standard input (${STANDARD_STREAM}) can be read only once; name the other files`);
  }
}

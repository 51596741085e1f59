// A night's saved sets can be far larger than any one of them, so they are read a line at a time.

import { createReadStream } from 'node:fs';
import { UsageError } from '../exit.js';
import { STANDARD_STREAM } from '../io/input.js';
import { fileError } from '../io/system-error.js';

/** One saved result. */
export interface Line {
  /** The file and the line number, for messages. */
  readonly place: string;
  readonly text: string;
}

const MAX_LINE_MEGABYTES = 400;
const LINE_FEED = 10;

/** A path as messages name it. */
export function fileName(path: string): string {
  return path === STANDARD_STREAM ? 'stdin' : path;
}

export async function* chunksOf(path: string): AsyncGenerator<Buffer> {
  try {
    yield* path === STANDARD_STREAM ? process.stdin : createReadStream(path, { highWaterMark: 2 ** 20 });
  } catch (error) {
    throw fileError(`read ${fileName(path)}`, error);
  }
}

async function* withLastLineEnd(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  yield* chunks;
  yield Buffer.of(LINE_FEED);
}

/** The lines of a file that are not blank. It throws if the file is not one of results. */
export async function* linesOf(
  path: string,
  chunks: AsyncIterable<Buffer> = chunksOf(path),
): AsyncGenerator<Line> {
  const file = fileName(path);
  const notResults = (reason: string): UsageError =>
    new UsageError(
      `${file} ${reason}; expected a file saved by iod solve --out, with one line for each track (as jq -c writes)`,
    );
  let parts: Buffer[] = [];
  let [number, size, isKnown] = [0, 0, false];
  for await (const chunk of withLastLineEnd(chunks)) {
    const start = isKnown ? '' : chunk.toString('utf8').trimStart();
    if (start !== '' && !/^\{[ \t]*("(?!format":"iod-truth)|$)/.test(start))
      throw notResults('holds no saved results');
    isKnown ||= start !== '';
    let from = 0;
    for (let end = chunk.indexOf(LINE_FEED); end >= 0; end = chunk.indexOf(LINE_FEED, from)) {
      const text = Buffer.concat([...parts, chunk.subarray(from, end)]).toString('utf8');
      [parts, size, from] = [[], 0, end + 1];
      number++;
      if (text.trim() !== '') yield { place: `${file}, line ${number}`, text: text.trim() };
    }
    parts.push(chunk.subarray(from));
    size += chunk.length - from;
    if (size > MAX_LINE_MEGABYTES * 2 ** 20) throw notResults(`has a line of over ${MAX_LINE_MEGABYTES} MB`);
  }
  if (!isKnown) throw notResults('is empty');
}

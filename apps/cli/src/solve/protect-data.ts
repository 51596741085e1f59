import { statSync } from 'node:fs';
import { IodError } from '@iod/astro';
import { readSites, readTracks } from '@iod/formats';
import { UsageError } from '../exit.js';
import { readInput, STANDARD_STREAM } from '../io/input.js';

const READERS = { observations: readTracks, sites: readSites };
const TOP_BYTES = 256;

/** A file that cannot be read as data is none. */
async function isTrue(test: () => Promise<boolean>): Promise<boolean> {
  try {
    return await test();
  } catch (error) {
    if (error instanceof IodError) return false;
    throw error;
  }
}

/**
 * Throws if results would replace a user's data, as in `--out night*.csv` with the output's name forgotten.
 * A file with `signature` at its top is the command's own, and may be replaced.
 */
export async function protectData(out = STANDARD_STREAM, signature?: string): Promise<void> {
  if (out === STANDARD_STREAM || !statSync(out, { throwIfNoEntry: false })?.isFile()) return;
  for (const [content, read] of Object.entries(READERS)) {
    const holdsData = async (): Promise<boolean> => {
      const { bytes } = await readInput(out);
      if (signature && new TextDecoder().decode(bytes.subarray(0, TOP_BYTES)).includes(signature))
        return false;
      read(bytes);
      return true;
    };
    if (await isTrue(holdsData)) {
      throw new UsageError(`the output ${out} holds ${content}; choose another name, or delete it first`);
    }
  }
}

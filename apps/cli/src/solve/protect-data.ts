import { statSync } from 'node:fs';
import { IodError } from '@iod/astro';
import { readSites, readTracks } from '@iod/formats';
import { UsageError } from '../exit.js';
import { readInput, STANDARD_STREAM } from '../io/input.js';

const READERS = { observations: readTracks, sites: readSites };

async function succeeds(action: () => Promise<unknown>): Promise<boolean> {
  try {
    await action();
    return true;
  } catch (error) {
    if (error instanceof IodError) return false;
    throw error;
  }
}

/** Throws if results would replace a user's data, as in `--out night*.csv` with the output's name forgotten. */
export async function protectData(out = STANDARD_STREAM): Promise<void> {
  if (out === STANDARD_STREAM || !statSync(out, { throwIfNoEntry: false })?.isFile()) return;
  for (const [content, read] of Object.entries(READERS)) {
    if (await succeeds(async () => read((await readInput(out)).bytes))) {
      throw new UsageError(`the output ${out} holds ${content}; choose another name, or delete it first`);
    }
  }
}

import { statSync } from 'node:fs';
import { IodError } from '@iod/astro';
import { readOrbits, readSites, readTracks } from '@iod/formats';
import { UsageError } from '../exit.js';
import { readInput, STANDARD_STREAM } from '../io/input.js';
import { RESULT_START } from '../io/results.js';

const READERS = { observations: readTracks, sites: readSites, orbits: readOrbits };
/** How results and predictions begin, as JSON and as CSV. */
const OWN_STARTS = [
  RESULT_START,
  'track,status,method,epoch,',
  'track,status,time,site,ra_deg,dec_deg,az_deg,el_deg,range_km,range_rate_km_s,above_horizon,',
];
const TOP_BYTES = 256;

async function refuseIfHolds(
  out: string,
  contents: readonly (keyof typeof READERS)[],
  signature?: string,
): Promise<void> {
  if (out === STANDARD_STREAM || !statSync(out, { throwIfNoEntry: false })?.isFile()) return;
  for (const content of contents) {
    try {
      const top = new TextDecoder().decode((await readInput(out, TOP_BYTES)).bytes.subarray(0, TOP_BYTES));
      if (OWN_STARTS.some((start) => top.startsWith(start)) || (signature && top.includes(signature))) return;
      READERS[content]((await readInput(out)).bytes);
    } catch (error) {
      // A file that cannot be read as data is none.
      if (error instanceof IodError) continue;
      throw error;
    }
    throw new UsageError(`the output ${out} holds ${content}; choose another name, or delete it first`);
  }
}

/**
 * Throws if results would replace a user's data, as in `--out night*.csv` with the output's name forgotten.
 * A file with `signature` at its top is the command's own, and may be replaced.
 */
export function protectData(out = STANDARD_STREAM, signature?: string): Promise<void> {
  return refuseIfHolds(out, ['observations', 'sites'], signature);
}

/** Throws if a file of TLEs, OMMs or OPMs would be replaced by something of another kind. */
export async function protectOrbits(out = STANDARD_STREAM, format: string): Promise<void> {
  if (!/^(tle|opm)/.test(format)) await refuseIfHolds(out, ['orbits']);
}

import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Track } from '@iod/astro';
import { iterateTracks, readSites, type TwoWayConvention } from '@iod/formats';

/** The folder of published and simulated tracks, which lies beside the repository. */
export const SHARED = fileURLToPath(new URL('../../../../../shared', import.meta.url));

export function hasSharedData(): boolean {
  return existsSync(join(SHARED, 'real'));
}

export function readJson<T>(...path: string[]): T {
  return JSON.parse(readFileSync(join(SHARED, ...path), 'utf8'));
}

/** Every `stride`-th track of a file, with the sites of its folder. */
export function readTracksIn(
  folder: string,
  file: string,
  { stride = 1, twoWay }: { stride?: number; twoWay?: TwoWayConvention } = {},
): Track[] {
  const bytesOf = (name: string): Uint8Array => readFileSync(join(SHARED, folder, name));
  const { sites } = readSites(bytesOf('sites.csv'));
  return [...iterateTracks(bytesOf(file), { sites, file, twoWay })]
    .filter((_, n) => n % stride === 0)
    .map((reading) => {
      if (reading.status !== 'ok') throw new Error(`Track ${reading.id} of ${folder} is ${reading.status}`);
      return reading.track;
    });
}

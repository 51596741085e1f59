import { IodError, type Site, type Track } from '@iod/astro';
import { iterateTracks, ReadOptionError, type ReadTracksOptions, type TrackReading } from '@iod/formats';
import { digest } from '../io/digest.js';
import type { Listing } from '../io/folders.js';
import { readInput } from '../io/input.js';
import { type Task, taskOf } from './task.js';

/** How the files of a run are read. */
export interface Reading {
  readonly options: ReadTracksOptions;
  /** Those of `--site`, each of which the user expects to be used. */
  readonly typedSites: readonly Site[];
  readonly onUnreadable: (error: IodError) => void;
}

/** How many names of tracks are kept, to notice one that comes again in a later file. */
const NAMES_KEPT = 20_000;

function trackOf(reading: TrackReading): Track | undefined {
  if (reading.status === 'failed') return undefined;
  return reading.status === 'ok' ? reading.track : reading.candidates.half;
}

/** A bistatic radar's file without its transmitter column can give a wrong orbit that fits. */
function spareSiteWarning(readings: Iterable<TrackReading>, sites: readonly Site[]): string | undefined {
  const used = new Set<string>();
  let hasDoppler = false;
  for (const reading of readings) {
    for (const { site, transmitter, rangeRate } of trackOf(reading)?.observations ?? []) {
      if (transmitter) return undefined;
      used.add(site.id);
      hasDoppler ||= rangeRate !== undefined;
    }
  }
  const spare = hasDoppler ? sites.find(({ id }) => !used.has(id)) : undefined;
  return (
    spare &&
    `no observation uses site "${spare.id}"; if it is the transmitter, name it in a transmitter column`
  );
}

/** A function that is told each track's name and file, and warns if another file had that name. */
function namesakeWatch(): (id: string, path: string) => string | undefined {
  const pathOfTrack = new Map<string, string>();
  return (id, path) => {
    // The id itself may be a slice that keeps its whole file in memory.
    const key = digest(id);
    const earlier = pathOfTrack.get(key) ?? path;
    pathOfTrack.set(key, earlier);
    if (pathOfTrack.size > NAMES_KEPT) pathOfTrack.delete(pathOfTrack.keys().next().value as string);
    if (earlier === path) return undefined;
    return `${earlier} has a track of the same name, which is solved apart; to join them, put them in one file`;
  };
}

/** The tracks of one file after another, read as they are needed. An unreadable file does not cost the others. */
export async function* tasksIn(
  { sources, isMany }: Listing,
  { options, typedSites, onUnreadable }: Reading,
): AsyncGenerator<Task> {
  const namesake = namesakeWatch();
  const totalSize = sources.reduce((sum, { size }) => sum + (size ?? NaN), 0);
  let [index, sizeDone] = [0, 0];
  for (const { path, size = 0 } of sources) {
    try {
      const { file, bytes } = await readInput(path);
      const read = (): ReturnType<typeof iterateTracks> => iterateTracks(bytes, { ...options, file });
      const spare = !isMany && typedSites.length > 1 ? spareSiteWarning(read(), typedSites) : undefined;
      const readings = read();
      let count = 0;
      for (const reading of readings) {
        const own = [isMany ? namesake(reading.id, path) : undefined, spare].flatMap((text) => text ?? []);
        const part = ++count / readings.length;
        const share = isMany ? (sizeDone + part * size) / totalSize : part;
        yield taskOf(
          { ...reading, warnings: [...reading.warnings, ...own] },
          {
            file: isMany ? path : undefined,
            index: index++,
            share: Number.isFinite(share) ? share : undefined,
          },
        );
      }
    } catch (error) {
      // A bad flag is no fault of this file, and would be met again in each.
      if (!(error instanceof IodError) || error instanceof ReadOptionError) throw error;
      onUnreadable(error);
    }
    sizeDone += size;
  }
}

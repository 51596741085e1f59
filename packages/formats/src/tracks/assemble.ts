import { createTrack, MEASUREMENT_KINDS, type Observation, type Track } from '@iod/astro';
import { atPlace, FormatError, located, type Place } from '../text/format-error.js';
import { quote, shortList } from '../text/printable.js';

const MAX_OBSERVATIONS = 200_000;
/** Two angles, a range and a rate may each have a line of their own. */
const MAX_RECORDS = 4 * MAX_OBSERVATIONS;

/** Refuses a track that is too long before its lines are read. */
export function checkTrackSize(records: number, { file }: Place): void {
  if (records > MAX_RECORDS)
    throw new FormatError({ file }, `the track is over the limit of ${MAX_RECORDS} records`);
}

/** An observation, or part of one, and the line that gave it. */
export interface Entry {
  readonly line: number;
  readonly observation: Observation;
}

/** Items by key, the groups in order of first appearance. */
export function groupBy<T, Key>(items: Iterable<T>, keyOf: (item: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** Angles do not depend on the transmitter, so a file may give them apart from a bistatic range. */
function areAnglesAndRanging(a: Observation, b: Observation): boolean {
  const [plain, bistatic] = a.transmitter ? [b, a] : [a, b];
  const has = (observation: Observation, isRanging: boolean): boolean =>
    MEASUREMENT_KINDS.some((kind) => kind in observation && kind.startsWith('range') === isRanging);
  return a.site === b.site && !plain.transmitter && !has(plain, true) && !has(bistatic, false);
}

/** Sorts entries into a track. What one site measured at one instant becomes one observation. */
export function assembleTrack(
  id: string,
  entries: readonly Entry[],
  file: string,
): { track: Track; warnings: string[] } {
  const merged: Entry[] = [];
  const repeats: number[] = [];
  let instantStart = 0;

  for (const entry of entries.toSorted((a, b) => a.observation.epoch.secondsSince(b.observation.epoch))) {
    const { line, observation } = entry;
    if (!merged[instantStart]?.observation.epoch.equals(observation.epoch)) instantStart = merged.length;
    const isSameLink = ({ observation: { site, transmitter } }: Entry): boolean =>
      site === observation.site && transmitter === observation.transmitter;
    const instant = merged.slice(instantStart);
    let offset = instant.findIndex(isSameLink);
    if (offset < 0)
      offset = instant.findIndex((other) => areAnglesAndRanging(other.observation, observation));
    if (offset < 0) {
      merged.push(entry);
      continue;
    }
    const earlier = merged[instantStart + offset];
    const common = MEASUREMENT_KINDS.filter((kind) => kind in observation && kind in earlier.observation);
    const clash = common.find((kind) => observation[kind] !== earlier.observation[kind]);
    if (clash) {
      throw new FormatError(
        { file, line },
        `expected one ${clash} from ${quote(observation.site.id)} at this time, but line ${earlier.line} has ` +
          'another; remove one, or give each object a track of its own',
      );
    }
    if (common.length > 0) repeats.push(line);
    merged[instantStart + offset] = {
      line: earlier.line,
      observation: { ...earlier.observation, ...observation },
    };
  }

  if (merged.length > MAX_OBSERVATIONS) {
    throw new FormatError({ file }, `the track is over the limit of ${MAX_OBSERVATIONS} observations`);
  }
  const observations = merged.map(({ observation }) => observation);
  return {
    track: atPlace({ file }, () => createTrack(id, observations)),
    warnings:
      repeats.length > 0
        ? [
            located(
              { file },
              `ignored repeated observations (line ${shortList([...new Set(repeats)].sort((a, b) => a - b))})`,
            ),
          ]
        : [],
  };
}

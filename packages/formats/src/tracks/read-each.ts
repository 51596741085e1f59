import { attempt, FormatError } from '../text/format-error.js';
import type { TrackReading, TrackReadings } from './reading.js';

/** How a format reads one of a file's groups of lines. */
interface GroupReader<Group> {
  idOf(group: Group, key: string): string;
  /** Throws `FormatError`, which fails this track alone. */
  read(id: string, group: Group, key: string): TrackReading;
  /** What is to be said of the track whether or not it was read. */
  warningsOf(group: Group): readonly string[];
}

/** A reading for each group, made when it is asked for. */
export function readEach<Group>(
  groups: ReadonlyMap<string, Group>,
  reader: GroupReader<Group>,
): TrackReadings {
  return {
    length: groups.size,
    *[Symbol.iterator](): Generator<TrackReading> {
      for (const [key, group] of groups) {
        const id = reader.idOf(group, key);
        const reading = attempt(() => reader.read(id, group, key));
        const warnings = reader.warningsOf(group);
        yield reading instanceof FormatError
          ? { id, status: 'failed', error: reading, warnings }
          : { ...reading, warnings: [...new Set([...warnings, ...reading.warnings])] };
      }
    },
  };
}

import type { Corrections } from '@iod/astro';
import type { Source } from '../text/decode.js';
import { located } from '../text/format-error.js';
import type { TrackReading, TrackReadings } from './reading.js';

const COMMENT = /(?:#|COMMENT>?) ?Solve with --corrections (none|light-time|astrometric)\b/g;
const TITLE = /(?:#|COMMENT>?) ?iod tracks\b/g;

/** CSV and TDM have no field for the corrections that angles need, so the files that we write say it in a comment. */
export function withStatedCorrections(readings: TrackReadings, { file, lines }: Source): TrackReadings {
  const all = (words: string, pattern: RegExp): RegExpExecArray[] =>
    lines.filter((text) => text.includes(words)).flatMap((text) => [...text.matchAll(pattern)]);
  const stated = all('--corrections', COMMENT).map((match) => match[1] as Corrections);
  if (stated.length === 0) return readings;
  // Files may have been joined, and then a comment speaks for only a part.
  const isAgreed = new Set(stated).size === 1 && all('iod tracks', TITLE).length <= stated.length;
  const doubt = located(
    { file },
    'ignored the comments on --corrections, which differ between parts of the file',
  );
  return {
    length: readings.length,
    *[Symbol.iterator](): Generator<TrackReading> {
      for (const reading of readings) {
        yield isAgreed
          ? { ...reading, corrections: reading.corrections ?? stated[0] }
          : { ...reading, warnings: [...reading.warnings, doubt] };
      }
    },
  };
}

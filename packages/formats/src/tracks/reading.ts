import type { Corrections, EarthOrientation, Site, Track } from '@iod/astro';
import type { TableOptions } from '../csv/options.js';
import type { FormatError } from '../text/format-error.js';

/**
 * What a TDM's two-way or bistatic range and Doppler stand for: the signal's whole path, or half of it.
 * The standard leaves this to an agreement outside the file.
 */
export type TwoWayConvention = 'round-trip' | 'half';

/** What `readTracks` needs beside the file. */
export interface ReadTracksOptions extends TableOptions {
  /** The sites that the file may name, or the result of `readSites`. A lone site serves observations that name none. */
  readonly sites?: readonly Site[] | { readonly sites: readonly Site[] };
  /** Without it, a TDM track with two-way range or Doppler is `'ambiguous'`. */
  readonly twoWay?: TwoWayConvention;
  /** The order of day and month in a CSV file's dates, such as 03/04/2025. `--date-order`. */
  readonly dateOrder?: 'dmy' | 'mdy';
  /** The unit of a CSV file's right ascension, where the file leaves it open. `--ra-unit`. */
  readonly raUnit?: 'deg' | 'hours';
  /** For time tags in UT1. */
  readonly earthOrientation?: EarthOrientation;
}

/** One track of a file, or why it cannot be had. */
export type TrackReading = {
  readonly id: string;
  /** What was ignored or changed in reading this track or its file. */
  readonly warnings: readonly string[];
  /** The corrections that the angles need, if the file says. */
  readonly corrections?: Corrections;
} & (
  | { readonly status: 'ok'; readonly track: Track }
  | { readonly status: 'ambiguous'; readonly candidates: Readonly<Record<TwoWayConvention, Track>> }
  | { readonly status: 'failed'; readonly error: FormatError }
);

/** A file's readings, each made when it is asked for, and their number. */
export interface TrackReadings extends Iterable<TrackReading> {
  /** How many tracks the file has, the failed ones included. */
  readonly length: number;
}

import type { Corrections, EarthOrientation, Site, Track } from '@iod/astro';
import type { SourceOptions } from '../text/decode.js';
import type { FormatError } from '../text/format-error.js';

/**
 * What a TDM's two-way or bistatic range and Doppler stand for: the signal's whole path, or half of it.
 * The standard leaves this to an agreement outside the file.
 */
export type TwoWayConvention = 'round-trip' | 'half';

/** What `readTracks` needs beside the file. */
export interface ReadTracksOptions extends SourceOptions {
  /** The sites that the file may name, or the result of `readSites`. A lone site serves observations that name none. */
  readonly sites?: readonly Site[] | { readonly sites: readonly Site[] };
  /** Without it, a TDM track with two-way range or Doppler is `'ambiguous'`. */
  readonly twoWay?: TwoWayConvention;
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
  /** The median of the accuracies that the observers state, rad and s. Real ones are often far off. */
  readonly statedAccuracy?: { readonly angle?: number; readonly time?: number };
} & (
  | { readonly status: 'ok'; readonly track: Track }
  | { readonly status: 'ambiguous'; readonly candidates: Readonly<Record<TwoWayConvention, Track>> }
  | { readonly status: 'failed'; readonly error: FormatError }
);

import type { Corrections, Track } from '@iod/astro';
import { writeTracksCsv } from '../csv/write-tracks.js';
import { checkFormat, TRACK_FORMATS, type TrackFormat } from '../results/formats.js';
import { KVN, XML, xmlDocument } from './ccsds/notation.js';
import { checkWritable, writeTdm } from './ccsds/write-tdm.js';

/** What `writeTracks` says beside the observations. */
export interface WriteTracksOptions {
  /** Lines for the top of the file. */
  readonly comments?: readonly string[];
  /** A TDM's `CREATION_DATE`: UTC in ISO 8601. Default: now. */
  readonly created?: string;
  /** What the observations need in solving, for a comment: neither format has a field for it. */
  readonly corrections?: Corrections;
}

/** Throws the `TrackError` that `writeTracks` would for this track, so that a caller can leave it out. */
export function checkTrackFits(format: TrackFormat, track: Track): void {
  if (format !== 'csv') checkWritable(track);
}

/** Tracks as a file that `readTracks` reads. Throws `TrackError` for data that a TDM has no keyword for. */
export function writeTracks(
  format: TrackFormat,
  tracks: readonly Track[],
  { comments = [], created, corrections }: WriteTracksOptions = {},
): string {
  checkFormat(format, TRACK_FORMATS);
  const all = corrections ? [...comments, `Solve with --corrections ${corrections}`] : comments;
  if (format === 'csv') return writeTracksCsv(tracks, { comments: all });
  const top = ['iod tracks', ...all];
  const text = writeTdm(format === 'tdm' ? KVN : XML, tracks, top, created);
  return format === 'tdm' ? text : xmlDocument(text);
}

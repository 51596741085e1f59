export { MAX_INPUT_BYTES, readText, type SourceOptions } from './text/decode.js';
export { FormatError, type Place } from './text/format-error.js';
export { ReadOptionError } from './text/options.js';
export { printable } from './text/printable.js';

export type { TableOptions } from './csv/options.js';
export { readSites } from './tracks/read-sites.js';
export { readEarthOrientation } from './earth-orientation/read.js';
export { readGravityField, type GravityFileOptions } from './gravity/read.js';
export { iterateTracks, readTracks } from './tracks/read-tracks.js';
export type { ReadTracksOptions, TrackReading, TrackReadings, TwoWayConvention } from './tracks/reading.js';
export { UnknownSiteError, type SiteList } from './tracks/sites.js';

export { writeTracksCsv } from './csv/write-tracks.js';
export { writeJsonLine } from './results/json-line.js';
export {
  RESULT_FORMAT_VERSION,
  type TrackFailure,
  type TrackResult,
  type WriteOptions,
} from './results/result.js';
export { writeSummary } from './results/summary.js';
export * from './messages/index.js';

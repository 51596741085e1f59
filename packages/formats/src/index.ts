/**
 * Files of observations, sites, orbits and Earth orientation to values, and results to text.
 * Values are in km, s and rad; a written key carries its unit in its name.
 * @packageDocumentation
 */
// Reading
export { readEarthOrientation } from './earth-orientation/read.js';
export { readGravityField, type GravityFileOptions } from './gravity/read.js';
export { orbitsNamed, type KnownOrbit } from './messages/orbits/known-orbit.js';
export { readOrbits, type OrbitList, type ReadOrbitsOptions } from './messages/orbits/read-orbits.js';
export { readSites } from './tracks/read-sites.js';
export { iterateTracks, readTracks } from './tracks/read-tracks.js';
export type { ReadTracksOptions, TrackReading, TrackReadings, TwoWayConvention } from './tracks/reading.js';
export { UnknownSiteError, type SiteList } from './tracks/sites.js';

export type { TableOptions } from './csv/options.js';
export { MAX_INPUT_BYTES, type SourceOptions } from './text/decode.js';
export { FormatError, type Place } from './text/format-error.js';
export { ReadOptionError } from './text/options.js';

// Writing
export { writeEphemeris, type Ephemeris } from './messages/ccsds/write-oem.js';
export { writeTracks, type WriteTracksOptions } from './messages/write-tracks.js';
export {
  EPHEMERIS_FORMATS,
  RESULT_FORMATS,
  TRACK_FORMATS,
  type EphemerisFormat,
  type ResultFormat,
  type TrackFormat,
} from './results/formats.js';
export { joinResults, type ResultJoiner } from './results/join.js';
export { writeJsonLine } from './results/json-line.js';
export {
  RESULT_FORMAT_VERSION,
  type Provenance,
  type TrackFailure,
  type TrackResult,
  type WriteOptions,
  type WrittenComparison,
  type WrittenResult,
} from './results/result.js';
export { writeSummary } from './results/summary.js';
export { writeResult } from './results/write-result.js';

export { orbitsNamed, type KnownOrbit } from './orbits/known-orbit.js';
export { readOrbits, type OrbitList, type ReadOrbitsOptions } from './orbits/read-orbits.js';

export {
  EPHEMERIS_FORMATS,
  formatOfPath,
  RESULT_FORMATS,
  TRACK_FORMATS,
  type EphemerisFormat,
  type ResultFormat,
  type TrackFormat,
} from '../results/formats.js';
export { joinResults, type ResultJoiner } from '../results/join.js';
export type { Provenance, WrittenComparison, WrittenResult } from '../results/result.js';
export { writeResult } from '../results/write-result.js';
export { writeEphemeris, type Ephemeris } from './ccsds/write-oem.js';
export { checkTrackFits, writeTracks, type WriteTracksOptions } from './write-tracks.js';

/** @hidden */
export { textCell } from '../csv/text-cell.js';
/** @hidden */
export { alignColumns, fixed } from '../results/columns.js';
/** @hidden */
export { settingsText } from '../results/wording.js';
/** @hidden */
export { writtenElements, type WrittenBounds, type WrittenElements } from '../results/elements.js';
/** @hidden */
export { residualUnit, type ResidualStatistics } from '../results/residuals.js';
/** @hidden */
export { boundCells, comparisonLines, percent, solutionTables, type ResultTable } from '../results/tables.js';
/** @hidden */
export { WEAK_NOTICE } from '../results/wording.js';

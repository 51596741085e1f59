import { KVN, XML } from '../messages/ccsds/notation.js';
import { writeOpm } from '../messages/ccsds/write-opm.js';
import { writeTle } from '../messages/tle/write.js';
import { writeCsvRow } from './csv-row.js';
import { checkFormat, RESULT_FORMATS, type ResultFormat } from './formats.js';
import { writeJsonLine } from './json-line.js';
import type { TrackResult, WriteOptions, WrittenResult } from './result.js';
import { writeSummary } from './summary.js';
import { WEAK_NOTICE } from './wording.js';

/**
 * One track's result, for `joinResults` to make a file of. An OPM or a TLE has no form for a failed track, whose text
 * is then empty. Throws `OrbitError` if a TLE cannot hold the orbit.
 */
export function writeResult(
  format: ResultFormat,
  result: TrackResult,
  options: WriteOptions = {},
): WrittenResult {
  checkFormat(format, RESULT_FORMATS);
  if (format === 'text' || format === 'json' || format === 'csv') {
    const write = { text: writeSummary, json: writeJsonLine, csv: writeCsvRow }[format];
    return { text: write(result, options), notes: [] };
  }
  if (result.status === 'failed') return { text: '', notes: [] };
  const { text, notes } =
    format === 'tle'
      ? writeTle(result, options)
      : { text: writeOpm(format === 'opm' ? KVN : XML, result, options), notes: [] };
  return { text, notes: result.status === 'weak' ? [WEAK_NOTICE, ...notes] : notes };
}

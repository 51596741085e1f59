import type { Solution } from '@iod/astro';
import { printable } from '../text/printable.js';
import { writtenBounds, writtenElements } from './elements.js';
import { residualStatistics } from './residuals.js';
import {
  finite,
  RESULT_FORMAT_VERSION,
  stateNumbers,
  type TrackResult,
  type WriteOptions,
} from './result.js';

function solutionRecord(solution: Solution, { samples, file }: WriteOptions): object {
  const { track, status, method, distribution, alternatives, residuals, warnings } = solution;
  return {
    track,
    status,
    method,
    epoch: distribution.epoch.toISOString(),
    frame: 'GCRF',
    state: stateNumbers(distribution.state),
    covariance: distribution.covariance().map((row) => finite(row, 'covariance')),
    elements: writtenElements(distribution.state),
    confidence: distribution.confidence,
    bounds: writtenBounds(distribution),
    samples: samples?.map(stateNumbers),
    alternatives: alternatives.map((state) => ({
      state: stateNumbers(state),
      elements: writtenElements(state),
    })),
    warnings,
    residuals: residualStatistics(residuals),
    file,
    format_version: RESULT_FORMAT_VERSION,
  };
}

/** The line's own keys keep their places and their values. */
function withSaved(record: object, saved: object = {}): object {
  return { ...record, ...saved, ...record };
}

/** A result as one line of JSON, with its line end. States are km and km/s; other units are in the keys. */
export function writeJsonLine(result: TrackResult, options: WriteOptions = {}): string {
  const record =
    result.status === 'failed'
      ? { track: result.track, status: result.status, error: result.error }
      : withSaved(solutionRecord(result, options), options.saved);
  // The escapes are JSON's own, so names come back whole while no reader of lines can split them.
  return `${printable(JSON.stringify(record))}\n`;
}

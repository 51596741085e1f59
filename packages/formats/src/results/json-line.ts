import type { Solution } from '@iod/astro';
import { printable } from '../text/printable.js';
import { writtenBounds, writtenElements } from './elements.js';
import { residualStatistics, writtenOutliers, writtenSigma } from './residuals.js';
import {
  finite,
  RESULT_FORMAT_VERSION,
  stateNumbers,
  type Provenance,
  type TrackResult,
  type WrittenComparison,
  type WriteOptions,
} from './result.js';

/** Without the time of the run, so that the same input gives the same line. */
function provenanceRecord(provenance?: Provenance): object | undefined {
  return (
    provenance && { version: provenance.version, settings: provenance.settings, input: provenance.input }
  );
}

function comparisonRecord(comparison: WrittenComparison): object {
  const { confidenceLevel, isHeld, positionDifference, velocityDifference, warnings } = comparison;
  finite([confidenceLevel, positionDifference, velocityDifference], 'comparison');
  return {
    id: comparison.id,
    name: comparison.name,
    confidence_level: confidenceLevel,
    held: isHeld,
    position_difference_km: positionDifference,
    velocity_difference_km_s: velocityDifference,
    warnings,
  };
}

function solutionRecord(
  solution: Solution,
  { samples, file, provenance, comparisons }: WriteOptions,
): object {
  const { track, status, method, distribution, alternatives, residuals, warnings } = solution;
  const outliers = writtenOutliers(residuals);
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
    outliers: outliers.length > 0 ? outliers : undefined,
    estimated_sigmas: solution.estimatedSigmas?.map(writtenSigma),
    started_from: solution.startedFrom,
    comparisons: comparisons?.map(comparisonRecord),
    file,
    provenance: provenanceRecord(provenance),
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
      ? {
          track: result.track,
          status: result.status,
          error: result.error,
          provenance: provenanceRecord(options.provenance),
        }
      : withSaved(solutionRecord(result, options), options.saved);
  // The escapes are JSON's own, so names come back whole while no reader of lines can split them.
  return `${printable(JSON.stringify(record))}\n`;
}

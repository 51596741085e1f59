import type { Solution } from '@iod/astro';
import { textCell } from '../csv/text-cell.js';
import { writtenBounds, writtenElements } from './elements.js';
import { rmsInSigmas } from './residuals.js';
import {
  finite,
  RESULT_FORMAT_VERSION,
  stateNumbers,
  type TrackResult,
  type WriteOptions,
  type WrittenComparison,
} from './result.js';
import { settingsText } from './wording.js';

type Cells = Readonly<Record<string, string | number | null | undefined>>;

const STATE = ['x_km', 'y_km', 'z_km', 'vx_km_s', 'vy_km_s', 'vz_km_s'];
const BOUNDED = ['a_km', 'e', 'i_deg', 'raan_deg', 'u_deg'];
const COLUMNS = [
  ...['track', 'status', 'method', 'epoch', 'frame', ...STATE, 'sigma_position_km', 'sigma_velocity_km_s'],
  ...[...BOUNDED, 'argp_deg', 'nu_deg', 'confidence'],
  ...BOUNDED.flatMap((name) => [`${name}_low`, `${name}_high`]),
  ...[
    'alternatives',
    'rms_sigmas',
    'outliers',
    'compared_with',
    'confidence_level',
    'position_difference_km',
  ],
  ...['warnings', 'error', 'file', 'version', 'settings', 'format_version'],
];

export const CSV_HEADER = `${COLUMNS.join(',')}\n`;

function solutionCells(solution: Solution, comparison?: WrittenComparison): Cells {
  const { method, distribution, alternatives, residuals, warnings } = solution;
  const variances = distribution.covariance().map((row, n) => row[n]);
  const [position, velocity] = finite(
    [0, 3].map((n) => Math.sqrt(variances[n] + variances[n + 1] + variances[n + 2])),
    'covariance',
  );
  const ends = Object.entries(writtenBounds(distribution)).flatMap(([name, [low, high]]) => [
    [`${name}_low`, low ?? 'open'],
    [`${name}_high`, high ?? 'open'],
  ]);
  return {
    method,
    epoch: distribution.epoch.toISOString(),
    frame: 'GCRF',
    ...Object.fromEntries(stateNumbers(distribution.state).map((value, n) => [STATE[n], value])),
    sigma_position_km: position,
    sigma_velocity_km_s: velocity,
    ...writtenElements(distribution.state),
    confidence: distribution.confidence,
    ...Object.fromEntries(ends),
    alternatives: alternatives.length,
    rms_sigmas: rmsInSigmas(residuals),
    outliers: residuals.length > 0 ? residuals.filter(({ isOutlier }) => isOutlier).length : undefined,
    compared_with: comparison?.id,
    confidence_level: comparison?.confidenceLevel,
    position_difference_km: comparison?.positionDifference,
    warnings: [...warnings, ...(comparison?.warnings ?? [])].join(' | '),
  };
}

/** A result as a row under `CSV_HEADER`, with its line end. */
export function writeCsvRow(result: TrackResult, { file, provenance, comparisons }: WriteOptions): string {
  const cells: Cells = {
    track: result.track,
    status: result.status,
    ...(result.status === 'failed' ? { error: result.error } : solutionCells(result, comparisons?.[0])),
    file,
    version: provenance?.version,
    settings: provenance && settingsText(provenance),
    format_version: RESULT_FORMAT_VERSION,
  };
  const cellText = (value: Cells[string]): string =>
    typeof value === 'string' ? textCell(value) : Number.isFinite(value) ? String(value) : '';
  return `${COLUMNS.map((name) => cellText(cells[name])).join(',')}\n`;
}

import {
  EARTH_MU,
  EARTH_RADIUS,
  type OrbitDistribution,
  type Residual,
  type Solution,
  type State,
} from '@iod/astro';
import { printable } from '../text/printable.js';
import { alignColumns, brief, fixed } from './columns.js';
import { type WrittenBounds, writtenBounds, type WrittenElements, writtenElements } from './elements.js';
import { residualStatistics, writtenOutliers, writtenSigma } from './residuals.js';
import {
  finite,
  stateNumbers,
  type TrackResult,
  type WriteOptions,
  type WrittenComparison,
} from './result.js';

const ELEMENTS: readonly [key: keyof WrittenElements, label: string, decimals: number][] = [
  ['a_km', 'semi-major axis (km)', 3],
  ['e', 'eccentricity', 6],
  ['i_deg', 'inclination (deg)', 4],
  ['raan_deg', 'ascending node (deg)', 4],
  ['u_deg', 'argument of latitude (deg)', 4],
  ['argp_deg', 'argument of perigee (deg)', 4],
  ['nu_deg', 'true anomaly (deg)', 4],
];
const STATE_HEADINGS = ['x (km)', 'y (km)', 'z (km)', 'vx (km/s)', 'vy (km/s)', 'vz (km/s)'];

const OUTLIERS_LISTED = 10;

function stateCells(numbers: readonly number[]): string[] {
  return numbers.map((value, index) => fixed(value, index < 3 ? 3 : 6));
}

function stateLines(distribution: OrbitDistribution): string[] {
  const sigmas = finite(
    distribution.covariance().map((row, index) => Math.sqrt(row[index])),
    'covariance',
  );
  return alignColumns(
    [
      ['State', ...STATE_HEADINGS],
      ['  estimate', ...stateCells(stateNumbers(distribution.state))],
      ['  1 sigma', ...stateCells(sigmas)],
    ],
    1,
  );
}

function sizeRows({ a_km: a, e }: WrittenElements): string[][] {
  if (!Number.isFinite(a)) return [];
  const perigee = ['  perigee height (km)', fixed(a * (1 - e) - EARTH_RADIUS, 1)];
  if (a < 0) return [perigee];
  const period = 2 * Math.PI * Math.sqrt(a ** 3 / EARTH_MU);
  return [
    perigee,
    ['  apogee height (km)', fixed(a * (1 + e) - EARTH_RADIUS, 1)],
    ['  period (min)', fixed(period / 60, 2)],
  ];
}

function percentOf({ confidence }: OrbitDistribution): string {
  return `${Number((confidence * 100).toPrecision(12))}%`;
}

function elementLines(distribution: OrbitDistribution): string[] {
  const elements = writtenElements(distribution.state);
  const bounds = writtenBounds(distribution);
  const rows = ELEMENTS.map(([key, label, decimals]) => {
    const ends = key in bounds ? bounds[key as keyof WrittenBounds] : [];
    // Rounded outwards, so that what is printed still holds the region.
    const cells = ends.map((end, side) =>
      end === null ? 'open' : fixed(end, decimals, side === 0 ? Math.floor : Math.ceil),
    );
    return [`  ${label}`, fixed(elements[key], decimals), ...cells];
  });
  const percent = percentOf(distribution);
  return alignColumns(
    [['Elements', 'estimate', `${percent} low`, `${percent} high`], ...rows, ...sizeRows(elements)],
    1,
  );
}

function residualLines(residuals: readonly Residual[]): string[] {
  const rows = residualStatistics(residuals).map(
    ({ site, kind, unit, count, mean, rms, max, rms_sigmas }) => [
      `  ${printable(site)}`,
      `${kind} (${unit})`,
      String(count),
      ...[mean, rms, max].map(brief),
      rms_sigmas === null ? '-' : fixed(rms_sigmas, 2),
    ],
  );
  return rows.length === 0
    ? []
    : alignColumns([['Residuals', '', 'count', 'mean', 'rms', 'max', 'rms/sigma'], ...rows], 2);
}

function outlierLines(residuals: readonly Residual[]): string[] {
  const outliers = writtenOutliers(residuals);
  if (outliers.length === 0) return [];
  const rows = outliers
    .slice(0, OUTLIERS_LISTED)
    .map(({ time, site, kind, unit, residual, sigmas }) => [
      `  ${time}`,
      printable(site),
      `${kind} (${unit})`,
      brief(residual),
      sigmas === null ? '-' : fixed(sigmas, 1),
    ]);
  const unlisted = outliers.length - rows.length;
  return [
    ...alignColumns([['Outliers, set aside', '', '', 'residual', 'sigmas'], ...rows], 3),
    ...(unlisted > 0 ? [`  and ${unlisted} more, which the JSON result lists`] : []),
  ];
}

function sigmaLines({ estimatedSigmas = [] }: Solution): string[] {
  const rows = estimatedSigmas
    .map(writtenSigma)
    .map(({ site = 'all sites', kind, unit, sigma, degrees_of_freedom: freedom }) => [
      `  ${printable(site)}`,
      `${kind} (${unit})`,
      brief(sigma),
      fixed(freedom, 0),
    ]);
  return rows.length === 0
    ? []
    : alignColumns([['Estimated noise', '', '1 sigma', 'degrees of freedom'], ...rows], 2);
}

function comparisonLines({ status, distribution }: Solution, comparison: WrittenComparison): string[] {
  const { id, name = id } = comparison;
  const { confidenceLevel, isHeld, positionDifference, velocityDifference, warnings } = comparison;
  const level = confidenceLevel > 0.9999 ? 'over 99.99' : fixed(100 * confidenceLevel, 2, Math.ceil);
  const doubt = isHeld && status === 'weak' ? ', which says little of a weak result' : '';
  return [
    `Compared with ${printable(name === id ? id : `${id}, ${name}`)}`,
    `  ${isHeld ? 'inside' : 'OUTSIDE'} the ${percentOf(distribution)} region (at ${level}%)${doubt}`,
    `  ${brief(positionDifference)} km and ${brief(1000 * velocityDifference)} m/s from the estimate`,
    ...warnings.map((warning) => `  Warning: ${printable(warning)}`),
  ];
}

function alternativeLines(alternatives: readonly State[]): string[] {
  if (alternatives.length === 0) return [];
  const rows = alternatives.map((state, index) => {
    const elements = writtenElements(state);
    return [
      `  ${index + 1}`,
      ...ELEMENTS.slice(0, 5).map(([key, , decimals]) => fixed(elements[key], decimals)),
    ];
  });
  return alignColumns(
    [['Other orbits that fit', 'a (km)', 'e', 'i (deg)', 'node (deg)', 'u (deg)'], ...rows],
    1,
  );
}

function sampleLines(samples: readonly State[] = []): string[] {
  const rows = samples.map((state, index) => [`  ${index + 1}`, ...stateCells(stateNumbers(state))]);
  return rows.length === 0 ? [] : alignColumns([['Samples', ...STATE_HEADINGS], ...rows], 1);
}

function solutionSections(solution: Solution, { samples, comparisons = [] }: WriteOptions): string[][] {
  const { distribution, alternatives, residuals, warnings } = solution;
  return [
    elementLines(distribution),
    stateLines(distribution),
    residualLines(residuals),
    outlierLines(residuals),
    sigmaLines(solution),
    comparisons.flatMap((comparison) => comparisonLines(solution, comparison)),
    alternativeLines(alternatives),
    sampleLines(samples),
    warnings.map((warning) => `Warning: ${printable(warning)}`),
  ];
}

/** A result for a person to read: the orbit, its bounds, the residuals and the warnings. It ends with a line end. */
export function writeSummary(result: TrackResult, options: WriteOptions = {}): string {
  const title = printable(`Track ${result.track}${options.file === undefined ? '' : ` of ${options.file}`}`);
  if (result.status === 'failed') return `${title}: failed\n  ${printable(result.error)}\n`;
  const status = result.status === 'weak' ? 'weak (read the warnings before using it)' : 'ok';
  const start = result.startedFrom ? ` (started from ${printable(result.startedFrom)})` : '';
  const heading = [
    `${title}: ${status}, method ${printable(result.method)}${start}`,
    `Epoch ${result.distribution.epoch.toISOString()}, frame GCRF`,
  ];
  const sections = [heading, ...solutionSections(result, options)].filter((lines) => lines.length > 0);
  return sections.map((lines) => `${lines.join('\n')}\n`).join('\n');
}

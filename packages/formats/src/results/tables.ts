// The tables of a solution for a person to read, which the summary and the HTML report lay out.

import { EARTH_RADIUS, type OrbitDistribution, type Residual, type Solution, type State } from '@iod/astro';
import { orbitalPeriod } from '@iod/astro/internal';
import { printable } from '../text/printable.js';
import { brief, fixed } from './columns.js';
import { type WrittenBounds, writtenBounds, type WrittenElements, writtenElements } from './elements.js';
import { residualStatistics, writtenOutliers, writtenSigma } from './residuals.js';
import { finite, stateNumbers, type WrittenComparison } from './result.js';

/** A table whose first heading is its title. The first `textColumns` columns are words, and the rest numbers. */
export interface ResultTable {
  readonly headings: readonly string[];
  readonly rows: readonly (readonly string[])[];
  readonly textColumns: number;
  /** Says what was left out. */
  readonly note?: string;
}

function table([headings, ...rows]: string[][], textColumns: number): ResultTable {
  return { headings, rows, textColumns };
}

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

function stateTable(distribution: OrbitDistribution): ResultTable {
  const sigmas = finite(
    distribution.covariance().map((row, index) => Math.sqrt(row[index])),
    'covariance',
  );
  return table(
    [
      ['State', ...STATE_HEADINGS],
      ['estimate', ...stateCells(stateNumbers(distribution.state))],
      ['1 sigma', ...stateCells(sigmas)],
    ],
    1,
  );
}

function sizeRows({ a_km: a, e }: WrittenElements): string[][] {
  if (!Number.isFinite(a)) return [];
  const perigee = ['perigee height (km)', fixed(a * (1 - e) - EARTH_RADIUS, 1)];
  if (a < 0) return [perigee];
  const period = orbitalPeriod(a);
  return [
    perigee,
    ['apogee height (km)', fixed(a * (1 + e) - EARTH_RADIUS, 1)],
    ['period (min)', fixed(period / 60, 2)],
  ];
}

export function percent(confidence: number): string {
  return `${Number((confidence * 100).toPrecision(12))}%`;
}

/** Rounded outwards, so that what is printed still holds the region. */
export function boundCells(ends: readonly (number | null)[], decimals: number): string[] {
  return ends.map((end, side) =>
    end === null ? 'open' : fixed(end, decimals, side === 0 ? Math.floor : Math.ceil),
  );
}

function elementTable(distribution: OrbitDistribution): ResultTable {
  const elements = writtenElements(distribution.state);
  const bounds = writtenBounds(distribution);
  const rows = ELEMENTS.map(([key, label, decimals]) => {
    const ends = key in bounds ? bounds[key as keyof WrittenBounds] : [];
    const cells = boundCells(ends, decimals);
    return [label, fixed(elements[key], decimals), ...cells];
  });
  const level = percent(distribution.confidence);
  return table(
    [['Elements', 'estimate', `${level} low`, `${level} high`], ...rows, ...sizeRows(elements)],
    1,
  );
}

function residualTable(residuals: readonly Residual[]): ResultTable {
  const rows = residualStatistics(residuals).map(
    ({ site, kind, unit, count, mean, rms, max, rms_sigmas }) => [
      printable(site),
      `${kind} (${unit})`,
      String(count),
      ...[mean, rms, max].map(brief),
      rms_sigmas === null ? '-' : fixed(rms_sigmas, 2),
    ],
  );
  return table([['Residuals', '', 'count', 'mean', 'rms', 'max', 'rms/sigma'], ...rows], 2);
}

function outlierTable(residuals: readonly Residual[]): ResultTable {
  const outliers = writtenOutliers(residuals);
  const rows = outliers
    .slice(0, OUTLIERS_LISTED)
    .map(({ time, site, kind, unit, residual, sigmas }) => [
      time,
      printable(site),
      `${kind} (${unit})`,
      brief(residual),
      sigmas === null ? '-' : fixed(sigmas, 1),
    ]);
  const unlisted = outliers.length - rows.length;
  return {
    ...table([['Outliers, set aside', '', '', 'residual', 'sigmas'], ...rows], 3),
    note: unlisted > 0 ? `and ${unlisted} more, which the JSON result lists` : undefined,
  };
}

function sigmaTable({ estimatedSigmas = [] }: Solution): ResultTable {
  const rows = estimatedSigmas
    .map(writtenSigma)
    .map(({ site = 'all sites', kind, unit, sigma, degrees_of_freedom: freedom }) => [
      printable(site),
      `${kind} (${unit})`,
      brief(sigma),
      fixed(freedom, 0),
    ]);
  return table([['Estimated noise', '', '1 sigma', 'degrees of freedom'], ...rows], 2);
}

function alternativeTable(alternatives: readonly State[]): ResultTable {
  const rows = alternatives.map((state, index) => {
    const elements = writtenElements(state);
    return [
      String(index + 1),
      ...ELEMENTS.slice(0, 5).map(([key, , decimals]) => fixed(elements[key], decimals)),
    ];
  });
  return table([['Other orbits that fit', 'a (km)', 'e', 'i (deg)', 'node (deg)', 'u (deg)'], ...rows], 1);
}

export function sampleTable(samples: readonly State[] = []): ResultTable {
  const rows = samples.map((state, index) => [String(index + 1), ...stateCells(stateNumbers(state))]);
  return table([['Samples', ...STATE_HEADINGS], ...rows], 1);
}

/** A heading, then the verdict, the distance and any warnings. */
export function comparisonLines({ status, distribution }: Solution, comparison: WrittenComparison): string[] {
  const { id, name = id } = comparison;
  const { confidenceLevel, isHeld, positionDifference, velocityDifference, warnings } = comparison;
  const level = confidenceLevel > 0.9999 ? 'over 99.99' : fixed(100 * confidenceLevel, 2, Math.ceil);
  const doubt = isHeld && status === 'weak' ? ', which says little of a weak result' : '';
  return [
    `Compared with ${printable(name === id ? id : `${id}, ${name}`)}`,
    `${isHeld ? 'inside' : 'OUTSIDE'} the ${percent(distribution.confidence)} region (at ${level}%)${doubt}`,
    `${brief(positionDifference)} km and ${brief(1000 * velocityDifference)} m/s from the estimate`,
    ...warnings.map((warning) => `Warning: ${printable(warning)}`),
  ];
}

/** Every table of a solution. One with nothing to tell has no rows. */
export function solutionTables(
  solution: Solution,
): Record<'elements' | 'state' | 'residuals' | 'outliers' | 'sigmas' | 'alternatives', ResultTable> {
  const { distribution, alternatives, residuals } = solution;
  return {
    elements: elementTable(distribution),
    state: stateTable(distribution),
    residuals: residualTable(residuals),
    outliers: outlierTable(residuals),
    sigmas: sigmaTable(solution),
    alternatives: alternativeTable(alternatives),
  };
}

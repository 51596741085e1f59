import { ARCSECOND, DEGREE, type EstimatedSigma, MEASUREMENT_KINDS, type Residual } from '@iod/astro';
import { groupBy } from '../tracks/assemble.js';
import { finite } from './result.js';

/** Each kind's name in results, and the unit of its residuals with that unit's size in the library's. */
const KINDS: Record<EstimatedSigma['kind'], readonly [name: string, unit: string, size: number]> = {
  angle: ['angle', 'arcsec', ARCSECOND],
  ra: ['ra', 'arcsec', ARCSECOND],
  dec: ['dec', 'arcsec', ARCSECOND],
  az: ['az', 'deg', DEGREE],
  el: ['el', 'deg', DEGREE],
  range: ['range', 'm', 0.001],
  rangeRate: ['range_rate', 'm/s', 0.001],
  rangeAccel: ['range_accel', 'm/s2', 0.001],
  rangeJerk: ['range_jerk', 'm/s3', 0.001],
};

/** The unit in which a kind's residuals are written, and its size in the library's unit. */
export function residualUnit(kind: EstimatedSigma['kind']): { unit: string; size: number } {
  const [, unit, size] = KINDS[kind];
  return { unit, size };
}

/** The residuals of one kind from one site, without the outliers. */
export interface ResidualStatistics {
  readonly site: string;
  readonly kind: string;
  /** Of `mean`, `rms` and `max`. */
  readonly unit: string;
  readonly count: number;
  readonly mean: number;
  readonly rms: number;
  /** The largest magnitude. */
  readonly max: number;
  /** The root mean square of residual ÷ sigma, if the noise was given. */
  readonly rms_sigmas: number | null;
}

function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

function rootMeanSquare(values: readonly number[]): number {
  return Math.sqrt(mean(values.map((value) => value ** 2)));
}

/** The root mean square of residual ÷ sigma, if the noise was given. Outliers are left out. */
export function rmsInSigmas(residuals: readonly Residual[]): number | null {
  const weighted = residuals.flatMap(({ value, sigma, isOutlier }) =>
    sigma && !isOutlier ? [value / sigma] : [],
  );
  return weighted.length > 0 ? rootMeanSquare(weighted) : null;
}

export function residualStatistics(residuals: readonly Residual[]): ResidualStatistics[] {
  return [...groupBy(residuals, ({ site }) => site)].flatMap(([site, atSite]) =>
    MEASUREMENT_KINDS.flatMap((measured) => {
      const group = atSite.filter(({ kind, isOutlier }) => kind === measured && !isOutlier);
      if (group.length === 0) return [];
      const [kind, unit, size] = KINDS[measured];
      const values = finite(
        group.map(({ value }) => value / size),
        'residual',
      );
      return {
        site,
        kind,
        unit,
        count: values.length,
        mean: mean(values),
        rms: rootMeanSquare(values),
        max: values.reduce((largest, value) => Math.max(largest, Math.abs(value)), 0),
        rms_sigmas: rmsInSigmas(group),
      };
    }),
  );
}

/** A measurement that was set aside. */
export interface WrittenOutlier {
  readonly time: string;
  readonly site: string;
  readonly kind: string;
  readonly unit: string;
  readonly residual: number;
  readonly sigmas: number | null;
}

export function writtenOutliers(residuals: readonly Residual[]): WrittenOutlier[] {
  return residuals
    .filter(({ isOutlier }) => isOutlier)
    .map(({ epoch, site, kind: measured, value, sigma }) => {
      const [kind, unit, size] = KINDS[measured];
      const [residual] = finite([value / size], 'residual');
      return { time: epoch.toISOString(), site, kind, unit, residual, sigmas: sigma ? value / sigma : null };
    });
}

/** Noise that was estimated from the residuals. */
export interface WrittenSigma {
  readonly site?: string;
  readonly kind: string;
  readonly unit: string;
  readonly sigma: number;
  readonly degrees_of_freedom: number;
}

export function writtenSigma({ site, kind: measured, sigma, freedom }: EstimatedSigma): WrittenSigma {
  const [kind, unit, size] = KINDS[measured];
  finite([sigma, freedom], 'estimated sigma');
  return { site, kind, unit, sigma: sigma / size, degrees_of_freedom: freedom };
}

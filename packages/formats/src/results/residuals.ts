import { ARCSECOND, DEGREE, MEASUREMENT_KINDS, type MeasurementKind, type Residual } from '@iod/astro';
import { groupBy } from '../tracks/assemble.js';
import { finite } from './result.js';

/** Each kind's name in results, and the unit of its residuals with that unit's size in the library's. */
const KINDS: Record<MeasurementKind, readonly [name: string, unit: string, size: number]> = {
  ra: ['ra', 'arcsec', ARCSECOND],
  dec: ['dec', 'arcsec', ARCSECOND],
  az: ['az', 'deg', DEGREE],
  el: ['el', 'deg', DEGREE],
  range: ['range', 'm', 0.001],
  rangeRate: ['range_rate', 'm/s', 0.001],
  rangeAccel: ['range_accel', 'm/s2', 0.001],
  rangeJerk: ['range_jerk', 'm/s3', 0.001],
};

/** The residuals of one kind from one site. */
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

export function residualStatistics(residuals: readonly Residual[]): ResidualStatistics[] {
  return [...groupBy(residuals, ({ site }) => site)].flatMap(([site, atSite]) =>
    MEASUREMENT_KINDS.flatMap((measured) => {
      const group = atSite.filter(({ kind }) => kind === measured);
      if (group.length === 0) return [];
      const [kind, unit, size] = KINDS[measured];
      const values = finite(
        group.map(({ value }) => value / size),
        'residual',
      );
      const weighted = group.flatMap(({ value, sigma }) => (sigma ? [value / sigma] : []));
      return {
        site,
        kind,
        unit,
        count: values.length,
        mean: mean(values),
        rms: rootMeanSquare(values),
        max: values.reduce((largest, value) => Math.max(largest, Math.abs(value)), 0),
        rms_sigmas: weighted.length > 0 ? rootMeanSquare(weighted) : null,
      };
    }),
  );
}

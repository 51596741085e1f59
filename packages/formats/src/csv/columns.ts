import { DEGREE, type MeasurementKind } from '@iod/astro';
import type { NumberField } from '../text/number.js';

interface MeasurementColumn extends NumberField {
  readonly kind: MeasurementKind;
  /** The library's units in one of the column's. */
  readonly unit: number;
  /** The column without which this one means nothing. */
  readonly partner?: string;
}

export const COLUMNS: readonly MeasurementColumn[] = [
  { name: 'ra_deg', kind: 'ra', unit: DEGREE, min: -360, max: 360, partner: 'dec_deg' },
  { name: 'dec_deg', kind: 'dec', unit: DEGREE, min: -90, max: 90, partner: 'ra_deg' },
  { name: 'az_deg', kind: 'az', unit: DEGREE, min: -360, max: 360, partner: 'el_deg' },
  { name: 'el_deg', kind: 'el', unit: DEGREE, min: -90, max: 90, partner: 'az_deg' },
  // Both legs to the edge of the Earth's sphere of influence. Most ranges in metres lie beyond.
  { name: 'range_km', kind: 'range', unit: 1, min: 0.001, max: 3_000_000 },
  // Far above twice the escape speed, and below most rates in m/s.
  { name: 'range_rate_km_s', kind: 'rangeRate', unit: 1, min: -150, max: 150 },
  { name: 'range_accel_km_s2', kind: 'rangeAccel', unit: 1 },
  { name: 'range_jerk_km_s3', kind: 'rangeJerk', unit: 1 },
];

import { DEGREE, type MeasurementKind } from '@iod/astro';
import type { Column } from './header.js';
import { ACCELERATIONS, DEGREES, HOURS, JERKS, KILOMETRES, SPEEDS } from './units.js';

interface MeasurementColumn extends Column {
  readonly kind: MeasurementKind;
  /** The library's units in one of the column's. */
  readonly unit: number;
}

const ANGLE = { unit: DEGREE, units: DEGREES, isAngle: true };
const AROUND = { ...ANGLE, min: -360, max: 360 };
const ABOVE = { ...ANGLE, min: -90, max: 90 };

export const COLUMNS: readonly MeasurementColumn[] = [
  {
    ...AROUND,
    name: 'ra_deg',
    kind: 'ra',
    stems: 'ra rightascension rightasc alpha α',
    units: { ...DEGREES, ...HOURS },
    partner: 'dec_deg',
  },
  { ...ABOVE, name: 'dec_deg', kind: 'dec', stems: 'dec declination decl de delta δ', partner: 'ra_deg' },
  { ...AROUND, name: 'az_deg', kind: 'az', stems: 'az azimuth azi azim', partner: 'el_deg' },
  { ...ABOVE, name: 'el_deg', kind: 'el', stems: 'el elevation elev alt altitude', partner: 'az_deg' },
  {
    name: 'range_km',
    kind: 'range',
    stems: 'range slantrange rng rho',
    unit: 1,
    units: KILOMETRES,
    // Both legs to the edge of the Earth's sphere of influence. Most ranges in metres lie beyond.
    min: 0.001,
    max: 3_000_000,
  },
  {
    name: 'range_rate_km_s',
    kind: 'rangeRate',
    stems: 'rangerate rangedot rhodot rdot rr radialvelocity doppler',
    unit: 1,
    units: SPEEDS,
    // Far above twice the escape speed, and below most rates in m/s.
    min: -150,
    max: 150,
  },
  {
    name: 'range_accel_km_s2',
    kind: 'rangeAccel',
    stems: 'rangeaccel rangeacceleration rangeacc radialacceleration',
    unit: 1,
    units: ACCELERATIONS,
  },
  { name: 'range_jerk_km_s3', kind: 'rangeJerk', stems: 'rangejerk radialjerk', unit: 1, units: JERKS },
];

import { ARCSECOND, SECONDS_PER_DAY } from '../constants.js';
import { product, rotationX, rotationZ } from '../geometry/rotation.js';
import type { Matrix3 } from '../geometry/vector.js';
import { Epoch } from '../time/epoch.js';
import { NUTATION_SERIES } from './nutation-series.js';

// Polynomials in Julian centuries of TT, in arcseconds, with the figures as tabulated in ERFA.
// γ, φ and ψ are the Fukushima-Williams angles of the IAU 2006 precession, frame bias included.
const GAMMA = [-0.052928, 10.556378, 0.4932044, -0.00031238, -0.000002788, 0.000000026];
const PHI = [84381.412819, -46.811016, 0.0511268, 0.00053289, -0.00000044, -0.0000000176];
const PSI = [-0.041775, 5038.481484, 1.5584175, -0.00018522, -0.000026452, -0.0000000148];
const OBLIQUITY = [84381.406, -46.836769, -0.0001831, 0.0020034, -0.000000576, -0.0000000434];
const MEAN_SIDEREAL_LEAD = [0.014506, 4612.156534, 1.3915817, -0.00000044, -0.000029956, -0.0000000368];
const DELAUNAY = [
  [485868.249036, 1717915923.2178, 31.8792],
  [1287104.79305, 129596581.0481, -0.5532],
  [335779.526232, 1739527262.8478, -12.7512],
  [1072260.70369, 1602961601.209, -6.3706],
  [450160.398036, -6962890.5431, 7.4722],
];

/** Nutation in longitude and obliquity, and the longitude of the Moon's node, rad. */
interface Nutation {
  readonly longitude: number;
  readonly obliquity: number;
  readonly node: number;
}

/** The true equator and equinox of date. */
export interface TrueEquator {
  readonly fromGcrf: Matrix3;
  /** Apparent sidereal time minus the Earth rotation angle, rad. */
  readonly siderealLead: number;
}

/** The frame bias, from the GCRF to the mean equator and equinox of J2000. */
export const GCRF_TO_EME2000: Matrix3 = equatorMatrix(0, { longitude: 0, obliquity: 0 });

/** From the ecliptic axes of J2000, frame bias aside. */
export const ECLIPTIC_TO_GCRF: Matrix3 = rotationX(-meanObliquity(0));

/** From the GCRF to the mean equator and equinox of date. */
export function meanEquatorAt(epoch: Epoch): Matrix3 {
  return equatorMatrix(julianCenturies(epoch), { longitude: 0, obliquity: 0 });
}

export function trueEquatorAt(epoch: Epoch): TrueEquator {
  const t = julianCenturies(epoch);
  const nutation = nutationAt(t);
  // The remaining complementary terms sum to less than 0.05 mas.
  const complementary =
    (0.00264096 * Math.sin(nutation.node) + 0.00006352 * Math.sin(2 * nutation.node)) * ARCSECOND;
  const equationOfEquinoxes = nutation.longitude * Math.cos(meanObliquity(t)) + complementary;
  return {
    fromGcrf: equatorMatrix(t, nutation),
    siderealLead: arcPolynomial(MEAN_SIDEREAL_LEAD, t) + equationOfEquinoxes,
  };
}

/** From the mean ecliptic and equinox of date, `t` Julian centuries after J2000. */
export function eclipticOfDateToGcrf(t: number): Matrix3 {
  return product(
    rotationZ(-arcPolynomial(GAMMA, t)),
    rotationX(-arcPolynomial(PHI, t)),
    rotationZ(arcPolynomial(PSI, t)),
  );
}

/** Julian centuries of TT since J2000. */
export function julianCenturies(epoch: Epoch): number {
  return epoch.secondsSince(Epoch.J2000) / (36525 * SECONDS_PER_DAY);
}

function meanObliquity(t: number): number {
  return arcPolynomial(OBLIQUITY, t);
}

/** A polynomial with coefficients in arcseconds, in radians. */
export function arcPolynomial(coefficients: readonly number[], t: number): number {
  return coefficients.reduceRight((sum, coefficient) => sum * t + coefficient) * ARCSECOND;
}

function equatorMatrix(t: number, nutation: Omit<Nutation, 'node'>): Matrix3 {
  return product(
    rotationX(-meanObliquity(t) - nutation.obliquity),
    rotationZ(-arcPolynomial(PSI, t) - nutation.longitude),
    rotationX(arcPolynomial(PHI, t)),
    rotationZ(arcPolynomial(GAMMA, t)),
  );
}

function nutationAt(t: number): Nutation {
  const [l, lSun, F, D, node] = DELAUNAY.map((coefficients) => arcPolynomial(coefficients, t));
  // The series starts from fixed offsets that stand in for the planetary terms.
  let [longitude, obliquity] = [-1350, 3880];
  for (const row of NUTATION_SERIES) {
    const argument = row[0] * l + row[1] * lSun + row[2] * F + row[3] * D + row[4] * node;
    const sin = Math.sin(argument);
    const cos = Math.cos(argument);
    longitude += (row[5] + row[6] * t) * sin + row[7] * cos;
    obliquity += (row[8] + row[9] * t) * cos + row[10] * sin;
  }
  const unit = 1e-7 * ARCSECOND;
  return { longitude: longitude * unit, obliquity: obliquity * unit, node };
}

import { ARCSECOND, Epoch, type Vec3 } from '@iod/astro';
import { SECONDS_PER_DAY } from '@iod/astro/internal';
import { type RaDec, raDecToGcrf, toRaDec, toVector } from './frames.js';

/** A star catalogue's mean equator and equinox: Besselian (FK4) before 1984, Julian (FK5) since. */
export type Equinox = 1855 | 1875 | 1900 | 1950 | 2000 | 2050 | 'date';

const JULIAN_YEAR = 365.25 * SECONDS_PER_DAY;
// The elliptic aberration that FK4 positions include, and FK4's B1950 axes in FK5's J2000, as tabulated in ERFA.
// The two catalogues turn against each other by 0.5″ a century; this is their relation in 2000.
const E_TERMS: Vec3 = [-1.62557e-6, -0.31919e-6, -0.13843e-6];
const FK4_TO_FK5: readonly Vec3[] = [
  [0.9999256782, -0.0111820611, -0.0048579477],
  [0.011182061, 0.9999374784, -0.0000271765],
  [0.0048579479, -0.0000271474, 0.9999881997],
];

/** Turns a direction by the three equatorial angles of precession, given in arcseconds. */
function precess({ ra, dec }: RaDec, zeta: number, z: number, theta: number): RaDec {
  const [x, y, north] = toVector({ ra: ra + zeta * ARCSECOND, dec });
  const [cos, sin] = [Math.cos(theta * ARCSECOND), Math.sin(theta * ARCSECOND)];
  const turned = toRaDec([cos * x - sin * north, y, sin * x + cos * north]);
  return { ra: turned.ra + z * ARCSECOND, dec: turned.dec };
}

/** Newcomb's precession to B1950, then the change of catalogue. */
function fromFk4(direction: RaDec, year: number): RaDec {
  const [start, t] = [(year - 1900) / 100, (1950 - year) / 100];
  const zeta = (2304.25 + 1.396 * start + (0.302 + 0.018 * t) * t) * t;
  const theta = (2004.682 - 0.853 * start - (0.426 + 0.042 * t) * t) * t;
  const b1950 = toVector(precess(direction, zeta, zeta + 0.791 * t * t, theta));
  const [x, y, z] = FK4_TO_FK5.map((row) =>
    row.reduce((sum, entry, axis) => sum + entry * (b1950[axis] - E_TERMS[axis]), 0),
  );
  return toRaDec([x, y, z]);
}

/** The same direction in GCRF axes, rad. Good to 0.5″ from FK4. */
export function meanPlaceToGcrf(direction: RaDec, equinox: Equinox, epoch: Epoch): RaDec {
  if (equinox === 'date') return raDecToGcrf(direction, 'MOD', epoch);
  if (equinox === 2050) return raDecToGcrf(direction, 'MOD', Epoch.J2000.plus(50 * JULIAN_YEAR));
  return raDecToGcrf(equinox === 2000 ? direction : fromFk4(direction, equinox), 'EME2000', epoch);
}

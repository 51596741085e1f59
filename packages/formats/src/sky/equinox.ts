import { ARCSECOND, type Epoch, type Vec3 } from '@iod/astro';
import { type RaDec, raDecToGcrf, toRaDec, toVector } from './frames.js';

/** A star catalogue's mean equator and equinox: Besselian (FK4) before 1984, Julian (FK5) since. */
export type Equinox = 1855 | 1875 | 1900 | 1950 | 2000 | 2050 | 'date';

// FK4 at B1950 to FK5 at J2000, and the elliptic aberration that FK4 positions include, as tabulated in ERFA.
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

/** The IAU 1976 precession, undone from `t` Julian centuries after J2000. */
function fromFk5(direction: RaDec, t: number): RaDec {
  const zeta = (2306.2181 + (0.30188 + 0.017998 * t) * t) * t;
  const z = (2306.2181 + (1.09468 + 0.018203 * t) * t) * t;
  const theta = (2004.3109 - (0.42665 + 0.041833 * t) * t) * t;
  return precess(direction, -z, -zeta, -theta);
}

/** The same direction in GCRF axes, rad. Good to 0.5″ from FK4 and 0.2″ from FK5. */
export function meanPlaceToGcrf(direction: RaDec, equinox: Equinox, epoch: Epoch): RaDec {
  const year = equinox === 'date' ? 2000 + (epoch.toModifiedJulianDate('TT') - 51544.5) / 365.25 : equinox;
  const isFk4 = equinox !== 'date' && equinox < 2000;
  const j2000 = isFk4 ? fromFk4(direction, year) : fromFk5(direction, (year - 2000) / 100);
  return raDecToGcrf(j2000, 'EME2000', epoch);
}

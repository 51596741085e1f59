/** Earth's gravitational parameter, km³/s² (WGS84). */
export const EARTH_MU = 398600.4418;

/** Earth's equatorial radius, km (WGS84). */
export const EARTH_RADIUS = 6378.137;

/** Flattening of the WGS84 ellipsoid. */
export const EARTH_FLATTENING = 1 / 298.257223563;

/** Earth's unnormalised second zonal harmonic (EGM96). */
export const EARTH_J2 = 1.0826266835531513e-3;

/** Rate of the Earth rotation angle, rad/s (IAU 2000). */
export const EARTH_ROTATION_RATE = (2 * Math.PI * 1.0027378119113546) / 86400;

/** Speed of light, km/s. */
export const SPEED_OF_LIGHT = 299792.458;

/** One degree, rad. */
export const DEGREE = Math.PI / 180;

/** One second of arc, rad. */
export const ARCSECOND = DEGREE / 3600;

export const TWO_PI = 2 * Math.PI;
export const SECONDS_PER_DAY = 86400;

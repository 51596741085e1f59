import { DEGREE } from '../constants.js';
import { rotate } from '../geometry/rotation.js';
import type { Vec3 } from '../geometry/vector.js';
import type { Epoch } from '../time/epoch.js';
import { ECLIPTIC_TO_GCRF, julianCenturies } from './precession-nutation.js';

/** km. */
export const ASTRONOMICAL_UNIT = 149_597_870.7;
/** The general precession in longitude, degrees a century. */
const PRECESSION = 1.39697;

/** The Sun from the centre of the Earth, km, in the GCRF. The almanacs' short series, good to about 0.01°. */
export function sunPosition(epoch: Epoch): Vec3 {
  const t = julianCenturies(epoch);
  const anomaly = (357.52772 + 35999.05034 * t) * DEGREE;
  const centre = 1.914666 * Math.sin(anomaly) + 0.019995 * Math.sin(2 * anomaly);
  const longitude = (280.46 + (36000.77 - PRECESSION) * t + centre) * DEGREE;
  const distance =
    ASTRONOMICAL_UNIT * (1.000141 - 0.016709 * Math.cos(anomaly) - 0.00014 * Math.cos(2 * anomaly));
  return rotate(ECLIPTIC_TO_GCRF, [distance * Math.cos(longitude), distance * Math.sin(longitude), 0]);
}

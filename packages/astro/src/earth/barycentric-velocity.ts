import { rotate } from '../geometry/rotation.js';
import { mapVector, type Vec3 } from '../geometry/vector.js';
import type { Epoch } from '../time/epoch.js';
import { ECLIPTIC_TO_GCRF, julianCenturies } from './precession-nutation.js';

/** Amplitude (km/s), power of t, phase (rad) and frequency (rad a century) of −A tⁿ sin(φ + ωt). */
type Term = readonly [number, number, number, number];

// Along the ecliptic axes of J2000: the terms over 0.9 m/s in the time derivative of the simplified
// VSOP2000 series, with the figures as tabulated in ERFA.
const SERIES: Vec3<readonly Term[]> = [
  [
    [29.77965, 0, 1.753485, 628.30759],
    [0.49756, 0, 1.710344, 1256.61517],
    [0.01245, 0, 3.741074, 52.9691],
    [0.01239, 0, 0.668751, 8399.68473],
    [0.00935, 0, 1.667225, 1884.92276],
    [0.00307, 1, 6.002665, 1256.61517],
    [0.00275, 0, 4.016012, 21.32991],
  ],
  [
    [29.78152, 0, 0.182658, 628.30759],
    [0.49758, 0, 0.139528, 1256.61517],
    [0.01244, 0, 2.170467, 52.9691],
    [0.01239, 0, 5.38114, 8399.68473],
    [0.00935, 0, 0.096414, 1884.92276],
    [0.00307, 1, 4.431807, 1256.61517],
    [0.00275, 0, 2.444434, 21.32991],
  ],
  [
    [0.00679, 1, 3.413716, 628.30759],
    [0.00112, 0, 3.198702, 8433.46616],
  ],
];

/** The Earth's velocity about the barycentre of the solar system, km/s, in GCRF axes. */
export function earthBarycentricVelocity(epoch: Epoch): Vec3 {
  const t = julianCenturies(epoch);
  const ecliptic = mapVector(SERIES, (terms) =>
    terms.reduce(
      (sum, [amplitude, power, phase, rate]) => sum - amplitude * t ** power * Math.sin(phase + rate * t),
      0,
    ),
  );
  return rotate(ECLIPTIC_TO_GCRF, ecliptic);
}

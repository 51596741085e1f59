import { DEGREE } from '../constants.js';
import { eclipticOfDateToGcrf, julianCenturies } from '../earth/precession-nutation.js';
import { rotate } from '../geometry/rotation.js';
import type { Vec3 } from '../geometry/vector.js';
import type { Epoch } from '../time/epoch.js';

// The larger terms of Meeus's series, with the figures as tabulated in ERFA.
// The arguments D, M, M′ and F, in degrees against Julian centuries of TT.
const ARGUMENTS = [
  [297.8501921, 445267.1114034, -0.0018819],
  [357.5291092, 35999.0502909, -0.0001536],
  [134.9633964, 477198.8675055, 0.0087414],
  [93.272095, 483202.0175233, -0.0036539],
];
const MEAN_LONGITUDE = [218.31665436, 481267.88123421, -0.0015786];
const MEAN_DISTANCE = 385000.56;

// Multiples of the arguments, then the sine's amplitude in longitude (degrees) and the cosine's in distance (km).
// prettier-ignore
const IN_PLANE = [
  [0, 0, 1, 0, 6.288774, -20905.355], [2, 0, -1, 0, 1.274027, -3699.111], [2, 0, 0, 0, 0.658314, -2955.968],
  [0, 0, 2, 0, 0.213618, -569.925], [0, 1, 0, 0, -0.185116, 48.888], [0, 0, 0, 2, -0.114332, -3.149],
  [2, 0, -2, 0, 0.058793, 246.158], [2, -1, -1, 0, 0.057066, -152.138], [2, 0, 1, 0, 0.053322, -170.733],
  [2, -1, 0, 0, 0.045758, -204.586], [0, 1, -1, 0, -0.040923, -129.62], [1, 0, 0, 0, -0.03472, 108.743],
  [0, 1, 1, 0, -0.030383, 104.755], [2, 0, 0, -2, 0.015327, 10.321], [0, 0, 1, 2, -0.012528, 0],
  [0, 0, 1, -2, 0.01098, 79.661], [4, 0, -1, 0, 0.010675, -34.782], [0, 0, 3, 0, 0.010034, -23.21],
  [4, 0, -2, 0, 0.008548, -21.636], [2, 1, -1, 0, -0.007888, 24.208], [2, 1, 0, 0, -0.006766, 30.824],
  [1, 0, -1, 0, -0.005163, -8.379], [1, 1, 0, 0, 0.004987, -16.675], [2, -1, 1, 0, 0.004036, -12.831],
  [2, 0, 2, 0, 0.003994, -10.445], [4, 0, 0, 0, 0.003861, -11.65], [2, 0, -3, 0, 0.003665, 14.403],
];

// The same, then the sine's amplitude in latitude (degrees).
// prettier-ignore
const ACROSS_PLANE = [
  [0, 0, 0, 1, 5.128122], [0, 0, 1, 1, 0.280602], [0, 0, 1, -1, 0.277693], [2, 0, 0, -1, 0.173237],
  [2, 0, -1, 1, 0.055413], [2, 0, -1, -1, 0.046271], [2, 0, 0, 1, 0.032573], [0, 0, 2, 1, 0.017198],
  [2, 0, 1, -1, 0.009266], [0, 0, 2, -1, 0.008822], [2, -1, 0, -1, 0.008216], [2, 0, -2, -1, 0.004324],
  [2, 0, 1, 1, 0.0042], [2, 1, 0, -1, -0.003359],
];

/** The Moon from the centre of the Earth, km, in the GCRF. Good to about 0.02°. */
export function moonPosition(epoch: Epoch): Vec3 {
  const t = julianCenturies(epoch);
  const atDate = ([a, b, c]: number[]): number => (a + (b + c * t) * t) * DEGREE;
  const angles = ARGUMENTS.map(atDate);
  const series = (rows: number[][], column: number, wave: (angle: number) => number): number =>
    rows.reduce(
      (sum, row) => sum + row[column] * wave(angles.reduce((x, angle, k) => x + row[k] * angle, 0)),
      0,
    );
  const longitude = atDate(MEAN_LONGITUDE) + series(IN_PLANE, 4, Math.sin) * DEGREE;
  const latitude = series(ACROSS_PLANE, 4, Math.sin) * DEGREE;
  const distance = MEAN_DISTANCE + series(IN_PLANE, 5, Math.cos);
  const along = distance * Math.cos(latitude);
  return rotate(eclipticOfDateToGcrf(t), [
    along * Math.cos(longitude),
    along * Math.sin(longitude),
    distance * Math.sin(latitude),
  ]);
}

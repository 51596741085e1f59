import { EARTH_RADIUS } from '../constants.js';
import type { Vec3 } from '../geometry/vector.js';

/** km. */
const SUN_RADIUS = 695_700;

/** The share of the Sun's disc that a spherical Earth leaves in view, from geocentric positions in km. */
export function sunlitShare([x, y, z]: Vec3, sun: Vec3): number {
  const [dx, dy, dz] = [sun[0] - x, sun[1] - y, sun[2] - z];
  const [toSun, toEarth] = [Math.sqrt(dx * dx + dy * dy + dz * dz), Math.sqrt(x * x + y * y + z * z)];
  // The radii of the two discs and the distance of their centres, as angles.
  const a = Math.asin(Math.min(1, SUN_RADIUS / toSun));
  const b = Math.asin(Math.min(1, EARTH_RADIUS / toEarth));
  const c = clampedAcos(-(x * dx + y * dy + z * dz) / (toSun * toEarth));
  if (c >= a + b) return 1;
  if (c <= Math.abs(a - b)) return Math.max(0, 1 - (b / a) ** 2);
  const toChord = (c * c + a * a - b * b) / (2 * c);
  return 1 - (segment(a, toChord) + segment(b, c - toChord)) / (Math.PI * a * a);
}

/** The area of a disc beyond a chord at this distance from its centre. */
function segment(radius: number, distance: number): number {
  const angle = clampedAcos(distance / radius);
  return radius * radius * (angle - Math.sin(2 * angle) / 2);
}

function clampedAcos(cosine: number): number {
  return Math.acos(Math.max(-1, Math.min(1, cosine)));
}

import { cross, dot, realVector, vectorValue, type Observer, type Vec3 } from '@iod/astro';
import { rotate } from '@iod/astro/internal';
import { real, type Scalar } from '@iod/da';

/** An azimuth and an elevation, rad. */
export interface Pointing<T = number> {
  /** From north through east, rad. */
  readonly az: T;
  /** Above the horizon, rad. */
  readonly el: T;
}

/**
 * A GCRF vector along the axes of the paper's OBS frame (16): x is level and to the right of the line of sight,
 * y is down across it, and z is along it.
 */
export function toObsFrame(vector: Vec3, pointing: Pointing, observer: Observer): Vec3 {
  const { az, el } = pointing;
  return vectorValue(obsComponents(realVector(vector), { az: real(az), el: real(el) }, observer));
}

export function obsComponents<T extends Scalar<T>>(
  vector: Vec3<T>,
  { az, el }: Pointing<T>,
  { horizon }: Observer,
): Vec3<T> {
  const [[sinAz, cosAz], [sinEl, cosEl]] = [az.sincos(), el.sincos()];
  const x: Vec3<T> = [cosAz, sinAz.neg(), az.constant(0)];
  const z: Vec3<T> = [sinAz.mul(cosEl), cosAz.mul(cosEl), sinEl];
  const enz = rotate(horizon, vector);
  return [dot(enz, x), dot(enz, cross(z, x)), dot(enz, z)];
}

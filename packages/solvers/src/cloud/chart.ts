import { add, scale, stateValue, type Matrix3, type State, type Vec3 } from '@iod/astro';
import { real, type Scalar } from '@iod/da';
import { difference, times } from '../numerics/matrices.js';

/**
 * Coordinates for the orbits along a line of sight. With (x, y, z) the offset from `origin` in `axes`, whose last
 * row is the line of sight, they are x/z, y/z, ẋ/z, ẏ/z (s⁻¹), ż (km/s) and ln(z/km). A short arc fixes the first
 * four, the *sky* coordinates, and they are nearly linear in the measurements. The chart has no fold.
 * @hidden
 */
export interface SightChart {
  readonly origin: State;
  readonly axes: Matrix3;
}

/** The state at these coordinates. @hidden */
export function chartState<T extends Scalar<T>>({ origin, axes }: SightChart, at: readonly T[]): State<T> {
  const range = at[5].exp();
  const placed = (x: T, y: T, z: T, from: Vec3): Vec3<T> =>
    add(add(scale(axes[0], x.mul(range)), scale(axes[1], y.mul(range))), add(scale(axes[2], z), from));
  return {
    position: placed(at[0], at[1], range, origin.position),
    velocity: placed(at[2], at[3], at[4], origin.velocity),
  };
}

/** The same in floats. @hidden */
export function stateOnChart(chart: SightChart, at: readonly number[]): State {
  return stateValue(chartState(chart, at.map(real)));
}

/** The coordinates of a state, or undefined if it is behind the observer. @hidden */
export function chartCoordinates({ origin, axes }: SightChart, state: State): number[] | undefined {
  const [x, y, z] = times(axes, difference(state.position, origin.position));
  const [vx, vy, vz] = times(axes, difference(state.velocity, origin.velocity));
  return z > 0 ? [x / z, y / z, vx / z, vy / z, vz, Math.log(z)] : undefined;
}

/**
 * The logarithm of the Cartesian volume that a unit of the chart holds at this log range, z⁵, times the size of a
 * Gaussian in the sky coordinates whose precision has this triangular root.
 * @hidden
 */
export function logVolume(logRange: number, root: readonly (readonly number[])[]): number {
  return 5 * logRange - Math.log(Math.abs(root[0][0] * root[1][1] * root[2][2] * root[3][3]));
}

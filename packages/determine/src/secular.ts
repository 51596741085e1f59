import {
  add,
  cross,
  dot,
  EARTH_J2,
  EARTH_MU,
  EARTH_RADIUS,
  inverseSemiMajorAxis,
  norm,
  propagateKepler,
  scale,
  unit,
  type State,
  type Vec3,
} from '@iod/astro';
import { squaredNorm, constantVector } from '@iod/astro/internal';
import type { Scalar } from '@iod/da';

/** An ellipse that turns under J2, without the wobbles within a revolution, which are some km in a low orbit. */
export interface SecularOrbit<T> {
  /** Of the mean anomaly, rad/s. */
  readonly rate: T;
  at(seconds: number): State<T>;
}

/** Undefined unless the orbit is closed. `j2` is 0 for two-body motion. */
export function secularOrbit<T extends Scalar<T>>(
  state: State<T>,
  pole: Vec3,
  j2 = EARTH_J2,
): SecularOrbit<T> | undefined {
  const osculating = inverseSemiMajorAxis(state);
  const momentum = cross(state.position, state.velocity);
  const p = squaredNorm(momentum).div(EARTH_MU);
  if (!(osculating.value > 0 && p.value > 0)) return undefined;
  const [normal, radius] = [unit(momentum), norm(state.position)];
  const [cosine, sinLatitude] = [dot(normal, pole), dot(state.position, pole).div(radius)];
  const [eta, shape] = [p.mul(osculating).sqrt(), cosine.square().mul(1.5).sub(0.5)];
  // The energy is constant, and gives the mean semi-major axis.
  const oblateness = j2 * EARTH_RADIUS ** 2;
  const potential = sinLatitude.square().mul(-3).add(1).div(radius.pow(3));
  const meanPotential = shape.mul(osculating.div(eta).pow(3));
  const inverse = osculating.add(potential.sub(meanPotential).mul(oblateness));
  if (!(inverse.value > 0)) return undefined;
  const motionOf = (inverseAxis: T): T => inverseAxis.pow(3).mul(EARTH_MU).sqrt();
  const drift = motionOf(inverse)
    .mul(1.5 * oblateness)
    .div(p.square());
  const rate = motionOf(inverse).add(drift.mul(eta).mul(shape));
  const pace = rate.div(motionOf(osculating));
  const [perigeeRate, nodeRate] = [drift.mul(cosine.square().mul(2.5).sub(0.5)), drift.mul(cosine).neg()];
  const axis = constantVector(pole, rate);
  const at = (seconds: number): State<T> => {
    if (seconds === 0) return state;
    const { position, velocity } = propagateKepler(state, pace.mul(seconds));
    const [inPlane, aboutPole] = [
      turning(normal, perigeeRate.mul(seconds)),
      turning(axis, nodeRate.mul(seconds)),
    ];
    return { position: aboutPole(inPlane(position)), velocity: aboutPole(inPlane(velocity)) };
  };
  return { rate, at };
}

/** Rodrigues' formula. */
function turning<T extends Scalar<T>>(axis: Vec3<T>, angle: T): (vector: Vec3<T>) => Vec3<T> {
  const [sine, cosine] = angle.sincos();
  const versine = cosine.neg().add(1);
  return (vector) =>
    add(
      add(scale(vector, cosine), scale(cross(axis, vector), sine)),
      scale(axis, dot(axis, vector).mul(versine)),
    );
}

import {
  convertAnomaly,
  cross,
  dot,
  EARTH_MU,
  norm,
  propagateKepler,
  scale,
  unit,
  type State,
  type Vec3,
} from '@iod/astro';
import type { Real } from '@iod/da';
import { conicVelocity } from '../positions/gibbs.js';
import { searchRanges, type Equations, type RangeSearchOptions, type SightedOrbit } from './range-search.js';
import { fixAlong, type Sightline } from './sightline.js';

const TURN = 2 * Math.PI;
// On a shorter arc (s) the times are far more sensitive than the angles, and so is their round-off.
const LONG_ARC = 1e4;

/**
 * The double-r method: the two-body orbits through three sightlines. Two trial distances fix a plane, the plane
 * cuts the remaining line, and the conic through the three points must take the observed times. It searches as
 * `gooding` does, but finds nothing if the middle site is in the plane of the orbit. Throws `SolveError` for bad input.
 */
export function doubleR(sightlines: readonly Sightline[], options: RangeSearchOptions = {}): SightedOrbit[] {
  return searchRanges(sightlines, options, timeEquations);
}

/** The logarithms of the computed over the observed times of flight, before and after the middle. */
const timeEquations: Equations = ([first, middle, last], { direction, revolutions, branch }, options) => {
  // Three points leave no choice between Lambert's two branches.
  if (branch === 'high-energy') return undefined;
  const weight = Math.min(1, (last.seconds - first.seconds) / LONG_ARC) ** 2;
  return (ranges) => {
    const [from, to] = [fixAlong(first, ranges[0], options), fixAlong(last, ranges[1], options)];
    const pole = scale(unit(cross(from.position, to.position)), direction === 'long-way' ? -1 : 1);
    const range = -dot(pole, middle.site).value / dot(pole, middle.sight).value;
    if (!(range > 0 && range < Infinity)) return undefined;
    const { position, lightTime } = fixAlong(middle, range, options);
    const inOrder = conicVelocity([from.position, position, to.position]);
    if (!inOrder) return undefined;
    const state = {
      position,
      velocity: scale(inOrder, Math.sign(dot(cross(position, inOrder), pole).value)),
    };

    const observed = [
      middle.seconds - first.seconds - lightTime.value + from.lightTime.value,
      last.seconds - middle.seconds - to.lightTime.value + lightTime.value,
    ];
    const angles = [swept(from.position, position, pole), swept(position, to.position, pole)];
    const whole = revolutions - Math.floor((angles[0] + angles[1]) / TURN);
    const miss = flightTimes(state, angles, whole, observed[0] / (observed[0] + observed[1]))?.map(
      (time, n) => weight * Math.log(time / observed[n]),
    );
    return miss?.every(Number.isFinite)
      ? { miss, state: () => propagateKepler(state, lightTime) }
      : undefined;
  };
};

/** The angle about the pole from one position on to another, 0 to 2π. */
function swept(from: Vec3<Real>, to: Vec3<Real>, pole: Vec3<Real>): number {
  const angle = Math.atan2(dot(cross(from, to), pole).value, dot(from, to).value);
  return angle < 0 ? angle + TURN : angle;
}

/**
 * The seconds taken over an angle before the state and one after it, with `whole` more revolutions. Those are dealt
 * out so that the first leg has as nearly as possible this share of the time.
 */
function flightTimes(
  { position, velocity }: State<Real>,
  [before, after]: readonly number[],
  whole: number,
  share: number,
): number[] | undefined {
  const [radius, momentum] = [norm(position).value, norm(cross(position, velocity)).value];
  const p = momentum ** 2 / EARTH_MU;
  const [eCos, eSin] = [p / radius - 1, (momentum * dot(position, velocity).value) / (radius * EARTH_MU)];
  const [e, nu] = [Math.hypot(eCos, eSin), Math.atan2(eSin, eCos)];
  const anomalies = [nu - before, nu, nu + after];
  const canFly = e < 1 || (whole === 0 && anomalies.every((angle) => Math.abs(angle) < Math.acos(-1 / e)));
  if (whole < 0 || !canFly) return undefined;
  const mean = anomalies.map((angle) => convertAnomaly(angle, { from: 'true', to: 'mean', e }));
  const [early, late] = [mean[1] - mean[0], mean[2] - mean[1]];
  const wanted = (share * (early + late + whole * TURN) - early) / TURN;
  const turns = Math.max(0, Math.min(whole, Math.round(wanted)));
  const meanMotion = Math.sqrt(EARTH_MU * Math.abs((1 - e * e) / p) ** 3);
  return [(early + turns * TURN) / meanMotion, (late + (whole - turns) * TURN) / meanMotion];
}

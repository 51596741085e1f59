import type { Scalar } from '@iod/da';
import { SPEED_OF_LIGHT } from '../constants.js';
import { TrackError } from '../errors.js';
import { checkedRealState, fieldValues, isPlainState } from '../geometry/floats.js';
import type { State } from '../geometry/state.js';
import { dot, norm, squaredNorm, subtract, type Vec3 } from '../geometry/vector.js';
import { checkPositive } from '../orbits/checks.js';
import { MEASUREMENT_KINDS, type MeasurementKind } from '../tracks/track.js';
import { azElOf, raDecOf } from './angles.js';
import { earlier, orbitMotion, siteMotion, type Motion } from './motion.js';
import type { Observer } from './observer.js';

/** The object's motion and a site's, each at its own end of a signal's path. */
interface Leg<T> {
  readonly object: Motion<T>;
  readonly site: Motion<T | number>;
}

const RANGE_DERIVATIVES: readonly MeasurementKind[] = ['range', 'rangeRate', 'rangeAccel', 'rangeJerk'];

/**
 * What an observer measures of an object whose GCRF state at the observer's epoch is `state`.
 * The units are those of `Observation`; `ra` and `az` are in [0, 2π).
 */
export function predictMeasurements<K extends MeasurementKind>(
  state: State,
  observer: Observer,
  kinds: readonly K[],
): Record<K, number>;
export function predictMeasurements<K extends MeasurementKind, T extends Scalar<T>>(
  state: State<T>,
  observer: Observer,
  kinds: readonly K[],
): Record<K, T>;
export function predictMeasurements<K extends MeasurementKind, T extends Scalar<T>>(
  state: State | State<T>,
  observer: Observer,
  kinds: readonly K[],
): Record<K, number | T> {
  if (isPlainState(state)) return fieldValues(predictMeasurements(checkedRealState(state), observer, kinds));
  const wants = (kind: MeasurementKind): boolean => kinds.includes(kind as K);
  const order = RANGE_DERIVATIVES.findLastIndex(wants);
  const down = downlink(state, observer, order);
  const sight = subtract(down.object[0], down.site[0]);
  checkPositive(squaredNorm(sight), 'A measurement', 'distance from the site');

  const all: Partial<Record<MeasurementKind, T>> = {};
  if (wants('ra') || wants('dec')) [all.ra, all.dec] = raDecOf(sight, observer);
  if (wants('az') || wants('el')) [all.az, all.el] = azElOf(sight, observer);
  if (order >= 0)
    [all.range, all.rangeRate, all.rangeAccel, all.rangeJerk] = pathDerivatives(down, observer, order);

  const predicted = {} as Record<K, T>;
  for (const kind of kinds) {
    if (!MEASUREMENT_KINDS.includes(kind))
      throw new TrackError(`A measurement is one of ${MEASUREMENT_KINDS.join(', ')}, not ${kind}`);
    predicted[kind] = all[kind] as T;
  }
  return predicted;
}

function downlink<T extends Scalar<T>>(state: State<T>, observer: Observer, order: number): Leg<T> {
  const site = siteMotion(observer.receiver);
  if (observer.corrections === 'none') return { object: orbitMotion(state, order), site };
  const motion = orbitMotion(state, Math.max(order + 1, 2));
  const delay = lightTime(subtract(state.position, site[0]), (guess) =>
    subtract(earlier(motion, guess) as Vec3<T>, site[0]),
  );
  const object = motion.slice(0, Math.max(order, 0) + 1).map((_, k) => earlier(motion, delay, k) as Vec3<T>);
  return { object, site };
}

function uplink<T extends Scalar<T>>(
  object: Motion<T>,
  transmitter: Motion<number>,
  downlinkDelay: T,
): Leg<T> {
  const pathAfter = (delay: T): Vec3<T> => subtract(object[0], earlier(transmitter, delay));
  const delay = lightTime(pathAfter(downlinkDelay), (guess) => pathAfter(downlinkDelay.add(guess)));
  return { object, site: object.map((_, k) => earlier(transmitter, downlinkDelay.add(delay), k)) };
}

/** Each pass gains a factor v/c, so the path that follows from the second is good to (v/c)³, 10⁻¹⁴. */
function lightTime<T extends Scalar<T>>(instantPath: Vec3<T>, pathAfter: (delay: T) => Vec3<T>): T {
  return norm(pathAfter(norm(instantPath).div(SPEED_OF_LIGHT))).div(SPEED_OF_LIGHT);
}

/** The length of the signal's path, and its derivatives with respect to the time of reception. */
function pathDerivatives<T extends Scalar<T>>(down: Leg<T>, observer: Observer, order: number): T[] {
  const instant = observer.corrections === 'none';
  const total = legDerivatives(down, order);
  // The moment at which the signal leaves a moving body does not advance quite as fast as the receiver's clock.
  if (!instant && order >= 1) total[1] = total[1].div(speedAlong(down, down.object[1]).add(1));
  if (!observer.transmitter) return total;

  const transmitter = siteMotion(observer.transmitter);
  const up = instant
    ? { object: down.object, site: transmitter }
    : uplink(down.object, transmitter, total[0].div(SPEED_OF_LIGHT));
  const extra = legDerivatives(up, order);
  if (!instant && order >= 1)
    extra[1] = extra[1].mul(total[1].div(SPEED_OF_LIGHT).sub(1)).div(speedAlong(up, up.site[1]).sub(1));
  return total.map((value, k) => value.add(extra[k]));
}

/** The part of a velocity that points from the site to the object, over the speed of light. */
function speedAlong<T extends Scalar<T>>({ object, site }: Leg<T>, velocity: Vec3<T | number>): T {
  const path = subtract(object[0], site[0]);
  return dot(path, velocity).div(norm(path).mul(SPEED_OF_LIGHT));
}

/** ρ and its derivatives up to `order`, from differentiating ρ² = d·d. */
function legDerivatives<T extends Scalar<T>>({ object, site }: Leg<T>, order: number): T[] {
  const d = object.slice(0, order + 1).map((derivative, k) => subtract(derivative, site[k]));
  const rho = [checkPositive(norm(d[0]), 'A measurement', 'distance from the site')];
  if (order >= 1) rho[1] = dot(d[0], d[1]).div(rho[0]);
  if (order >= 2) rho[2] = dot(d[0], d[2]).add(squaredNorm(d[1])).sub(rho[1].square()).div(rho[0]);
  if (order >= 3) rho[3] = dot(d[1], d[2]).sub(rho[1].mul(rho[2])).mul(3).add(dot(d[0], d[3])).div(rho[0]);
  return rho;
}

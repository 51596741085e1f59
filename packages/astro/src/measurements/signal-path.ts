import type { Scalar } from '@iod/da';
import { SPEED_OF_LIGHT } from '../constants.js';
import type { State } from '../geometry/state.js';
import { dot, norm, squaredNorm, subtract } from '../geometry/vector.js';
import { delayed, orbitMotion, siteMotion, type Motion } from './motion.js';
import type { ObserverOf } from './observer.js';

// All derivatives here are with respect to the time of reception.

/** Each pass gains a factor v/c, so the path that follows from the second is good to (v/c)³, about 10⁻¹⁴. */
const LIGHT_TIME_PASSES = 2;

/** Where the object was when the signal left it, and the derivatives of that up to `order`. */
export function seenMotion<T extends Scalar<T>>(
  state: State<T>,
  observer: ObserverOf<T | number>,
  order: number,
): Motion<T> {
  const instant = observer.corrections === 'none';
  // The highest derivative acts only through the square of the light time, so its J2 is below a micrometre.
  const motion = orbitMotion(state, instant ? order : order + 2, observer.pole, order + 1);
  const receiver = siteMotion(observer.receiver);
  let seen: Motion<T> = motion.slice(0, order + 1);
  for (let pass = 0; !instant && pass < LIGHT_TIME_PASSES; pass++) {
    seen = delayed(motion, lightTime(distance(seen, receiver))) as Motion<T>;
  }
  return seen;
}

/** The length of the signal's whole path (km), with as many derivatives as `seen` has. */
export function pathLength<T extends Scalar<T>>(seen: Motion<T>, observer: ObserverOf<T | number>): T[] {
  const downlink = distance(seen, siteMotion(observer.receiver));
  if (!observer.transmitter) return downlink;
  const bothLegs = (sender: Motion<T | number>): T[] =>
    distance(seen, sender).map((uplink, k) => uplink.add(downlink[k]));
  const transmitter = siteMotion(observer.transmitter);
  let path = bothLegs(transmitter);
  for (let pass = 0; observer.corrections !== 'none' && pass < LIGHT_TIME_PASSES; pass++) {
    path = bothLegs(delayed(transmitter, lightTime(path)));
  }
  return path;
}

function lightTime<T extends Scalar<T>>(path: readonly T[]): T[] {
  return path.map((length) => length.div(SPEED_OF_LIGHT));
}

/** ρ and its derivatives, from differentiating ρ² = d·d. */
function distance<T extends Scalar<T>>(object: Motion<T>, site: Motion<T | number>): T[] {
  const d = object.map((derivative, k) => subtract(derivative, site[k]));
  const rho = [norm(d[0])];
  if (d.length > 1) rho[1] = dot(d[0], d[1]).div(rho[0]);
  if (d.length > 2) rho[2] = dot(d[0], d[2]).add(squaredNorm(d[1])).sub(rho[1].square()).div(rho[0]);
  if (d.length > 3) rho[3] = dot(d[1], d[2]).sub(rho[1].mul(rho[2])).mul(3).add(dot(d[0], d[3])).div(rho[0]);
  return rho;
}

import { liftRoot, real, type Real, type Scalar } from '@iod/da';
import { TWO_PI } from '../constants.js';

// Kepler's equation in the universal anomaly χ, with Uₖ = χᵏ cₖ(αχ²) and cₖ the Stumpff functions.
// Times are multiplied by √μ.

/** Where an arc starts: r₀, σ₀ = r₀·v₀/√μ and α = 1/a. */
export interface ArcStart<T> {
  readonly radius: T;
  readonly sigma: T;
  readonly alpha: T;
}

/** Where it ends: the universal functions U₁ and U₂, the time taken, and the radius, which is d(time)/dχ. */
export interface ArcEnd<T> {
  readonly u1: T;
  readonly u2: T;
  readonly time: T;
  readonly radius: T;
}

/** Bisection alone would need about 50; this only bounds the loop. */
const MAX_ITERATIONS = 200;

export function arcEnd<T extends Scalar<T>>({ radius, sigma, alpha }: ArcStart<T>, chi: T): ArcEnd<T> {
  const chi2 = chi.square();
  const z = alpha.mul(chi2);
  const u2 = chi2.mul(z.stumpff(2));
  const u3 = chi2.mul(chi).mul(z.stumpff(3));
  const u1 = chi.sub(alpha.mul(u3));
  const u0 = alpha.mul(u2).neg().add(1);
  return {
    u1,
    u2,
    time: radius.mul(u1).add(sigma.mul(u2)).add(u3),
    radius: radius.mul(u0).add(sigma.mul(u1)).add(u2),
  };
}

/** χ after `time`, which on an ellipse must be less than a period. */
export function universalAnomaly<T extends Scalar<T>>(start: ArcStart<T>, time: T): T {
  // Going back in time is going forward with the velocity reversed.
  const sign = time.value < 0 ? -1 : 1;
  const forward = {
    radius: real(start.radius.value),
    sigma: real(sign * start.sigma.value),
    alpha: real(start.alpha.value),
  };
  const root = sign * solveForward(forward, Math.abs(time.value));
  return liftRoot(time.constant(root), (chi) => {
    const end = arcEnd(start, chi);
    return chi.sub(end.time.sub(time).div(end.radius));
  });
}

/** Newton's method inside a bracket, which is halved whenever Newton leaves it or slows down. */
function solveForward(start: ArcStart<Real>, time: number): number {
  let low = 0;
  let high = anomalyCeiling(start.alpha.value, time);
  let chi = Math.min(time / start.radius.value, high);
  let lastStep = Infinity;
  for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
    const end = arcEnd(start, real(chi));
    const step = (time - end.time.value) / end.radius.value;
    if (Math.abs(step) <= 1e-12 * chi) return chi + step;
    // An overflow gives NaN, and counts as too far.
    if (end.time.value < time) low = chi;
    else high = chi;
    const newtonHelps = chi + step > low && chi + step < high && Math.abs(step) < lastStep / 2;
    const next = newtonHelps ? chi + step : (low + high) / 2;
    if (next === chi) break;
    lastStep = Math.abs(next - chi);
    chi = next;
  }
  return chi;
}

/** No arc sweeps χ faster than a straight fall centred on perigee, whose time is 2 U₃(χ/2). */
function anomalyCeiling(alpha: number, time: number): number {
  const beta = Math.sqrt(Math.abs(alpha));
  // Within a revolution c₃ ≥ 1/π², so the time is at least χ³/40.
  const cubic = Math.cbrt(40 * time);
  if (alpha >= 0) return Math.min(cubic, TWO_PI / beta);
  return Math.min(cubic, (2 / beta) * Math.asinh((time * beta ** 3 + beta * cubic) / 2));
}

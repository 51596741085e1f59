// Lambert's time equation in Gauss's variable x:  √(2μ) t = √y (y X(x) / 2 + 2k),  y = y₀ + 4k x,
// with k = √(r₁r₂) cos(θ/2) and y₀ = r₁ + r₂ − 2k. No term is singular at θ = 0 or 180°.

import { liftRoot, real, type Real, type Scalar } from '@iod/da';
import { bracketedRoot, type Tangent } from '../numerics/roots.js';
import { gaussSeries, gaussSlopeSeries } from './gauss-function.js';

/** Which of the two orbits with the same whole revolutions: the smaller semi-major axis or the larger. */
export type LambertBranch = 'low-energy' | 'high-energy';

export interface TimeEquation<T> {
  readonly k: T;
  readonly y0: T;
  /** √(2μ) t. */
  readonly time: T;
  readonly revolutions: number;
}

// A long-way hyperbola at this x is faster than light.
const FASTEST_X = -1e12;

/** The root x, or undefined if no orbit takes that time. */
export function solveTimeEquation<T extends Scalar<T>>(
  equation: TimeEquation<T>,
  branch: LambertBranch,
): T | undefined {
  const { k, y0, time, revolutions } = equation;
  const floats = { k: real(k.value), y0: real(y0.value), time: real(time.value), revolutions };
  const root = revolutions === 0 ? directRoot(floats) : windingRoot(floats, branch);
  if (root === undefined) return undefined;
  return liftRoot(k.constant(root), (x) => {
    const [flight, slope] = flightTime(equation, x);
    return x.sub(flight.sub(time).div(slope));
  });
}

export function yAt<T extends Scalar<T>>({ k, y0 }: TimeEquation<T>, x: T): T {
  return k.mul(x).mul(4).add(y0);
}

/** √(2μ) t at x, and its slope. */
function flightTime<T extends Scalar<T>>(equation: TimeEquation<T>, x: T): [T, T] {
  const { k, revolutions } = equation;
  const y = yAt(equation, x);
  const rootY = y.sqrt();
  const gauss = x.series((value, order) => gaussSeries(value, revolutions, order));
  const gaussSlope = x.series((value, order) => gaussSlopeSeries(value, revolutions, order));
  const halfYX = y.mul(gauss).mul(0.5);
  const twoK = k.mul(2);
  const slope = twoK.mul(halfYX.mul(3).add(twoK)).add(y.square().mul(gaussSlope).mul(0.5));
  return [rootY.mul(halfYX.add(twoK)), slope.div(rootY)];
}

/** In logarithms the equation is nearly straight, and its value is a relative error. */
function logMiss(equation: TimeEquation<Real>, x: number): Tangent {
  const [flight, slope] = flightTime(equation, real(x));
  return [Math.log(flight.value / equation.time.value), slope.value / flight.value];
}

function directRoot(equation: TimeEquation<Real>): number | undefined {
  const [k, y0, time] = [equation.k.value, equation.y0.value, equation.time.value];
  let negative = -1;
  while (k * negative * 4 + y0 > 0 && logMiss(equation, negative)[0] > 0) {
    negative *= 8;
    if (negative < FASTEST_X) return undefined;
  }
  if (k > 0) negative = Math.max(negative, -y0 / (4 * k));
  // On a short arc y is small, and t is 2k√y.
  const start = ((time / (2 * k)) ** 2 - y0) / (4 * k);
  return bracketedRoot((x) => logMiss(equation, x), { negative, positive: 1, start });
}

function windingRoot(equation: TimeEquation<Real>, branch: LambertBranch): number | undefined {
  // The least ellipse through both positions has a = s/2, with s half the triangle's perimeter.
  const [k, y0] = [equation.k.value, equation.y0.value];
  const s = (y0 + 2 * k + Math.sqrt(y0 * Math.max(0, y0 + 4 * k))) / 2;
  if (equation.time.value < Math.PI * equation.revolutions * s ** 1.5) return undefined;
  const quickest = quickestX(equation);
  if (quickest === undefined) return undefined;
  const [low, high] = [0, 1]
    .map((positive) => bracketedRoot((x) => logMiss(equation, x), { negative: quickest, positive }))
    .map((x) => ({ x, size: yAt(equation, real(x)).value / (x * (1 - x)) }))
    .sort((a, b) => a.size - b.size);
  return branch === 'low-energy' ? low.x : high.x;
}

/** An x between the two roots, found on the way down to the least time. */
function quickestX(equation: TimeEquation<Real>): number | undefined {
  for (let low = 0, high = 1; high - low > 1e-10;) {
    const x = (low + high) / 2;
    const [miss, slope] = logMiss(equation, x);
    if (miss <= 1e-15) return x;
    if (slope > 0) high = x;
    else low = x;
  }
  return undefined;
}

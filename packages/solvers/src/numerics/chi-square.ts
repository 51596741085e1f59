import { bracketedRoot } from './roots.js';

// The standard normal variable exceeds this once in 10,000 draws.
const RARE_NORMAL = 3.719;

/** The probability that six standard-normal variables lie outside the ball of this radius. */
export function outsideBall(radius: number): number {
  const half = radius ** 2 / 2;
  return half > 1000 ? 0 : Math.exp(-half) * (1 + half + half ** 2 / 2);
}

/** The radius of the ball that holds six standard-normal variables with this probability. */
export function ballRadius(confidence: number): number {
  return bracketedRoot(
    (radius) => {
      const tail = outsideBall(radius);
      const density = (radius ** 5 * Math.exp(-(radius ** 2) / 2)) / 8;
      return [Math.log1p(-confidence) - Math.log(tail), density / tail];
    },
    { negative: 0, positive: 12 },
  );
}

/** The χ² that chance exceeds once in 10,000 times (Wilson and Hilferty's approximation, slightly high). */
export function rareChiSquare(freedom: number): number {
  const variance = 2 / (9 * freedom);
  return freedom * (1 - variance + RARE_NORMAL * Math.sqrt(variance)) ** 3;
}

// Where on its ellipse an orbit would have to be to be seen in a pass, whatever the time says.

import { EARTH_MU, inverseSemiMajorAxis, type State } from '@iod/astro';
import { meanMotionOf, wrapAngle } from '@iod/astro/internal';
import { bracketedRoot, difference, rayOf, sumOfSquares, times } from '@iod/solvers/internal';
import { directedTimes } from '../starts/directed.js';
import type { Pass } from './pass.js';

/** How an orbit agrees with a pass once its phase is free. */
export interface Phasing {
  /** The mean anomaly to add, −π to π. */
  readonly lead: number;
  /** The angle by which it still misses, plus the relative error of its motion across the sky. */
  readonly miss: number;
}

const POINTS = 48;
const REFINEMENTS = 14;

/** @param state On an ellipse, at the pass's `from`. */
export function phasingOf(state: State, pass: Pass): Phasing {
  const rays = directedTimes(pass.problem).map(rayOf);
  if (rays.length === 0) return { lead: 0, miss: 0 };
  const ellipse = ellipseOf(state);
  const ray = rays[rays.length >> 1];
  const sightAt = (anomaly: number, site: readonly number[]): number[] => {
    const offset = difference(ellipse.positionAt(anomaly), site);
    const range = Math.sqrt(sumOfSquares(offset));
    return offset.map((x) => x / range);
  };
  const missAt = (anomaly: number): number => sumOfSquares(difference(sightAt(anomaly, ray.site), ray.sight));
  let step = (2 * Math.PI) / POINTS;
  let best = { anomaly: 0, miss: Infinity };
  const visit = (anomaly: number): void => {
    const miss = missAt(anomaly);
    if (miss < best.miss) best = { anomaly, miss };
  };
  for (let n = 0; n < POINTS; n++) visit(n * step);
  for (let n = 0; n < REFINEMENTS; n++) {
    step /= 2;
    [best.anomaly - step, best.anomaly + step].forEach(visit);
  }

  const mean = ellipse.meanOf(best.anomaly);
  const lead = wrapAngle(mean - ellipse.rate * (ray.seconds - pass.from));
  const [first, last] = [rays[0], rays[rays.length - 1]];
  const [before, after] = [first, last].map(({ seconds, site }) =>
    sightAt(ellipse.anomalyOf(mean + ellipse.rate * (seconds - ray.seconds)), site),
  );
  const [seen, expected] = [difference(last.sight, first.sight), difference(after, before)];
  const motion =
    Math.hypot(...difference(seen, expected)) / (Math.hypot(...seen) + Math.hypot(...expected)) || 0;
  return { lead, miss: Math.sqrt(best.miss) + motion };
}

/** Its anomalies count from the state, so a circle needs no perigee. */
interface Ellipse {
  readonly rate: number;
  positionAt(eccentricAnomaly: number): number[];
  meanOf(eccentricAnomaly: number): number;
  anomalyOf(meanAnomaly: number): number;
}

function ellipseOf(state: State): Ellipse {
  const { position, velocity } = state;
  const a = 1 / inverseSemiMajorAxis(state);
  const [radius, rate] = [Math.hypot(...position), meanMotionOf(a)];
  const [eCos, eSin] = [1 - radius / a, times([position], velocity)[0] / Math.sqrt(EARTH_MU * a)];
  const meanOf = (x: number): number => x - eCos * Math.sin(x) + eSin * (1 - Math.cos(x));
  return {
    rate,
    meanOf,
    positionAt: (x) => {
      const [f, g] = [1 - (a / radius) * (1 - Math.cos(x)), (meanOf(x) - x + Math.sin(x)) / rate];
      return position.map((component, n) => f * component + g * velocity[n]);
    },
    anomalyOf: (mean) =>
      bracketedRoot((x) => [meanOf(x) - mean, 1 - eCos * Math.cos(x) + eSin * Math.sin(x)], {
        negative: mean - 2,
        positive: mean + 2,
      }),
  };
}

import type { Epoch } from '@iod/astro';
import { bracket } from './bracket.js';

interface Sample {
  readonly epoch: Epoch;
  readonly value: number;
}

/** Producers differ in Doppler's sign, and may halve either the range or the Doppler of a two-way path. */
const FACTORS = [1, -1, 2, -2, 0.5, -0.5];
const FACTOR_TOLERANCE = 0.1;
const MIN_SQUARED_CORRELATION = 0.99;
const MIN_STEPS = 3;
/** Across a longer silence (s) the rates at its ends do not tell what the range did. */
const LONGEST_STEP = 300;

/** The integral of the rates up to a range's time, and that range. */
type Point = readonly [integral: number, range: number];

/** The points within each unbroken stretch of the rates. Both lists are in time order. */
function stretches(rates: readonly Sample[], ranges: readonly Sample[]): Point[][] {
  const found: Point[][] = [[]];
  let next = ranges.indexOf(bracket(ranges, rates[0].epoch)[0]);
  let integral = 0;
  for (let index = 1; index < rates.length; index++) {
    const [from, to] = [rates[index - 1], rates[index]];
    const step = to.epoch.secondsSince(from.epoch);
    if (step > LONGEST_STEP) found.push([]);
    if (step === 0 || step > LONGEST_STEP) continue;
    const area = (time: number): number =>
      time * (from.value + ((to.value - from.value) * time) / (2 * step));
    for (; next < ranges.length && ranges[next].epoch.secondsSince(to.epoch) <= 0; next++) {
      const time = ranges[next].epoch.secondsSince(from.epoch);
      if (time >= 0) found[found.length - 1].push([integral + area(time), ranges[next].value]);
    }
    integral += area(step);
  }
  return found.filter((points) => points.length > 1);
}

function centred(points: readonly Point[]): Point[] {
  const [meanX, meanY] = [0, 1].map(
    (axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length,
  );
  return points.map(([x, y]) => [x - meanX, y - meanY]);
}

/**
 * What to multiply the rates by to get the derivative of the ranges, both in time order. It is 1 unless the data
 * clearly show otherwise.
 */
export function dopplerFactor(rates: readonly Sample[], ranges: readonly Sample[]): number {
  if (rates.length < 2 || ranges.length <= MIN_STEPS) return 1;
  const parts = stretches(rates, ranges);
  const points = parts.flatMap(centred);
  if (points.length - parts.length < MIN_STEPS) return 1;
  const moment = (j: number, k: number): number =>
    points.reduce((sum, point) => sum + point[j] * point[k], 0);
  const [xx, xy, yy] = [moment(0, 0), moment(0, 1), moment(1, 1)];
  if (!(xy ** 2 > MIN_SQUARED_CORRELATION * xx * yy)) return 1;
  return FACTORS.find((factor) => Math.abs(xy / xx / factor - 1) < FACTOR_TOLERANCE) ?? 1;
}

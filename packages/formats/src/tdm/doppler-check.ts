import { chronological, type Sample } from './records.js';

/** Producers differ in Doppler's sign, and may halve either the range or the Doppler of a two-way path. */
const FACTORS = [1, -1, 2, -2, 0.5, -0.5];
const FACTOR_TOLERANCE = 0.1;
const MIN_SQUARED_CORRELATION = 0.99;
const MIN_POINTS = 4;

/** For each range within the span of the rates: the integral of the rates up to its time, and the range. */
function integralsAndRanges(rates: readonly Sample[], ranges: readonly Sample[]): [number, number][] {
  const points: [number, number][] = [];
  let next = ranges.findIndex(({ epoch }) => epoch.secondsSince(rates[0].epoch) >= 0);
  let integral = 0;
  for (let index = 1; next >= 0 && index < rates.length; index++) {
    const [from, to] = [rates[index - 1], rates[index]];
    const step = to.epoch.secondsSince(from.epoch);
    if (step === 0) continue;
    const area = (time: number): number =>
      time * (from.value + ((to.value - from.value) * time) / (2 * step));
    for (; next < ranges.length && ranges[next].epoch.secondsSince(to.epoch) <= 0; next++) {
      points.push([integral + area(ranges[next].epoch.secondsSince(from.epoch)), ranges[next].value]);
    }
    integral += area(step);
  }
  return points;
}

/** What to multiply the rates by to get the derivative of the ranges. It is 1 unless the data clearly show otherwise. */
export function dopplerFactor(rates: readonly Sample[], ranges: readonly Sample[]): number {
  const points = integralsAndRanges(chronological(rates), chronological(ranges));
  if (points.length < MIN_POINTS) return 1;
  const mean = (term: (x: number, y: number) => number): number =>
    points.reduce((sum, [x, y]) => sum + term(x, y), 0) / points.length;
  const [meanX, meanY] = [mean((x) => x), mean((_, y) => y)];
  const xx = mean((x) => (x - meanX) ** 2);
  const yy = mean((_, y) => (y - meanY) ** 2);
  const xy = mean((x, y) => (x - meanX) * (y - meanY));
  if (!(xy ** 2 > MIN_SQUARED_CORRELATION * xx * yy)) return 1;
  return FACTORS.find((factor) => Math.abs(xy / xx / factor - 1) < FACTOR_TOLERANCE) ?? 1;
}

import type { MeasurementKind, Noise } from '@iod/astro';
import { requireOption } from '@iod/solvers/internal';

/** For each independent source of white noise, what one sigma of it adds to each measurement, in its sigmas. */
export function whiteErrors(kinds: readonly MeasurementKind[], noise: Noise): number[][] {
  const { rateJerkCorrelation: correlation = 0 } = noise;
  requireOption(Math.abs(correlation) < 1, 'rateJerkCorrelation', 'above -1 and below 1', correlation);
  const jerkFrom: Partial<Record<MeasurementKind, number>> = {
    rangeRate: correlation,
    rangeJerk: Math.sqrt(1 - correlation ** 2),
  };
  return kinds.map((source) =>
    kinds.map((kind) => (kind === 'rangeJerk' ? (jerkFrom[source] ?? 0) : Number(kind === source))),
  );
}

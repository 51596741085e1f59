import { TrackError, type MeasurementKind, type Observation, type Observer } from '@iod/astro';
import { anglePair } from '@iod/solvers/internal';

/** The derivatives of range that the method needs. */
export const RATES = ['rangeRate', 'rangeAccel', 'rangeJerk'] as const;

/** Two angles, the range and its three derivatives, by name. */
export type Measured<T> = Readonly<
  Partial<Record<MeasurementKind, T>> & Record<'range' | (typeof RATES)[number], T>
>;

// km. A transmitter this near the receiver makes a path of twice the range, but for a small correction.
const LONGEST_BASELINE = 1;

/** The six measurements that the method uses, in the order of every list of values, if all are there. */
export function sixKinds(observation: Observation): readonly MeasurementKind[] | undefined {
  const angles = anglePair(observation);
  const radial = ['range', ...RATES] as const;
  return angles && radial.every((kind) => observation[kind] !== undefined)
    ? [...angles, ...radial]
    : undefined;
}

export function named<T>(kinds: readonly MeasurementKind[], values: readonly T[]): Measured<T> {
  const measured: Partial<Record<MeasurementKind, T>> = {};
  kinds.forEach((kind, n) => (measured[kind] = values[n]));
  return measured as Measured<T>;
}

export function isBistatic({ site, transmitter }: Observation): boolean {
  return transmitter !== undefined && isLong(site.itrfPosition, transmitter.itrfPosition);
}

export function requireOneSite({ receiver, transmitter, epoch }: Observer): void {
  if (transmitter && isLong(receiver.position, transmitter.position))
    throw new TrackError(bistaticFault(epoch));
}

export function bistaticFault(epoch: Observation['epoch']): string {
  return (
    `The kinematic method needs the transmitter within ${LONGEST_BASELINE} km of the receiver, ` +
    `and the observation at ${epoch} is bistatic`
  );
}

/** Whether this one observation fixes an orbit: two angles, range, rate, acceleration and jerk, from one site. */
export function hasKinematicMeasurements(observation: Observation): boolean {
  return sixKinds(observation) !== undefined && !isBistatic(observation);
}

function isLong(from: readonly number[], to: readonly number[]): boolean {
  return Math.hypot(from[0] - to[0], from[1] - to[1], from[2] - to[2]) > LONGEST_BASELINE;
}

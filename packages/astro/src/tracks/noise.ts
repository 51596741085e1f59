import type { Site } from '../earth/site.js';
import { IodError } from '../errors.js';
import { overridden } from './sensor.js';
import type { MeasurementKind, Observation } from './track.js';

/** Whether a sigma of right ascension or azimuth is an arc on the sky, or an error of the coordinate itself. */
export type AngleMeasure = 'sky' | 'coordinate';

/** White noise, 1σ, in the units of `Observation` (rad, km, km/s, km/s², km/s³). */
export interface Noise extends Readonly<Partial<Record<MeasurementKind, number>>> {
  /** The sigma of each of `ra`, `dec`, `az` and `el` that has none of its own, rad. */
  readonly angle?: number;
  /** Default `'sky'`: the coordinate's sigma is σ / cos(dec). */
  readonly raMeasure?: AngleMeasure;
  /** Default `'coordinate'`. With `'sky'` the coordinate's sigma is σ / cos(el). */
  readonly azMeasure?: AngleMeasure;
  /** The correlation of the errors of `rangeRate` and `rangeJerk` in one observation. Default 0. */
  readonly rateJerkCorrelation?: number;
}

/** 1σ of unknown errors that are constant over a track and independent between sites. One left out is zero. */
export interface Biases {
  /** Of each of the two angles, measured as the noise is, rad. */
  readonly angle?: number;
  /** Of the site's clock, s. */
  readonly time?: number;
  /** km. */
  readonly range?: number;
  /** km/s. */
  readonly rangeRate?: number;
}

/** A sigma that is needed is missing, or is not a positive number. */
export class NoiseError extends IodError {
  override readonly name: string = 'NoiseError';
  /** The measurement whose sigma is at fault. */
  readonly kind: MeasurementKind;

  constructor(kind: MeasurementKind, message: string) {
    super(message);
    this.kind = kind;
  }
}

/** The noise at a site: what its `sensor` gives, and otherwise the `general` one. */
export function noiseAt({ sensor }: Site, general: Noise): Noise {
  if (sensor?.noise?.angle === undefined) return overridden(general, sensor?.noise);
  return overridden(
    { ...general, ra: undefined, dec: undefined, az: undefined, el: undefined },
    sensor.noise,
  );
}

/**
 * The sigma of one measured coordinate, in its own unit: the site's own, or else that in `noise`.
 * Throws `NoiseError` if neither has one.
 */
export function measurementSigma(observation: Observation, kind: MeasurementKind, noise: Noise): number {
  const sigma = statedSigma(observation, kind, noise);
  if (sigma === undefined)
    throw new NoiseError(kind, `The track has ${kind} measurements, but no sigma is given for them`);
  if (!(Number.isFinite(sigma) && sigma > 0))
    throw new NoiseError(kind, `The sigma of ${kind} must be a positive number, not ${sigma}`);
  return sigma * coordinatePerError(observation, kind, noise);
}

/** What a unit of noise or bias adds to a coordinate: 1, unless it is that of `ra` or `az` on the sky. */
export function coordinatePerError(observation: Observation, kind: MeasurementKind, general: Noise): number {
  if (kind !== 'ra' && kind !== 'az') return 1;
  const noise = noiseAt(observation.site, general);
  const measure = kind === 'ra' ? (noise.raMeasure ?? 'sky') : (noise.azMeasure ?? 'coordinate');
  if (measure !== 'sky' && measure !== 'coordinate')
    throw new NoiseError(
      kind,
      `The sigma of ${kind} is measured on the sky or the coordinate, not ${measure}`,
    );
  return measure === 'sky' ? 1 / skyFactor(observation, kind) : 1;
}

/** The arc on the sky per unit of a coordinate: cos(dec) for ra, cos(el) for az, and otherwise 1. */
export function skyFactor(observation: Observation, kind: MeasurementKind): number {
  if (kind === 'ra') return Math.cos(observation.dec ?? 0);
  return kind === 'az' ? Math.cos(observation.el ?? 0) : 1;
}

/** The sigma given for a kind of measurement at an observation's site, as it was given, if one was. */
export function statedSigma(
  { site }: Pick<Observation, 'site'>,
  kind: MeasurementKind,
  general: Noise,
): number | undefined {
  const noise = noiseAt(site, general);
  const isAngle = kind === 'ra' || kind === 'dec' || kind === 'az' || kind === 'el';
  return noise[kind] ?? (isAngle ? noise.angle : undefined);
}

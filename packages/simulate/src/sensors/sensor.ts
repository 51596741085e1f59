import type { Biases, Corrections, MeasurementKind, Noise, Offsets, Refraction, Site } from '@iod/astro';

/**
 * What a sensor measures. `'optical'`: RA and Dec. The radars: azimuth and elevation, and then the range, the range
 * rate, or (`'coherent-radar'`) the range with its rate, acceleration and jerk.
 */
export type SensorKind = 'optical' | 'range-radar' | 'doppler-radar' | 'coherent-radar';

/** Where the receiver can see. Each limit is a pair, [from, to]. */
export interface FieldOfView {
  /** Clockwise from the first to the second, so [350, 10] looks north. Default: all round. */
  readonly azimuthDeg?: readonly [number, number];
  /** Default [10, 90]. */
  readonly elevationDeg?: readonly [number, number];
  /** From the receiver, km. Default: any. */
  readonly distance?: readonly [number, number];
}

/** Asks for a dark sky at the site and a target outside the Earth's shadow. */
export interface Lighting {
  /** The highest elevation of the Sun at which the sky is dark. Default −12. */
  readonly maxSunElevationDeg?: number;
}

/**
 * A sensor, as plain data. Only the kind and the site are needed; a field that is `undefined` gets its default.
 * Its errors have the meanings of a solve's options, and the site's own `sensor` overrides them as it does there.
 */
export interface SimulatedSensor {
  readonly kind: SensorKind;
  /** The receiver. */
  readonly site: Site;
  /** Makes a radar bistatic: ranges are then the sum of both legs, and the target must be above its horizon too. */
  readonly transmitter?: Site;
  /** Replaces the measurements of the kind. */
  readonly measures?: readonly MeasurementKind[];
  /** Default: the sky above 10°. */
  readonly field?: FieldOfView;
  /** Default: light does not matter. `{}` asks for it with the default darkness. */
  readonly lighting?: Lighting;
  /** Between samples, s. Default 5. */
  readonly step?: number;
  /** Passes with fewer samples are dropped. Default 3, or 1 for a coherent radar. */
  readonly minSamples?: number;
  /** The longest time from a track's first sample to its last, s. Default: the whole pass. */
  readonly maxArc?: number;
  /** Which part of a pass longer than `maxArc` is kept. Default `'start'`. */
  readonly arcPlacement?: 'start' | 'middle' | 'random';
  /** White noise. A measurement with no sigma is exact. */
  readonly noise?: Noise;
  /** Sigmas of constant errors, which are drawn anew for each track. */
  readonly biases?: Biases;
  /** Constant errors that are the same in every track. */
  readonly offsets?: Offsets;
  /** What the air adds to elevations. Default `'none'`. */
  readonly refraction?: Refraction;
  /** What the measurements include. Default `'light-time'`. */
  readonly corrections?: Corrections;
}

import { type Corrections, DEGREE, IodError, type Refraction, type Solution } from '@iod/astro';
import type { SkyDirection, SkyPrediction } from '@iod/determine';

const PREDICTION_FORMAT_VERSION = 1;

/** What holds for all the times of one track. */
export interface Viewing extends Pick<Solution, 'track' | 'status' | 'warnings'> {
  readonly site: string;
  readonly corrections: Corrections;
  readonly refraction: Refraction;
  /** The program's. */
  readonly version: string;
}

type Direction = Readonly<Record<'ra_deg' | 'dec_deg' | 'az_deg' | 'el_deg', number>>;

/** One track at one time, as a line of JSON has it. The other formats are made from this. */
export interface PredictionRecord extends Viewing, Direction {
  readonly time: string;
  readonly range_km: number;
  readonly range_rate_km_s: number;
  readonly above_horizon: boolean;
  readonly share_above_horizon: number;
  readonly sunlit: boolean;
  readonly sun_el_deg: number;
  readonly patch: {
    readonly confidence: number;
    readonly whole_sky: boolean;
    readonly length_deg: number;
    readonly width_deg: number;
    readonly radius_deg: number;
    readonly area_deg2: number;
    readonly range_km: readonly [number, number];
    readonly outline: readonly Direction[];
  };
  readonly format_version: number;
}

function inDegrees({ ra, dec, az, el }: SkyDirection): Direction {
  return { ra_deg: ra / DEGREE, dec_deg: dec / DEGREE, az_deg: az / DEGREE, el_deg: el / DEGREE };
}

export function recordOf(prediction: SkyPrediction, viewing: Viewing): PredictionRecord {
  const { track, status, site, warnings, ...settings } = viewing;
  const { patch } = prediction;
  return {
    track,
    status,
    time: prediction.epoch.toISOString(),
    site,
    ...inDegrees(prediction),
    range_km: prediction.range,
    range_rate_km_s: prediction.rangeRate,
    above_horizon: prediction.isAboveHorizon,
    share_above_horizon: prediction.shareAboveHorizon,
    sunlit: prediction.isSunlit,
    sun_el_deg: prediction.sunElevation / DEGREE,
    patch: {
      confidence: patch.confidence,
      whole_sky: patch.isWholeSky,
      length_deg: patch.length / DEGREE,
      width_deg: patch.width / DEGREE,
      radius_deg: patch.radius / DEGREE,
      area_deg2: patch.area / DEGREE ** 2,
      range_km: patch.rangeBounds,
      outline: patch.outline.map(inDegrees),
    },
    warnings: [...warnings, ...prediction.warnings],
    ...settings,
    format_version: PREDICTION_FORMAT_VERSION,
  };
}

/** For `JSON.stringify`, which would otherwise write a number that is not finite as `null`. */
export function onlyFinite(key: string, value: unknown): unknown {
  if (typeof value !== 'number' || Number.isFinite(value)) return value;
  throw new IodError(`The prediction's ${key} is not finite, so it cannot be written`);
}

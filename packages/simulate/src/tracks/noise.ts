import {
  createTrack,
  MEASUREMENT_KINDS,
  refractionAt,
  type Biases,
  type MeasurementKind,
  type Noise,
  type Observation,
  type Offsets,
  type Refraction,
  type Track,
} from '@iod/astro';
import { coordinatePerError, wrapAngle } from '@iod/astro/internal';
import { checkChoice, checkRange } from '../errors.js';
import { Random } from '../random.js';

type Measured = Partial<Record<MeasurementKind, number>>;

/** What spoils one track. The biases are values, and not sigmas. */
interface Errors {
  readonly noise: Noise;
  readonly offsets?: Offsets;
  readonly biases?: Offsets;
  readonly refraction?: Refraction;
}

const ANGLE_PAIRS = [
  ['ra', 'dec'],
  ['az', 'el'],
] as const;
/** Far beyond any real sigma, in rad or km. */
const MAX_SIGMA = 1e5;
// Each gains a factor of three or more, even at the horizon.
const REFRACTION_STEPS = 16;

/**
 * The track with white noise added. The draws depend only on the seed and the track's id, so one exact track can be
 * given many noise levels: with one seed the errors scale together, and with several they are independent.
 */
export function addNoise(track: Track, noise: Noise, seed = 0): Track {
  checkNoise(noise);
  return withErrors(track, { noise }, seed);
}

export function withErrors(track: Track, errors: Errors, seed: number): Track {
  const { noise, offsets = {}, biases = {}, refraction = 'none' } = errors;
  const random = new Random(seed, `noise of ${track.id}`);
  const correlation = noise.rateJerkCorrelation ?? 0;
  const disturb = (exact: Observation): Observation => {
    const measured: Measured = {};
    const draws: Measured = {};
    for (const kind of MEASUREMENT_KINDS) {
      const value = exact[kind];
      if (value === undefined) continue;
      let draw = (draws[kind] = random.normal());
      if (kind === 'rangeJerk' && draws.rangeRate !== undefined)
        draw = correlation * draws.rangeRate + Math.sqrt(1 - correlation ** 2) * draw;
      const sigma = noise[kind] ?? (isAngle(kind) ? noise.angle : 0) ?? 0;
      const seen = kind === 'el' ? refracted(value, exact.site.heightM / 1000, refraction) : value;
      const error = (sigma * draw + (biases[kind] ?? 0)) * coordinatePerError(exact, kind, noise);
      measured[kind] = seen + error + (offsets[kind] ?? 0);
    }
    return { ...exact, ...onSphere(measured) };
  };
  return createTrack(track.id, track.observations.map(disturb));
}

/** The elevation (rad) at which an object appears. `refractionAt` is a function of that, so we iterate. */
function refracted(elevation: number, heightKm: number, refraction: Refraction): number {
  let apparent = elevation;
  for (let step = 0; step < REFRACTION_STEPS; step++)
    apparent = elevation + refractionAt(apparent, heightKm, refraction);
  return apparent;
}

/** A draw of each bias, for one track. */
export function drawBiases(
  sensor: { measures: readonly MeasurementKind[]; biases: Biases },
  random: Random,
): Offsets {
  const { angle = 0, range = 0, rangeRate = 0, time = 0 } = sensor.biases;
  const sigmas: Offsets = { time, range, rangeRate, ra: angle, dec: angle, az: angle, el: angle };
  const errors = (['time', ...sensor.measures] as const).map(
    (name) => [name, (sigmas[name] ?? 0) * random.normal()] as const,
  );
  return Object.fromEntries(errors.filter(([, error]) => error !== 0));
}

export function checkNoise(noise: Noise): void {
  const { raMeasure = 'sky', azMeasure = 'coordinate', rateJerkCorrelation = 0, ...sigmas } = noise;
  for (const measure of [raMeasure, azMeasure])
    checkChoice("An angle's measure", measure, ['sky', 'coordinate']);
  checkRange('The correlation of rate and jerk', rateJerkCorrelation, -1, 1);
  for (const [name, sigma = 0] of Object.entries(sigmas)) {
    checkChoice('A kind of noise', name, ['angle', ...MEASUREMENT_KINDS]);
    checkRange(`The sigma of ${name}`, sigma, 0, MAX_SIGMA);
  }
}

function isAngle(kind: MeasurementKind): boolean {
  return kind === 'ra' || kind === 'dec' || kind === 'az' || kind === 'el';
}

/** An error that carries a direction over the pole brings it down on the other side. */
function onSphere(measured: Measured): Measured {
  for (const [around, above] of ANGLE_PAIRS) {
    const [longitude, latitude] = [measured[around], measured[above]];
    const overPole = latitude !== undefined && Math.cos(latitude) < 0;
    if (latitude !== undefined) measured[above] = wrapAngle(overPole ? Math.PI - latitude : latitude);
    if (longitude !== undefined) measured[around] = wrapAngle(longitude + (overPole ? Math.PI : 0), Math.PI);
  }
  return measured;
}

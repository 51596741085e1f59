// Equations 11 to 20: a polynomial in time for each of the two tAOS angles and the range rate.

import type { Matrix3, Noise } from '@iod/astro';
import { wrapAngle } from '@iod/astro/internal';
import { rareChiSquare } from '../numerics/chi-square.js';
import { times, type Rows } from '../numerics/matrices.js';
import { orUndefined } from '../numerics/or-undefined.js';
import { regionOf } from '../orbit-set/region.js';
import { PASS_GAP } from '../solving/evidence.js';
import {
  observedValues,
  predictedValues,
  sigmasOf,
  type Orbit,
  type Sighting,
} from '../solving/sightings.js';
import type { Measurements } from './measurements.js';
import { PolynomialFit } from './polynomial-fit.js';
import { orderWarnings, wildWarnings } from './regression-warnings.js';
import { directionOf, ownAngles, passFrames, toOwnRows, toSky } from './sky.js';
import { studentQuantile } from './student-t.js';
import { wildAmong } from './wild-values.js';

/** How to regress. */
export interface RegressionSettings {
  readonly noise: Noise;
  /** Of all six intervals together. */
  readonly confidence: number;
  /** Whether the scatter is judged from the residuals alone, as in the paper, or also from the stated sigmas. */
  readonly isScatterUnknown: boolean;
  /** In place of the orders that the data favour. */
  readonly order?: number;
}

/** A sighting in the tAOS frame: λ, γ and the range rate. */
interface Observables {
  readonly values: readonly number[];
  /** What one sigma of each of the sighting's own three measurements adds to them. */
  readonly errors: Rows;
}

/** A constant would tie the two ends together. γ often looks like one, since the frame is drawn through them. */
export const MIN_ORDER = 1;
/** A pass from horizon to horizon can need this much for its range rate, or more. */
export const MAX_ORDER = 16;
// A stated sigma counts as this many residuals: it is taken to be good to about 13%.
const STATED_FREEDOM = 30;

/** The smoothed measurements of one radar's sightings, to which there is no `obstacleTo`. */
export class Regression implements Measurements {
  /** Of λ, γ and the range rate. */
  readonly fits: readonly PolynomialFit[];
  /** About wild values, and a given order that does not suit the pass. */
  readonly warnings: readonly string[];
  /** The places of the sightings with no wild value. The fits use only those. */
  private readonly kept: readonly number[];
  private readonly sightings: readonly Sighting[];
  private readonly settings: RegressionSettings;
  private readonly frames: readonly Matrix3[];
  private readonly places: ReadonlyMap<number, number>;
  private readonly observed: readonly Observables[];

  constructor(sightings: readonly Sighting[], settings: RegressionSettings) {
    this.sightings = sightings;
    this.settings = settings;
    this.frames = passFrames(sightings);
    this.places = new Map(sightings.map(({ index }, n) => [index, n]));
    this.observed = this.observablesOf(observedValues(sightings));
    const series = [0, 1, 2].map((k) =>
      this.observed.map(({ values, errors }, n) => ({
        seconds: sightings[n].seconds,
        value: values[k],
        sigma: Math.hypot(...errors.map((error) => error[k])),
      })),
    );
    const wildTimes = new Set(
      series.flatMap((samples) => wildAmong(samples, MIN_ORDER, MAX_ORDER)).map(({ seconds }) => seconds),
    );
    this.kept = sightings.flatMap(({ seconds }, n) => (wildTimes.has(seconds) ? [] : n));
    const most = this.kept.length - (settings.isScatterUnknown ? 2 : 1);
    const highest = Math.min(settings.order ?? MAX_ORDER, most);
    const lowest = settings.order === undefined ? MIN_ORDER : highest;
    const kept = series.map((samples) => this.kept.map((n) => samples[n]));
    this.fits = kept.map((samples) => new PolynomialFit(samples, lowest, highest));
    this.warnings = [
      ...wildWarnings(sightings.filter(({ seconds }) => wildTimes.has(seconds))),
      ...(settings.order === undefined ? [] : orderWarnings(settings.order, this.fits, kept)),
    ];
  }

  /** Whether an order that was left to the data ran up to its limit, and still leaves more than noise. */
  get isOutrun(): boolean {
    const isShort = ({ order, freedom, chiSquare }: PolynomialFit): boolean =>
      order >= MAX_ORDER - 1 && freedom > 0 && chiSquare > rareChiSquare(freedom);
    return this.settings.order === undefined && this.fits.some(isShort);
  }

  valuesAt(sightings: readonly Sighting[]): number[] {
    return sightings.flatMap((sighting) => {
      const [along, across, rate] = this.fits.map((fit) => fit.valueAt(sighting.seconds));
      return [
        ...ownAngles(sighting, directionOf(this.frames[this.placeOf(sighting)], [along, across])),
        rate,
      ];
    });
  }

  errorsAt(sightings: readonly Sighting[], orbit?: Orbit, excess = 1): Rows {
    const scales = this.fits.map((fit) => this.scaleOf(fit, excess));
    const predicted = orbit && orUndefined(() => this.observablesOf(predictedValues(this.sightings, orbit)));
    const blocks = sightings.map((sighting) => {
      const place = this.placeOf(sighting);
      const weights = this.fits.map((fit) => fit.weightsAt(sighting.seconds));
      // The ends share every sample, so their errors are correlated.
      const noise = this.kept.flatMap((source, n) =>
        this.observed[source].errors.map((error) => error.map((size, k) => size * weights[k][n] * scales[k])),
      );
      // Each polynomial would miss even exact measurements of the orbit, and by how much counts as one sigma.
      const misfits = weights.flatMap((row, k) => {
        if (!predicted) return [];
        const smoothed = row.reduce((sum, weight, n) => sum + weight * predicted[this.kept[n]].values[k], 0);
        return [[0, 0, 0].with(k, (smoothed - predicted[place].values[k]) / excess)];
      });
      const toOwn = toOwnRows(toSky(this.frames[place], sighting, this.valuesAt([sighting])).partials);
      return [...noise, ...misfits].map((error) => times(toOwn, error));
    });
    return blocks[0].map((_, n) => blocks.flatMap((block) => block[n]));
  }

  /** The Student-t interval of equation 20 over the normal interval that the sigmas would give. */
  private scaleOf({ chiSquare, freedom, redundancy }: PolynomialFit, excess: number): number {
    const { confidence, isScatterUnknown } = this.settings;
    const stated = isScatterUnknown ? 0 : STATED_FREEDOM;
    const scatter = Math.sqrt((stated + chiSquare / excess ** 2) / (stated + freedom));
    const quantile = studentQuantile(confidence ** (1 / 6), stated + freedom);
    return (Math.sqrt(redundancy) * scatter * quantile) / regionOf('box', confidence).reach;
  }

  private observablesOf(all: readonly number[]): Observables[] {
    let along = 0;
    return this.sightings.map((sighting, n) => {
      const own = all.slice(3 * n, 3 * n + 3);
      const { angles, partials } = toSky(this.frames[n], sighting, own);
      const sigmas = sigmasOf([sighting], this.settings.noise);
      const angleError = (k: number): number[] => [partials[0][k] * sigmas[k], partials[1][k] * sigmas[k], 0];
      along = wrapAngle(angles[0], along);
      return {
        values: [along, angles[1], own[2]],
        errors: [angleError(0), angleError(1), [0, 0, sigmas[2]]],
      };
    });
  }

  private placeOf({ index }: Sighting): number {
    return this.places.get(index) as number;
  }
}

/** Why no polynomial can follow these sightings, as a sentence, if none can. */
export function obstacleTo(
  sightings: readonly Sighting[],
  { isScatterUnknown }: RegressionSettings,
): string | undefined {
  if (isScatterUnknown && sightings.length < 3)
    return 'Regression needs three observations to judge the scatter';
  const { site, transmitter } = sightings[0].observation;
  const other = sightings.find(
    ({ observation }) => observation.site.id !== site.id || observation.transmitter?.id !== transmitter?.id,
  );
  if (other)
    return `Regression needs one receiver and transmitter, and observation ${other.index + 1} has others`;
  const later = sightings.find(({ seconds }, n) => n > 0 && seconds - sightings[n - 1].seconds > PASS_GAP);
  return later && `Regression needs one pass, and observation ${later.index + 1} starts another`;
}

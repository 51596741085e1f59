import {
  measuredKinds,
  realState,
  stateToArray,
  type TrackModel,
  type Epoch,
  type MeasurementKind,
  type State,
  type Track,
} from '@iod/astro';
import { noiseAt } from '@iod/astro/internal';
import type { Scalar, Taylor } from '@iod/da';
import { SolveError, type SolveOptions } from '@iod/solvers';
import {
  difference,
  follow,
  measure,
  observedValues,
  modelTrack,
  sightingsOf,
  sigmasOf,
  stateAt,
  sumOfSquares,
  times,
  varied,
  type Rows,
  type Settings,
  type Sighting,
} from '@iod/solvers/internal';
import { loosenedAtPoles } from './poles.js';
import { Whitening, type CorrelatedRows } from './whitening.js';

/** A GCRF state (km, km/s), and when it holds. */
export interface TimedState<T = number> {
  readonly state: State<T>;
  /** After the problem's epoch. */
  readonly seconds: number;
}

/** One measured number of a track: a row of its problem. */
export interface Measurement {
  /** The observation's place in its track. */
  readonly index: number;
  readonly kind: MeasurementKind;
  /** The id of the receiving site. */
  readonly site: string;
  /** In the unit of the kind. */
  readonly observed: number;
  /** The white noise of the coordinate, in the same unit. Infinite for a measurement that is set aside. */
  readonly sigma: number;
  /** True if nobody stated the sigma, or it is not trusted: it is to be estimated. */
  readonly isProvisional?: boolean;
}

/** A least-squares problem to first order. A step δ leaves the residuals `residuals` − Σ δₖ·`columns[k]`. */
export interface Linearisation {
  /** Observed minus computed, whitened. */
  readonly residuals: readonly number[];
  /** For each unknown, the derivatives of the whitened computed values. */
  readonly columns: Rows;
}

/** The computed measurements, and the derivatives of each. */
export interface Slopes {
  readonly values: readonly number[];
  readonly gradients: Rows;
}

/** What a `FitProblem` is made of. */
export interface ProblemParts {
  readonly model: TrackModel;
  readonly settings: Settings;
  readonly sightings: readonly Sighting[];
  readonly measurements: readonly Measurement[];
  /** What one sigma of each error that the measurements share adds to each of them, in its unit. */
  readonly shared: Rows;
  /** The same, of errors that widen the orbit set but do not move the estimate. */
  readonly considered: Rows;
  /** One sigma of each way in which the true state at the epoch strays from the orbit that fits the whole track. */
  readonly strays: Rows;
  /** False if the forces that the dynamics omit are too large for these to describe. */
  readonly allowsForForces: boolean;
  /** If present, `linearise` takes the measurements as linear about this state, and integrates nothing. */
  readonly tangent?: Slopes & { readonly state: State };
  /** The last orbit that was linearised. Problems that differ only in their weights share it. */
  readonly memory: Partial<Slopes & { key: string }>;
}

/** A track's measurements as a function of the orbit, weighed by their errors. It is immutable. */
export class FitProblem {
  /** The origin of `seconds`: the `epoch` of the options. */
  readonly epoch: Epoch;
  /** The rows of residuals and Jacobians, in order. */
  readonly measurements: readonly Measurement[];
  /** @hidden */
  readonly parts: ProblemParts;
  /** @hidden */
  readonly whitening: Whitening;
  readonly #observed: readonly number[];
  readonly #times: readonly number[];

  /** @hidden */
  constructor(parts: ProblemParts) {
    const { settings, sightings, measurements, shared } = parts;
    this.epoch = settings.epoch;
    this.measurements = measurements;
    this.parts = parts;
    const sigmas = measurements.map(({ sigma }) => sigma);
    this.whitening = new Whitening(sigmas, correlatedRows(parts), shared);
    this.#observed = measurements.map(({ observed }) => observed);
    this.#times = sightings.map(({ seconds }) => seconds);
  }

  /**
   * Every measurement of a track, under white noise alone; `withSharedErrors` adds the rest.
   * Throws `SolveError` if an option is wrong or a sigma is missing.
   */
  static of(track: Track, options: SolveOptions): FitProblem {
    const { model, settings } = modelTrack(track, options);
    const sightings = sightingsOf(model, settings).map((sighting) => ({
      ...sighting,
      kinds: measuredKinds(sighting.observation),
    }));
    const measurements = sightings.flatMap((sighting) => {
      const { index, observation, kinds } = sighting;
      const [observed, stated] = [observedValues([sighting]), sigmasOf([sighting], settings.noise)];
      const sigmas = loosenedAtPoles(sighting, stated, settings.biases !== 'none');
      const site = observation.site.id;
      return kinds.map((kind, n) => ({ index, kind, site, observed: observed[n], sigma: sigmas[n] }));
    });
    const white = { shared: [], considered: [], strays: [], allowsForForces: true };
    return new FitProblem({ model, settings, sightings, measurements, ...white, memory: {} });
  }

  /** How many measurements are not set aside. */
  get size(): number {
    return this.measurements.filter(({ sigma }) => sigma < Infinity).length;
  }

  /** Whether some sigmas are yet to be estimated, so that χ² compares orbits but does not judge them. */
  get hasProvisionalSigmas(): boolean {
    return this.measurements.some(({ isProvisional }) => isProvisional);
  }

  /** The time of the middle observation, s. A short arc is most nearly linear in the state there. */
  get middle(): number {
    return this.#times[Math.floor(this.#times.length / 2)];
  }

  /** From the first observation to the last, s. */
  get span(): number {
    return this.#times[this.#times.length - 1] - this.#times[0];
  }

  /** The orbit's state at another time, by default the epoch, under the problem's dynamics. */
  stateAt(orbit: TimedState, seconds = 0): State {
    return stateAt({ ...orbit, motion: this.parts.settings.motion }, seconds);
  }

  /** What would be measured of an orbit, in the units of `measurements`. Angles are next to the observed. */
  computed<T extends Scalar<T>>({ state, seconds }: TimedState<T>): T[] {
    const { settings, sightings } = this.parts;
    const values: T[] = [];
    follow({ state, seconds, motion: settings.motion }, this.#times).forEach((at, n) =>
      values.push(...measure(sightings[n], at)),
    );
    return values;
  }

  /** Observed minus computed, in the units of `measurements`. Throws `OrbitError` if the orbit cannot be followed. */
  offsets({ state, seconds }: TimedState): number[] {
    const { key, values } = this.parts.memory;
    if (values && key === keyOf({ state, seconds })) return difference(this.#observed, values);
    return this.computed({ state: realState(state), seconds }).map(
      ({ value }, n) => this.#observed[n] - value,
    );
  }

  /** The same, whitened: for the true orbit, independent and standard normal. */
  residuals(orbit: TimedState): number[] {
    return this.whitening.apply(this.offsets(orbit));
  }

  /** The sum of the squared `residuals`. */
  chiSquare(orbit: TimedState): number {
    return sumOfSquares(this.residuals(orbit));
  }

  /** The residuals, and their exact derivatives by x, y, z, vx, vy, vz at the orbit's own time. */
  linearise({ state, seconds }: TimedState): Linearisation {
    const { memory, tangent } = this.parts;
    if (tangent) {
      const changes = times(tangent.gradients, difference(stateToArray(state), stateToArray(tangent.state)));
      return this.#whitened({ ...tangent, values: tangent.values.map((value, n) => value + changes[n]) }, 6);
    }
    const key = keyOf({ state, seconds });
    if (memory.key !== key) Object.assign(memory, this.#slopes({ state: varied(state), seconds }), { key });
    return this.#whitened(memory as Slopes, 6);
  }

  /** The same by the first `unknowns` variables of a state of polynomials, which need only be of order 1. */
  lineariseIn(orbit: TimedState<Taylor>, unknowns = 6): Linearisation {
    return this.#whitened(this.#slopes(orbit), unknowns);
  }

  /** The problem of the observations that pass a test, of which there must be one. `index` is the place in the track. */
  only(isKept: (observation: { readonly index: number; readonly seconds: number }) => boolean): FitProblem {
    const sightings = this.parts.sightings.filter(isKept);
    if (sightings.length === this.parts.sightings.length) return this;
    if (sightings.length === 0) throw new SolveError('too-few-observations', 'No observation is left to fit');
    const indices = new Set(sightings.map(({ index }) => index));
    const keep = <T>(rows: readonly T[]): T[] =>
      rows.filter((_, n) => indices.has(this.measurements[n].index));
    const [shared, considered] = [this.parts.shared.map(keep), this.parts.considered.map(keep)];
    const measurements = keep(this.measurements);
    return new FitProblem({ ...this.parts, sightings, measurements, shared, considered, memory: {} });
  }

  /** At most `count` evenly spread observations, ends included, of each site's each mix of measurements. */
  thinned(count: number): FitProblem {
    const series = new Map<string, number[]>();
    for (const { index, observation, kinds } of this.parts.sightings) {
      const key = `${observation.site.id} ${kinds.join()}`;
      if (!series.get(key)?.push(index)) series.set(key, [index]);
    }
    const kept = new Set<number>();
    for (const indices of series.values())
      for (let n = 0; n < count; n++)
        kept.add(indices[Math.round((n * (indices.length - 1)) / (count - 1 || 1))]);
    return this.only(({ index }) => kept.has(index));
  }

  /** The same problem in two-body motion, which is quicker and never hits the ground. */
  twoBody(): FitProblem {
    const settings = { ...this.parts.settings, dynamics: 'kepler' as const, motion: undefined };
    return new FitProblem({ ...this.parts, settings, memory: {} });
  }

  /** The same problem with another sigma for each row. An infinite one sets the row aside. */
  withSigmas(sigmas: readonly number[]): FitProblem {
    const measurements = this.measurements.map((measurement, n) => ({ ...measurement, sigma: sigmas[n] }));
    return new FitProblem({ ...this.parts, measurements });
  }

  /** @hidden The problem that is linear about an orbit, for trying other weights. With no orbit, the true one again. */
  tangentAt(orbit?: TimedState): FitProblem {
    if (orbit) this.linearise(orbit);
    const { values = [], gradients = [] } = this.parts.memory;
    return new FitProblem({ ...this.parts, tangent: orbit && { values, gradients, state: orbit.state } });
  }

  #slopes(orbit: TimedState<Taylor>): Slopes {
    const computed = this.computed(orbit);
    return {
      values: computed.map(({ value }) => value),
      gradients: computed.map((value) => value.gradient()),
    };
  }

  #whitened({ values, gradients }: Slopes, unknowns: number): Linearisation {
    const column = (k: number): number[] => this.whitening.apply(gradients.map((row) => row[k]));
    return {
      residuals: this.whitening.apply(difference(this.#observed, values)),
      columns: Array.from({ length: unknowns }, (_, k) => column(k)),
    };
  }
}

function keyOf({ state, seconds }: TimedState): string {
  return `${state.position} ${state.velocity} ${seconds}`;
}

/** A coherent radar's rate and jerk of one observation have correlated errors. */
function correlatedRows({ model, settings, measurements }: ProblemParts): CorrelatedRows[] {
  return measurements.flatMap(({ index, kind }, second) => {
    if (kind !== 'rangeJerk') return [];
    const correlation = noiseAt(model.track.observations[index].site, settings.noise).rateJerkCorrelation;
    const first = [second - 1, second - 2].find(
      (row) => measurements[row]?.index === index && measurements[row].kind === 'rangeRate',
    );
    return correlation && first !== undefined ? { first, second, correlation } : [];
  });
}

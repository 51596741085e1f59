import type { Epoch, State } from '@iod/astro';
import { Samples, type MappedDensity, type MappedPoint } from '@iod/da';
import { requireInteger, requireOption, SolveError } from '../errors.js';
import { OrbitSet } from '../orbit-set/orbit-set.js';
import { Branch } from './branch.js';
import { chartFor, type Chart } from './coordinates.js';
import { checkDensityOptions, type OrbitDensityOptions } from './options.js';

const MAX_SAMPLES = 10_000_000;

/**
 * The probability density of an orbit, mapped from that of its measurements (Armellin and Di Lizia,
 * *Probabilistic Initial Orbit Determination*). It is per unit volume of the coordinates, in km, km/s and rad.
 * A set and its rivals share it equally. Polynomials are made when first needed.
 */
export class OrbitDensity {
  /** The set's. */
  readonly epoch: Epoch;
  /** The names of the six coordinates. */
  readonly names: readonly string[];
  readonly #chart: Chart;
  readonly #branches: readonly Branch[];

  /** @throws {@link SolveError} if the data leave the orbit open, since there is then no density. */
  constructor(set: OrbitSet, options: OrbitDensityOptions = {}) {
    requireOption(set instanceof OrbitSet, 'The set', "an OrbitSet, such as a solution's distribution", set);
    checkDensityOptions(options);
    const members = [set, ...set.rivals];
    if (members.some(({ model }) => model.isIncomplete)) {
      const problem =
        'The data leave the orbit open, so it has no density. Its samples are orbits that they allow';
      throw new SolveError('no-solution', problem);
    }
    this.#chart = chartFor(options.coordinates ?? 'cartesian', set.state);
    this.#branches = members.map((member) => new Branch(member, this.#chart, options));
    this.epoch = set.epoch;
    this.names = this.#chart.names;
  }

  /**
   * The polynomials about the estimate's own root, with their S2O inverse. For `'keplerian'` coordinates they
   * are in equinoctial elements.
   */
  get mapped(): MappedDensity {
    return this.#branches[0].mapped;
  }

  /**
   * Forwards (O2S), by the polynomials: the orbit at some inputs, and the density that they bring there.
   * The inputs are those of the `input` option, and by default the set's six standard-normal variables.
   */
  at(inputs: readonly number[]): MappedPoint {
    const point = this.mapped.at(inputs);
    const outputs = this.#chart.fromBasis?.(point.outputs) ?? point.outputs;
    const logDensity = point.logDensity + this.#logWeight(outputs);
    return { outputs, density: Math.exp(logDensity), logDensity };
  }

  /**
   * Backwards (S2O): the log density at any coordinates, or `-Infinity` if the measurements cannot give them.
   * It goes through the measurement model and not the polynomials, so it holds far into the tails.
   */
  logDensity(coordinates: readonly number[]): number {
    const state = this.stateOf(coordinates);
    if (!state) return -Infinity;
    const terms = this.#branches.map((branch) => branch.logDensityOf(state));
    const top = Math.max(...terms);
    if (top === -Infinity) return top;
    const mean = terms.reduce((sum, term) => sum + Math.exp(term - top), 0) / terms.length;
    return top + Math.log(mean) + this.#chart.logStateVolume(coordinates, state);
  }

  /** The exponential of {@link OrbitDensity.logDensity}. */
  density(coordinates: readonly number[]): number {
    return Math.exp(this.logDensity(coordinates));
  }

  /** The state (GCRF, km and km/s) that has these coordinates, if one does. */
  stateOf(coordinates: readonly number[]): State | undefined {
    const isPoint = coordinates?.length === 6 && coordinates.every(Number.isFinite);
    requireOption(isPoint, 'The coordinates', 'six finite numbers', coordinates);
    return this.#chart.stateOf(coordinates);
  }

  /**
   * Up to ten million draws, mapped in bulk, each with its density. Angles are continuous about the estimate's, so
   * they may leave [0, 2π). The same seed gives the same draws.
   */
  sample(count: number, seed = 0): Samples {
    requireInteger('The number of samples', count, 0, MAX_SAMPLES);
    requireOption(Number.isFinite(seed), 'seed', 'a finite number', seed);
    const { length } = this.#branches;
    const { fromBasis } = this.#chart;
    const parts = this.#branches.map(({ mapped }, n) =>
      mapped.sample(Math.ceil((count - n) / length) || 0, seed + n / Math.PI),
    );
    if (length === 1 && !fromBasis) return parts[0];
    const kept = parts.reduce((sum, part) => sum + part.count, 0);
    const [inputs, outputs, logDensities] = [6, 6, 1].map((width) => new Float64Array(kept * width));
    // The roots take turns, so that the first draws are a fair sample too.
    for (let k = 0, n = 0; n < kept; k++) {
      for (const part of parts.filter((each) => k < each.count)) {
        const point = fromBasis?.(part.output(k)) ?? part.output(k);
        inputs.set(part.input(k), 6 * n);
        outputs.set(point, 6 * n);
        logDensities[n++] = part.logDensities[k] + this.#logWeight(point);
      }
    }
    return new Samples({ dimension: 6, inputs, outputs, logDensities, lost: count - kept });
  }

  #logWeight(coordinates: readonly number[]): number {
    return this.#chart.logVolume(coordinates) - Math.log(this.#branches.length);
  }
}

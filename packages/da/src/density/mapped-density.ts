import { checkBall, formWithin, unitBox, type Ellipsoid } from '../bounds/region.js';
import { checkInteger, checkPoint, expected } from '../checks.js';
import { DomainError } from '../errors.js';
import { TaylorMap } from '../maps/taylor-map.js';
import { evaluateOnPatch, sortIntoPatches } from '../splitting/evaluate-patches.js';
import { mapOf, SplitMap, type Patch } from '../splitting/split-map.js';
import { Algebra } from '../taylor/algebra.js';
import type { Taylor } from '../taylor/taylor.js';
import type { InputDensity } from './inputs.js';
import { checkSquareMap, jacobianDeterminant } from './jacobian-determinant.js';
import { checkDensityOptions, type DensityOptions } from './options.js';
import { logAbsDeterminant, PlacedInput } from './placed-input.js';
import { Preimages, type Preimage } from './preimages.js';
import { seededSource } from './random.js';
import { Samples } from './samples.js';

/** A point in a map's outputs, and the mapped density there. */
export interface MappedPoint {
  /** The point y, in the units of the map. */
  readonly outputs: number[];
  /** Per unit volume of the outputs. */
  readonly density: number;
  /** Its natural logarithm, which does not underflow. */
  readonly logDensity: number;
}

const MAX_SAMPLE_VALUES = 60_000_000;
/** With the exact function at hand, polynomials serve to this many times the size of the domain. */
const EXTRAPOLATION = 1.25;
/** A determinant that only touches zero may seem to cross it, by this share of its range. */
const FOLD_SHARE = 0.02;

/**
 * The probability density of a square map's outputs y, given that of its inputs x: p(y) = p(x) / |det ∂y/∂x|
 * (Armellin and Di Lizia, *Probabilistic Initial Orbit Determination*).
 */
export class MappedDensity {
  /** The map. A `TaylorMap` is held as one patch. */
  readonly map: SplitMap;
  readonly #input: PlacedInput;
  readonly #options: DensityOptions;
  readonly #region: Ellipsoid | undefined;
  readonly #factors = new Map<Patch, Taylor>();
  readonly #unfolded = new Set<Patch>();
  #preimages?: Preimages;
  #firstOrder?: Algebra;

  constructor(map: TaylorMap | SplitMap, input: InputDensity, options: DensityOptions = {}) {
    const operation = 'MappedDensity';
    if (!(map instanceof TaylorMap || map instanceof SplitMap))
      throw expected(operation, 'a TaylorMap or a SplitMap', map);
    const { algebra } = map;
    const whole = { box: unitBox(algebra.variables), status: 'converged' } as const;
    this.map = map instanceof SplitMap ? map : new SplitMap(algebra, 0, [{ ...whole, map }]);
    const { patches, ball } = this.map;
    checkSquareMap(operation, mapOf(operation, patches.find((patch) => patch.map) ?? patches[0]));
    checkDensityOptions(operation, options, algebra.variables);
    this.#input = new PlacedInput(operation, input, algebra.variables, options);
    this.#options = { ...options };
    this.#region = ball && checkBall(operation, ball, algebra.variables);
  }

  /** The full method's result: the mapped density as one polynomial on each patch of the map. It may go negative. */
  polynomials(): SplitMap {
    return this.map.transform((_, patch) => [this.#densityOn(patch)]);
  }

  /**
   * Forwards (O2S): where the inputs x go, and the density that they bring there.
   * @throws {@link DomainError} where the map has no value, or is singular.
   */
  at(x: readonly number[]): MappedPoint {
    checkPoint('at', x, this.map.algebra.variables);
    const delta = this.#input.deltaOf(x);
    const { outputs, logDensity } = this.#pointOn(this.map.locate(delta), delta, x);
    return { outputs, density: Math.exp(logDensity), logDensity };
  }

  /**
   * Backwards (S2O): the log density at any outputs, summed over the patches that reach them. It is `-Infinity`
   * if no input is found that does.
   * @throws {@link DomainError} if the map folds within such a patch, since its second input would be missed.
   */
  logDensity(outputs: readonly number[]): number {
    const preimages = this.#preimagesOf('logDensity', outputs);
    if (this.map.patches.length === 1) this.#refuseFold(this.map.patches[0]);
    const terms = preimages.map(({ patch, delta }) => {
      this.#refuseFold(patch);
      return this.#expandedOn(patch, delta, this.#input.inputAt(delta)).logDensity;
    });
    const top = Math.max(...terms);
    return top === -Infinity ? top : top + Math.log(terms.reduce((sum, x) => sum + Math.exp(x - top), 0));
  }

  /** The exponential of {@link MappedDensity.logDensity}. */
  density(outputs: readonly number[]): number {
    return Math.exp(this.logDensity(outputs));
  }

  /** The inputs that give these outputs: one for each patch that reaches them, or else one by extrapolation. */
  inputsOf(outputs: readonly number[]): number[][] {
    return this.#preimagesOf('inputsOf', outputs).map(({ delta }) => this.#input.inputAt(delta));
  }

  /** Draws inputs, at most 60 million numbers in all, and maps them in bulk. The same seed gives the same draws. */
  sample(count: number, seed = 0): Samples {
    const dimension = this.map.algebra.variables;
    checkInteger('sample', 'the count', count, 0, Math.floor(MAX_SAMPLE_VALUES / dimension));
    const draw = this.#input.draws(seededSource('sample', seed));
    const [inputs, deltas, outputs] = [0, 1, 2].map(() => new Float64Array(count * dimension));
    const logDensities = new Float64Array(count);
    const isKept = new Uint8Array(count).fill(1);
    const row = (points: Float64Array, n: number): Float64Array =>
      points.subarray(n * dimension, (n + 1) * dimension);
    const isFar = new Uint8Array(count);
    for (let n = 0; n < count; n++) {
      const x = draw();
      const delta = this.#input.deltaOf(x);
      for (let v = 0; v < dimension; v++) {
        inputs[n * dimension + v] = x[v];
        deltas[n * dimension + v] = delta[v];
      }
      logDensities[n] = this.#input.logDensityOf(x);
      isFar[n] = this.#options.exact && this.#sizeOf(delta) > EXTRAPOLATION ? 1 : 0;
    }
    for (const [patch, chosen] of sortIntoPatches(this.map, deltas)) {
      const isLoose = this.#options.exact !== undefined && patch.status !== 'converged';
      for (const n of chosen.filter((each) => isLoose || isFar[each] || !patch.map)) {
        try {
          const point = this.#pointOn(patch, [...row(deltas, n)], [...row(inputs, n)]);
          outputs.set(point.outputs, n * dimension);
          logDensities[n] = point.logDensity;
        } catch (error) {
          if (!(error instanceof DomainError)) throw error;
          isKept[n] = 0;
        }
      }
      if (isLoose || !patch.map) continue;
      const near = chosen.filter((n) => !isFar[n]);
      const joined = new TaylorMap([...patch.map.components, this.#factorOn(patch)]);
      const values = evaluateOnPatch(joined, patch, deltas, near);
      near.forEach((n, k) => {
        const first = k * (dimension + 1);
        for (let i = 0; i < dimension; i++) outputs[n * dimension + i] = values[first + i];
        logDensities[n] = this.#combine(logDensities[n], values[first + dimension]);
      });
    }
    const lost = count - isKept.reduce((sum, flag) => sum + flag, 0);
    const kept = (values: Float64Array, width: number): Float64Array =>
      lost > 0 ? values.filter((_, k) => isKept[Math.floor(k / width)]) : values;
    return new Samples({
      dimension,
      inputs: kept(inputs, dimension),
      outputs: kept(outputs, dimension),
      logDensities: kept(logDensities, 1),
      lost,
    });
  }

  #preimagesOf(operation: string, outputs: readonly number[]): Preimage[] {
    checkPoint(operation, outputs, this.map.algebra.variables);
    this.#preimages ??= new Preimages(this.map, this.#options.periods ?? []);
    return this.#preimages.of(outputs);
  }

  #pointOn(patch: Patch, delta: number[], x: readonly number[]): Omit<MappedPoint, 'density'> {
    const { exact, periods } = this.#options;
    const size = this.#sizeOf(delta);
    if (!exact || (patch.status === 'converged' && size <= EXTRAPOLATION))
      return this.#expandedOn(patch, delta, x);
    this.#firstOrder ??= new Algebra({ variables: delta.length, order: 1 });
    const local = new TaylorMap(exact(this.#firstOrder.identity(delta)));
    const logVolume = logAbsDeterminant(local.jacobian());
    if (logVolume === -Infinity) throw singularity();
    // Angles take the turn of the polynomials, at the nearest place where those hold.
    const centre = this.#region?.centre ?? delta.map(() => 0);
    const inside = delta.map((each, v) => centre[v] + (each - centre[v]) / Math.max(1, 1.001 * size));
    const guide = periods && this.map.locate(inside).map && this.map.evaluate(inside);
    const outputs = local.constants().map((value, i) => {
      const period = periods?.[i];
      return guide && period ? value - period * Math.round((value - guide[i]) / period) : value;
    });
    return { outputs, logDensity: this.#input.logDensityOf(x) - logVolume };
  }

  #expandedOn(patch: Patch, delta: readonly number[], x: readonly number[]): Omit<MappedPoint, 'density'> {
    const { centre, halfWidth } = patch.box;
    const local = delta.map((each, v) => (each - centre[v]) / halfWidth[v]);
    const outputs = mapOf('density', patch).evaluate(local);
    const factor = this.#factorOn(patch).evaluate(local);
    return { outputs, logDensity: this.#combine(this.#input.logDensityOf(x), factor) };
  }

  /** The log density of the outputs, from that of δ and the value of the patch's factor. */
  #combine(logInput: number, factor: number): number {
    if (logInput === -Infinity) return logInput;
    if (this.#options.method === 'full') return Math.log(Math.max(0, factor));
    if (factor === 0) throw singularity();
    return logInput - Math.log(Math.abs(factor));
  }

  /** The one polynomial that the method needs beside the map: the determinant, or the density itself. */
  #factorOn(patch: Patch): Taylor {
    const factor =
      this.#factors.get(patch) ??
      (this.#options.method === 'full' ? this.#densityOn(patch) : determinantOn(patch));
    this.#factors.set(patch, factor);
    return factor;
  }

  #densityOn(patch: Patch): Taylor {
    const { algebra } = this.map;
    const input = this.#input.expand(algebra.identity(patch.box.centre, patch.box.halfWidth));
    return input.div(determinantOn(patch).abs()).truncate(algebra.order - 1);
  }

  #refuseFold(patch: Patch): void {
    if (this.#unfolded.has(patch)) return;
    const form = this.#region && formWithin(patch.box, this.#region);
    const ball = form && {
      centre: form.offset.map((offset, v) => -offset / form.scale[v]),
      radius: form.scale.map((scale) => 1 / scale),
    };
    const [low, high] = determinantOn(patch).bound({ box: unitBox(patch.box.centre.length), ball });
    if (Math.min(-low, high) > FOLD_SHARE * (high - low)) {
      const problem =
        'the Jacobian changes sign within a patch, so the map folds there; split it at the fold';
      throw new DomainError('logDensity', patch.box, problem);
    }
    this.#unfolded.add(patch);
  }

  /** 1 on the edge of the ball that was split for, or else of the domain. */
  #sizeOf(delta: readonly number[]): number {
    const region = this.#region;
    if (!region) return delta.reduce((size, x) => Math.max(size, Math.abs(x)), 0);
    return Math.sqrt(delta.reduce((sum, x, v) => sum + ((x - region.centre[v]) / region.radii[v]) ** 2, 0));
  }
}

/** The determinant of ∂outputs/∂δ for the whole domain's δ, as a polynomial of the patch's own. */
function determinantOn(patch: Patch): Taylor {
  const volume = patch.box.halfWidth.reduce((product, half) => product * half);
  return jacobianDeterminant(mapOf('density', patch)).div(volume);
}

function singularity(): DomainError {
  return new DomainError('density', 0, 'the Jacobian is singular here, so the density is infinite');
}

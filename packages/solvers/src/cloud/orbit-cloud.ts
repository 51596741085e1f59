import {
  checkDynamics,
  Epoch,
  OrbitError,
  stateToArray,
  type Dynamics,
  type ElementBounds,
  type OrbitDistribution,
  type State,
} from '@iod/astro';
import { requireInteger, requireOption, SolveError } from '../errors.js';
import { AXES, difference } from '../numerics/matrices.js';
import { orUndefined } from '../numerics/or-undefined.js';
import { setSettingsFor } from '../orbit-set/options.js';
import { Journey } from '../propagation/journey.js';
import { evenDraws, normalised, randomDraws, type Draw } from './draws.js';
import { boundsOver, regionOutline } from './ranges.js';
import { Sheet, type SheetShape } from './sheet.js';
import { misfitAtLevel, modesOf, probabilityBelow, type CloudMode } from './summary.js';

/** An orbit and its share of the probability. The state is GCRF, km and km/s. */
export interface WeightedOrbit {
  /** GCRF, km and km/s. */
  readonly state: State;
  /** Its share of the probability. */
  readonly weight: number;
}

/** What a method gives `OrbitCloud.from`. @hidden */
export interface CloudShape extends SheetShape {
  readonly epoch: Epoch;
  readonly dynamics: Dynamics;
  readonly confidence: number;
}

/** The cloud where it was determined, which all its propagations share. */
interface Origin {
  readonly shape: CloudShape;
  readonly sheet: Sheet;
  readonly draws: readonly Draw[];
  readonly modes: readonly CloudMode[];
}

const MAX_SAMPLES = 1_000_000;
/** Of the integration behind bounds and moments: on a low orbit it errs by 0.2 m in a day and 6 m in five. */
const SUMMARY_TOLERANCE = 1e-10;
/** The least and the usual number of weighted orbits. One ellipsoid of the outline is laid for every few. */
const [FEWEST_ORBITS, ORBITS, ORBITS_AN_ELLIPSOID] = [128, 1024, 7];
/** In revolutions under `'j2'`: what the weighted orbits share, what starting one costs, and the most for one. */
const [SHARED_WORK, START_WORK, MAX_WORK] = [1000, 1.5, 1500];

/**
 * An orbit's uncertainty as weighted orbits and the smooth density behind them. It holds where an `OrbitSet` cannot:
 * when range is hardly known, when a prior cuts the orbits off, and when there are several families of them.
 * Its confidence region is where the density in position and velocity is highest.
 */
export class OrbitCloud implements OrbitDistribution {
  readonly epoch: Epoch;
  /** The central orbit of the most probable family: the best fit at the median range and range rate. */
  readonly state: State;
  /** The probability of the region. */
  readonly confidence: number;
  /** The forces that it was determined or last propagated under. */
  readonly dynamics: Dynamics;
  /** The separate families of orbits, the most probable first. */
  readonly modes: readonly CloudMode[];
  /** The propagation since it was determined. @hidden */
  readonly journey?: Journey;
  readonly #origin: Origin;
  readonly #count: number;
  /** The misfit of the estimate, whose contour is the smallest region. */
  readonly #floor: number;
  #moved?: { orbits: WeightedOrbit[]; lost: number };
  #bounds?: ElementBounds;

  private constructor(origin: Origin, journey?: Journey) {
    const { shape, sheet, draws, modes } = origin;
    this.#origin = origin;
    this.journey = journey;
    this.epoch = journey?.last.to ?? shape.epoch;
    this.dynamics = journey?.last.dynamics ?? shape.dynamics;
    this.confidence = shape.confidence;
    const work = journey?.workFor(modes[0].state) ?? 0;
    if (work > MAX_WORK) {
      const limit = `a cloud can be propagated for ${MAX_WORK} revolutions under j2 dynamics, or 60 under full`;
      throw new SolveError('invalid-option', `${this.epoch} is too far from ${shape.epoch}: ${limit}`);
    }
    this.#count = work ? Math.max(FEWEST_ORBITS, Math.round(SHARED_WORK / (work + START_WORK))) : ORBITS;
    const start = (journey && this.#survivor(modes, draws)) ?? modes[0].state;
    this.state = journey?.forward(start) ?? start;
    this.#floor = sheet.misfitOf(start);
    this.modes = modes.flatMap(({ state: from, probability }) => {
      const state = from === start ? this.state : this.#move(from);
      return state ? [{ state, probability }] : [];
    });
  }

  /** The cloud with this density, after a journey if one is given. @hidden */
  static from(shape: CloudShape, journey?: Journey): OrbitCloud {
    setSettingsFor({ confidence: shape.confidence });
    const sheet = new Sheet(shape);
    const draws = evenDraws(sheet, ORBITS);
    return new OrbitCloud({ shape, sheet, draws, modes: modesOf(sheet, draws) }, journey);
  }

  /** The density where it was determined. @hidden */
  get shape(): CloudShape {
    return this.#origin.shape;
  }

  /**
   * Evenly spread orbits whose weights add up to 1, for means, quantiles and kernel densities: about 1,000, and
   * down to 128 where each must be integrated a long way.
   */
  get orbits(): readonly WeightedOrbit[] {
    return this.#movedOrbits().orbits;
  }

  /** The share of the probability that hit the Earth during propagation, and is left out. */
  get lostShare(): number {
    return this.#movedOrbits().lost;
  }

  /** The same cloud at another epoch, earlier or later. Each orbit is moved on its own, so nothing is linearised. */
  propagate(epoch: Epoch, dynamics: Dynamics = this.dynamics): OrbitCloud {
    requireOption(epoch instanceof Epoch, 'The epoch', 'an Epoch', epoch);
    const leg = { to: epoch, dynamics: checkDynamics(dynamics) };
    return new OrbitCloud(this.#origin, this.journey?.extendedBy(leg) ?? new Journey(this.epoch, [leg]));
  }

  /** The 6×6 second moments about the estimate. */
  covariance(): number[][] {
    const centre = stateToArray(this.state);
    const moments = AXES.map(() => [0, 0, 0, 0, 0, 0]);
    for (const { state, weight } of this.orbits) {
      const offset = difference(stateToArray(state), centre);
      for (let i = 0; i < 6; i++)
        for (let j = 0; j < 6; j++) moments[i][j] += weight * (offset[i] * offset[j]);
    }
    return moments;
  }

  /** The range of each element over the region. That of `a` is open above if the region reaches a parabola. */
  bounds(): ElementBounds {
    if (this.#bounds) return this.#bounds;
    const { shape, sheet, draws, modes } = this.#origin;
    const threshold = Math.max(this.#floor, misfitAtLevel(draws, this.confidence));
    const outline = regionOutline(sheet, threshold, modes[0].state, this.#count / ORBITS_AN_ELLIPSOID);
    // A family too small for the grid, or a region under a low confidence, still has its centre.
    const centres = modes
      .filter(({ state }) => sheet.misfitOf(state) <= threshold)
      .map(({ state }) => [state]);
    const moved = [...outline, ...centres].map((states) =>
      states.flatMap((state) => this.#move(state, SUMMARY_TOLERANCE) ?? []),
    );
    // Perturbations move the perigee, so its floor holds only where the cloud was determined.
    const limits = this.journey ? { bound: shape.limits.bound } : shape.limits;
    return (this.#bounds = boundsOver(moved, this.state, limits));
  }

  /** Up to a million independent draws from the smooth density. One that hits the Earth is drawn again. */
  sample(count: number, seed = 0): State[] {
    requireInteger('The number of samples', count, 0, MAX_SAMPLES);
    requireOption(Number.isFinite(seed), 'seed', 'a finite number', seed);
    const draw = randomDraws(this.#origin.sheet, seed, (state) => this.#move(state));
    return Array.from({ length: count }, draw);
  }

  /** The lowest confidence whose region holds `state`: 0 at the estimate, towards 1 far from it. */
  confidenceLevelOf(state: State): number {
    requireOption(Boolean(state?.position && state.velocity), 'state', '{ position, velocity }', state);
    requireOption(stateToArray(state).every(Number.isFinite), 'state', 'finite', stateToArray(state));
    const { sheet, draws } = this.#origin;
    // Motion keeps volumes, so a state is as dense as the one that it came from.
    const start = orUndefined(() => this.journey?.backward(state) ?? state);
    const misfit = start ? sheet.misfitOf(start) : Infinity;
    if (misfit === Infinity) return 1;
    return misfit <= this.#floor + 1e-3 ? 0 : probabilityBelow(draws, misfit)[0];
  }

  #move(state: State, tolerance?: number): State | undefined {
    const { journey } = this;
    return journey ? orUndefined(() => journey.forward(state, tolerance)) : state;
  }

  /** The central orbit, or if that hits the Earth, the densest of some others that does not. */
  #survivor(modes: readonly CloudMode[], draws: readonly Draw[]): State {
    if (this.#move(modes[0].state)) return modes[0].state;
    const stride = Math.ceil(draws.length / FEWEST_ORBITS);
    const others = draws.filter((_, n) => n % stride === 0).sort((a, b) => a.misfit - b.misfit);
    const found = others.find(({ state }) => this.#move(state));
    if (found) return found.state;
    throw new OrbitError(`Every orbit of the cloud hits the Earth before ${this.epoch}`);
  }

  #movedOrbits(): { orbits: WeightedOrbit[]; lost: number } {
    if (this.#moved) return this.#moved;
    const { sheet, draws } = this.#origin;
    let lost = 0;
    const kept = (this.#count === ORBITS ? draws : evenDraws(sheet, this.#count)).flatMap((draw) => {
      const state = this.#move(draw.state, SUMMARY_TOLERANCE);
      if (!state) lost += draw.weight;
      return state ? [{ state, weight: draw.weight }] : [];
    });
    const orbits = normalised(kept.length > 0 ? kept : [{ state: this.state, weight: 1 }]);
    return (this.#moved = { orbits, lost });
  }
}

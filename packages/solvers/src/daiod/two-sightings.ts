import { lineOfSight, positionAlongSight, stateFromArray, stateToArray, stateValue } from '@iod/astro';
import type { State, Vec3 } from '@iod/astro';
import { real, TaylorMap, type Scalar, type Taylor } from '@iod/da';
import { guessOf, rangesOf, refine, type Descent, type Guess, type Miss } from '../gauss/refine.js';
import type { Ranges } from '../gauss/starts.js';
import { transfer } from '../lambert/lambert.js';
import type { Path } from '../lambert/paths.js';
import { orUndefined } from '../numerics/or-undefined.js';
import { advance, type Root } from '../solving/method.js';
import { measure, named, stateAt, type Orbit, type Sighting } from '../solving/sightings.js';

/** The orbit through two positions: its state at the first time tag, and its range rate at both. */
export interface Link<T> {
  readonly state: State<T>;
  readonly rates: readonly T[];
}

/** Where the range rates are among the six values. Each follows its two angles. */
export const RATES = [2, 5] as const;
// km/s. Range rates over this are like the angles that `refine` is made for.
const ORBITAL_SPEED = 10;

/** Two sightings of two angles and a range rate each, and a path from the first to the last. */
export class TwoSightings {
  private readonly ends: readonly Sighting[];
  private readonly path: Path;

  constructor(ends: readonly Sighting[], path: Path) {
    this.ends = ends;
    this.path = path;
  }

  /** The orbits through the lines of sight in these values, as a function of the two ranges (km). */
  family(values: readonly number[]): <T extends Scalar<T>>(ranges: readonly T[]) => Link<T> | undefined {
    const sights = this.ends.map((end, n) => lineOfSight(named(end, values.slice(3 * n)), end.observer));
    return (ranges) => orUndefined(() => this.link(sights, ranges));
  }

  /** Newton's method in floats, from these ranges towards the orbit that has these values. */
  descend(values: readonly number[], from: Ranges): Descent {
    const family = this.family(values);
    const miss: Miss = (guess) =>
      family(rangesOf(guess).map(real))?.rates.map(
        (rate, n) => (rate.value - values[RATES[n]]) / ORBITAL_SPEED,
      );
    return refine(miss, guessOf(from));
  }

  /** The ranges of an orbit, without light time. */
  rangesTo(orbit: Orbit): Ranges {
    const [first, last] = this.ends.map(({ seconds, observer: { receiver } }) =>
      Math.hypot(...stateAt(orbit, seconds).position.map((x, n) => x - receiver.position[n])),
    );
    return [first, last];
  }

  /**
   * The root with these ranges and the angles in `given`. With the `orientation` of its Jacobian it is exact, and
   * without it has range rates of its own.
   */
  rootAt(ranges: Ranges, given: readonly number[], orientation?: number): Root | undefined {
    const link = this.family(given)(ranges.map(real));
    if (!link) return undefined;
    const { seconds } = this.ends[0];
    const [first, last] = link.rates.map(({ value }) => value);
    const values = orientation === undefined ? given.with(RATES[0], first).with(RATES[1], last) : given;
    const follow = (others: readonly number[]): Guess | undefined => {
      if (others.every((value, n) => value === values[n])) return guessOf(ranges);
      const { root, orientation: own } = this.descend(others, ranges);
      // A step across a fold lands on the neighbouring root.
      return orientation === undefined || own === orientation ? root : undefined;
    };
    return {
      orbit: { state: stateValue(link.state), seconds },
      values,
      revolutions: this.path.revolutions,
      solve: (others, time) => {
        const guess = follow(others);
        const state = guess && this.family(others)(rangesOf(guess).map(real))?.state;
        return state && orUndefined(() => stateAt({ state: stateValue(state), seconds }, time));
      },
      expand: (others, time) => {
        const guess = follow(others.map(({ value }) => value));
        const state = guess && this.expand(others, rangesOf(guess));
        return state && advance(state, others[0].constant(time - seconds));
      },
    };
  }

  /** Equations 35 to 42: expand in the angles and the ranges, then trade the ranges for the range rates. */
  private expand(values: readonly Taylor[], ranges: Ranges): State<Taylor> | undefined {
    const centre = values.map(({ value }) => value);
    const varied = values[0].algebra.identity(centre.with(RATES[0], ranges[0]).with(RATES[1], ranges[1]));
    const link = this.link(
      this.ends.map((end, n) => lineOfSight(named(end, varied.slice(3 * n)), end.observer)),
      RATES.map((n) => varied[n]),
    );
    if (!link) return undefined;
    const changes = new TaylorMap(link.rates)
      .partialInvert(RATES)
      .compose(values.map((value) => value.sub(value.value)));
    return stateFromArray(new TaylorMap(stateToArray(link.state)).compose(changes).components);
  }

  private link<T extends Scalar<T>>(
    sights: readonly Vec3<T | number>[],
    ranges: readonly T[],
  ): Link<T> | undefined {
    const { ends } = this;
    const [from, to] = ends.map(({ observer }, n) => positionAlongSight(sights[n], ranges[n], observer));
    const timeOfFlight = from.lightTime.sub(to.lightTime).add(ends[1].seconds - ends[0].seconds);
    if (!(timeOfFlight.value > 0)) return undefined;
    const velocities = transfer({ from: from.position, to: to.position, timeOfFlight, ...this.path });
    if (typeof velocities === 'string') return undefined;
    const states = [
      advance({ position: from.position, velocity: velocities.departure }, from.lightTime),
      advance({ position: to.position, velocity: velocities.arrival }, to.lightTime),
    ];
    const rates = ends.map((end, n) => measure({ ...end, kinds: ['rangeRate'] }, states[n])[0]);
    return rates.every(({ value }) => Number.isFinite(value)) ? { state: states[0], rates } : undefined;
  }
}

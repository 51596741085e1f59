import { lineOfSight, positionAlongSight, stateValue, type State } from '@iod/astro';
import { real, type Real } from '@iod/da';
import { stateBetween, type Path } from '../lambert/paths.js';
import { orUndefined } from '../numerics/or-undefined.js';
import { invertMeasurements } from '../solving/invert-measurements.js';
import type { Root } from '../solving/method.js';
import { measure, named, observedValues, predictedValues, type Sighting } from '../solving/sightings.js';
import { rangesOf, refine, type Guess, type Miss } from './refine.js';

/** The orbits through the two outer lines of sight, as functions of a guess of their ranges. */
type Family = (guess: Guess, seconds: number) => State<Real> | undefined;

/** Three sightings of two angles each, and a path from the first to the last. */
export class ThreeSightings {
  private readonly chosen: readonly Sighting[];
  private readonly path: Path;

  constructor(chosen: readonly Sighting[], path: Path) {
    this.chosen = chosen;
    this.path = path;
  }

  /** The miss at the middle sighting, when the six angles have these values. */
  miss(values: readonly number[]): Miss {
    const stateAt = this.family(values);
    const middle = this.chosen[1];
    return (guess) =>
      orUndefined(() => {
        const state = stateAt(guess, middle.seconds);
        if (!state) return undefined;
        const [around, above] = measure(middle, state);
        return [(around.value - values[2]) * Math.cos(values[3]), above.value - values[3]];
      });
  }

  /** The root at a guess that hits the middle sighting, with the orientation that `refine` found there. */
  exactRoot(guess: Guess, orientation?: number): Root | undefined {
    return this.rootAt(guess, observedValues(this.chosen), orientation);
  }

  /** The root at any guess: it passes through middle angles of its own. */
  nearRoot(guess: Guess): Root | undefined {
    const root = this.exactRoot(guess);
    return root && this.rootAt(guess, predictedValues(this.chosen, root.orbit));
  }

  private rootAt(guess: Guess, values: readonly number[], orientation?: number): Root | undefined {
    const stateFor = (angles: readonly number[], at: Guess, seconds: number): State | undefined => {
      const state = orUndefined(() => this.family(angles)(at, seconds));
      return state && stateValue(state);
    };
    const solve: Root['solve'] = (angles, time) => {
      const { root, orientation: own } = refine(this.miss(angles), guess);
      // A step across a fold lands on the neighbouring root.
      return root && (orientation === undefined || own === orientation)
        ? stateFor(angles, root, time)
        : undefined;
    };
    const { seconds } = this.chosen[0];
    const state = stateFor(values, guess, seconds);
    if (!state) return undefined;
    return {
      orbit: { state, seconds },
      values,
      revolutions: this.path.revolutions,
      solve,
      expand: (angles, time) => {
        const centre = solve(
          angles.map(({ value }) => value),
          seconds,
        );
        return centre && invertMeasurements(this.chosen, { state: centre, seconds }, angles, time);
      },
    };
  }

  private family(values: readonly number[]): Family {
    const [first, , last] = this.chosen;
    const ends = [first, last];
    const sights = ends.map((end, n) => lineOfSight(named(end, values.slice(4 * n)), end.observer));
    return (guess, seconds) => {
      const fixes = rangesOf(guess).map((range, n) =>
        positionAlongSight(sights[n], real(range), ends[n].observer),
      );
      return stateBetween(fixes, this.path, last.seconds - first.seconds, seconds - first.seconds);
    };
  }
}

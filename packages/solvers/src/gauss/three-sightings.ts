import { lineOfSight, positionAlongSight, stateValue, type State, type Vec3 } from '@iod/astro';
import { liftRoots, real, type Real, type Scalar, type Taylor } from '@iod/da';
import { stateBetween, type Path } from '../lambert/paths.js';
import { orUndefined } from '../numerics/or-undefined.js';
import type { Root } from '../solving/method.js';
import { measure, named, observedValues, predictedValues, type Sighting } from '../solving/sightings.js';
import { rangesOf, refine, type Guess, type Miss } from './refine.js';

/** The orbits through the two outer lines of sight, as functions of a guess of their ranges. */
interface Family<T> {
  stateAt(guess: readonly T[], seconds: number): State<T> | undefined;
  /** rad on the sky, at the middle sighting. */
  missOf(guess: readonly T[]): T[] | undefined;
}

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
    const family = this.floats(values);
    return (guess) => orUndefined(() => family.missOf(guess.map(real)))?.map(({ value }) => value);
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
      const state = orUndefined(() => this.floats(angles).stateAt(at.map(real), seconds));
      return state && stateValue(state);
    };
    const follow = (angles: readonly number[]): Guess | undefined => {
      const descent = refine(this.miss(angles), guess);
      return orientation === undefined || descent.orientation === orientation ? descent.root : undefined;
    };
    const { seconds } = this.chosen[0];
    const state = stateFor(values, guess, seconds);
    if (!state) return undefined;
    return {
      orbit: { state, seconds },
      values,
      revolutions: this.path.revolutions,
      solve: (angles, time) => {
        const found = follow(angles);
        return found && stateFor(angles, found, time);
      },
      expand: (angles, time) => {
        const found = follow(angles.map(({ value }) => value));
        return found && this.lift(found, angles, time);
      },
    };
  }

  private lift(guess: Guess, angles: readonly Taylor[], seconds: number): State<Taylor> | undefined {
    const family = this.family(angles);
    const lifted = liftRoots([...guess], (unknowns) => family.missOf(unknowns) as Taylor[], {
      algebra: angles[0].algebra,
    });
    return family.stateAt(lifted, seconds);
  }

  private floats(values: readonly number[]): Family<Real> {
    return this.family(values.map(real));
  }

  private family<T extends Scalar<T>>(values: readonly T[]): Family<T> {
    const [first, middle, last] = this.chosen;
    const ends = [first, last];
    const sights = ends.map((sighting, n): Vec3<T> =>
      lineOfSight<T>(named(sighting, values.slice(4 * n)), sighting.observer),
    );
    const stateAt: Family<T>['stateAt'] = (guess, seconds) => {
      const fixes = rangesOf(guess).map((range, n) => positionAlongSight(sights[n], range, ends[n].observer));
      return stateBetween(fixes, this.path, last.seconds - first.seconds, seconds - first.seconds);
    };
    const missOf: Family<T>['missOf'] = (guess) => {
      const state = stateAt(guess, middle.seconds);
      if (!state) return undefined;
      const [around, above] = measure(middle, state);
      return [around.sub(values[2]).mul(Math.cos(values[3].value)), above.sub(values[3])];
    };
    return { stateAt, missOf };
  }
}

// Counting revolutions takes many fits across days, and integration is too slow for that. They use a few
// observations of each pass and secular motion, and allow each pass the offset that this leaves.

import {
  EARTH_J2,
  EARTH_MU,
  EARTH_RADIUS,
  earthPole,
  propagateKepler,
  realState,
  type State,
  type Vec3,
} from '@iod/astro';
import { FitProblem, type TimedState } from '@iod/fit/internal';
import { linearise, sensorErrors, times, type LinearSighting, type Motion } from '@iod/solvers/internal';
import { driftErrors, roundErrors } from '../motion.js';
import { secularOrbit } from '../secular.js';
import type { Pass } from './pass.js';

const OBSERVATIONS_A_PASS = 4;

/** A track under secular motion. */
export class RoughModel {
  readonly #whole: FitProblem;
  readonly #scales: ReadonlyMap<Pass, number>;
  readonly #pole: Vec3;
  readonly #j2: number;

  /** @param scales For each pass, what its sigmas are multiplied by. */
  constructor(whole: FitProblem, scales: ReadonlyMap<Pass, number>) {
    const { settings } = whole.parts;
    const [pole, j2] = [earthPole(whole.epoch), settings.dynamics === 'kepler' ? 0 : EARTH_J2];
    const motion: Motion = ({ state, seconds }, later) => {
      const orbit = secularOrbit(state, pole, j2);
      return later.map((time) => orbit?.at(time - seconds) ?? propagateKepler(state, time - seconds));
    };
    this.#whole = new FitProblem({ ...whole.parts, settings: { ...settings, motion } });
    [this.#scales, this.#pole, this.#j2] = [scales, pole, j2];
  }

  stateAt(orbit: TimedState, seconds: number): State {
    return this.#whole.stateAt(orbit, seconds);
  }

  /** Of the mean anomaly, rad/s. Undefined unless the orbit is closed. */
  rateOf(state: State): number | undefined {
    return secularOrbit(realState(state), this.#pole, this.#j2)?.rate.value;
  }

  /** The problem of some passes, with the model's errors as they are near `orbit`. */
  problemOf(passes: readonly Pass[], orbit: TimedState): FitProblem {
    const passOf = new Map<number, Pass>();
    for (const pass of passes)
      for (const { index } of pass.problem.thinned(OBSERVATIONS_A_PASS).parts.sightings)
        passOf.set(index, pass);
    const { parts } = this.#whole.only(({ index }) => passOf.has(index));
    const { settings } = parts;
    const sightings = linearise(parts.sightings, { ...orbit, motion: settings.motion }, settings.noise);
    const units = sightings.flatMap(({ sigmas }) => sigmas);
    const offsets = passes.flatMap((pass) =>
      this.#offsetsOf(pass, orbit, passes.length === 1).map((error) =>
        sightings.flatMap(({ index, seconds, partials }) => {
          if (passOf.get(index) !== pass) return partials.map(() => 0);
          const elapsed = seconds - (pass.from + pass.to) / 2;
          return times(
            partials,
            error.map((x, n) => x + (error[n + 3] ?? 0) * elapsed),
          );
        }),
      ),
    );
    const shared = [...sensorErrors(sightings, settings), ...offsets].map((column) =>
      column.map((value, n) => value * units[n]),
    );
    const floors = sightings.flatMap((sighting) =>
      bendOf(sighting, passOf.get(sighting.index) as Pass, this.#j2),
    );
    const measurements = parts.measurements.map((measurement, n) => {
      const scale = this.#scales.get(passOf.get(measurement.index) as Pass) ?? 1;
      return { ...measurement, sigma: Math.hypot(measurement.sigma * scale, floors[n] * units[n]) };
    });
    return new FitProblem({ ...parts, measurements, shared });
  }

  /** The errors of the state in the middle of a pass, as columns. A lone pass needs none. */
  #offsetsOf({ from, to }: Pass, orbit: TimedState, isAlone: boolean): number[][] {
    if (isAlone) return [];
    const state = this.stateAt(orbit, (from + to) / 2);
    const elapsed = (from + to) / 2 - orbit.seconds;
    const drifts = driftErrors(state, elapsed, this.#j2 === 0 ? 'kepler' : 'j2');
    const across = drifts.length > 0 ? drifts[1][0] : 0;
    return [...drifts.slice(0, 1), ...roundErrors(state, Math.hypot(wobbleOf(state, EARTH_J2), across))];
  }
}

/** About the size of J2's short-period terms, km. */
function wobbleOf(state: State, j2: number): number {
  const [radius, speed] = [Math.hypot(...state.position), Math.hypot(...state.velocity)];
  const climb = times([state.position], state.velocity)[0];
  const p = Math.max(EARTH_RADIUS, ((radius * speed) ** 2 - climb ** 2) / EARTH_MU);
  return (j2 * EARTH_RADIUS ** 2 * Math.max(radius, p)) / p ** 2;
}

/** What the wobble's curvature over a pass adds to each measurement, in the units of its partials. */
function bendOf({ state, partials }: LinearSighting, { from, to }: Pass, j2: number): number[] {
  const rate = Math.sqrt(EARTH_MU / Math.hypot(...state.position) ** 3);
  const angle = Math.min(2, (rate * (to - from)) / 2);
  const [shift, speed] = [(angle * angle) / 2, angle * rate].map((factor) => factor * wobbleOf(state, j2));
  return partials.map((row) => Math.hypot(...row.map((slope, n) => slope * (n < 3 ? shift : speed))));
}

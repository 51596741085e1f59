// The boundary value problem in floats: the state whose orbit has six given measurements.

import { EARTH_MU, stateFromArray, stateToArray, type Noise, type State } from '@iod/astro';
import { determinant, Matrix } from 'ml-matrix';
import { inverseOf, matrixOf, times, type Rows } from '../numerics/matrices.js';
import { orUndefined } from '../numerics/or-undefined.js';
import { varied } from './linearise.js';
import { measureAll, predictedValues, sigmasOf, type Orbit, type Sighting } from './sightings.js';

/** An orbit that has the values. Neighbouring roots have opposite `orientation`s. */
export interface Hit {
  readonly orbit: Orbit;
  readonly orientation: number;
}

// All steps are shares of the radius and of the circular speed.
const LAST_STEP = 1e-11;
// Below this, a step that no longer shrinks is the noise of the integration.
const NOISY_STEP = 1e-7;
const LONGEST_STEP = 0.3;
// Perturbations move an osculating state by far less.
const GENTLE_STEP = 0.01;
// New derivatives are worth their cost if a step is over this share of the last.
const SLOW_PROGRESS = 0.03;
const [MAX_STEPS, MAX_LINEARISATIONS] = [16, 6];

export class Shooting {
  private readonly chosen: readonly Sighting[];
  private readonly sigmas: readonly number[];

  constructor(chosen: readonly Sighting[], noise: Noise) {
    this.chosen = chosen;
    this.sigmas = sigmasOf(chosen, noise);
  }

  /** Newton's method from an orbit near the root. */
  hit(values: readonly number[], start: Orbit): Hit | undefined {
    return orUndefined(() => {
      const units = unitsOf(start.state);
      let [orbit, previous, linearisations] = [start, Infinity, 0];
      let inverse: Rows | undefined;
      let orientation = 0;
      for (let count = 0; count < MAX_STEPS; count++) {
        let predicted: number[] | undefined;
        if (!inverse) {
          if (++linearisations > MAX_LINEARISATIONS) return undefined;
          const linear = this.linearAt(orbit, units);
          [inverse, predicted] = [inverseOf(linear.jacobian).to2DArray(), linear.predicted];
          orientation = Math.sign(determinant(linear.jacobian));
        }
        const step = times(inverse, this.missOf(values, orbit, predicted));
        const size = Math.hypot(...step);
        if (!(size < LONGEST_STEP)) return undefined;
        orbit = moved(orbit, step, units);
        const isSlow = size > SLOW_PROGRESS * previous;
        const next = previous === Infinity ? size : (size * size) / previous;
        if (next < LAST_STEP || (isSlow && size < NOISY_STEP)) return { orbit, orientation };
        [previous, inverse] = isSlow ? [Infinity, undefined] : [size, inverse];
      }
      return undefined;
    });
  }

  /** Comes as near the values as a small change of the state can, leaving alone what they hardly depend on. */
  approach(values: readonly number[], start: Orbit): Orbit | undefined {
    return orUndefined(() => {
      const units = unitsOf(start.state).map((unit) => GENTLE_STEP * unit);
      const damped = new Matrix([
        ...this.linearAt(start, units).jacobian.to2DArray(),
        ...Matrix.eye(6).to2DArray(),
      ]);
      const inverse = inverseOf(damped).subMatrix(0, 5, 0, 5).to2DArray();
      const step = (orbit: Orbit): Orbit => moved(orbit, times(inverse, this.missOf(values, orbit)), units);
      return step(step(start));
    });
  }

  private missOf(
    values: readonly number[],
    orbit: Orbit,
    predicted = predictedValues(this.chosen, orbit),
  ): number[] {
    return predicted.map((value, n) => (values[n] - value) / this.sigmas[n]);
  }

  private linearAt(orbit: Orbit, units: number[]): { predicted: number[]; jacobian: Matrix } {
    const measured = measureAll(this.chosen, { ...orbit, state: varied(orbit.state) });
    const slopes = matrixOf(measured.map((value) => value.gradient()));
    return {
      predicted: measured.map(({ value }) => value),
      jacobian: slopes.mulRowVector(units).divColumnVector([...this.sigmas]),
    };
  }
}

/** The radius and the circular speed, once for each component. */
export function unitsOf({ position }: State): number[] {
  const radius = Math.hypot(...position);
  const speed = Math.sqrt(EARTH_MU / radius);
  return [radius, radius, radius, speed, speed, speed];
}

function moved(orbit: Orbit, step: readonly number[], units: readonly number[]): Orbit {
  return { ...orbit, state: stateFromArray(stateToArray(orbit.state).map((x, n) => x + step[n] * units[n])) };
}

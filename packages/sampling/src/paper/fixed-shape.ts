// The least-squares orbit of a given semi-major axis and eccentricity (Tao et al., equation 14).

import { fromEquinoctial, stateValue, toEquinoctial, wrapAngle, type State } from '@iod/astro';
import { real, type Scalar } from '@iod/da';
import { levenbergMarquardt, type FitProblem } from '@iod/fit';
import { orUndefined, sixVariables } from '@iod/solvers';
import { compress, type Lineariser } from '../posterior/compress.js';

/** The best orbit of one a and e on one branch. */
export interface ShapeFit {
  /** km. */
  readonly a: number;
  readonly e: number;
  /** The true anomaly, rad, from −π to π. The two branches have opposite signs. */
  readonly anomaly: number;
  /** GCRF, km and km/s, at the epoch. */
  readonly state: State;
  readonly chiSquare: number;
  /** The root-mean-square residual, in sigmas: the paper's J/σ. */
  readonly rms: number;
}

/** Minima whose anomalies are nearer than this (rad) are one. */
const SAME_BRANCH = 0.02;
/** The unknowns are h, k, L and ν: the paper's i, Ω, ω and f, without their singularity on the equator. */
const UNITS = [0.1, 0.1, 0.1, 1];
/** At an apse the slope in ν vanishes, so a descent begins at least this far (rad) from one. */
const OFF_APSE = 0.05;

/** Fits of one problem at any a and e. */
export class ShapeFitter {
  readonly #problem: FitProblem;
  readonly #lineariser: Lineariser;

  /** @param anchor An orbit that fits, at the problem's epoch. */
  constructor(problem: FitProblem, anchor: State) {
    this.#problem = problem;
    this.#lineariser = compress(problem, { state: anchor, seconds: 0 });
  }

  /** The minima from a nearby orbit's anomaly and from its opposite, the better first. */
  fit(a: number, e: number, near: State): ShapeFit[] {
    const { p, f, g, h, k, L, form } = toEquinoctial(near);
    const stateOf = <T extends Scalar<T>>([h, k, L, anomaly]: readonly T[]): State<T> => {
      const [sin, cos] = L.sub(anomaly).sincos();
      return fromEquinoctial({ p: L.constant(a * (1 - e * e)), f: cos.mul(e), g: sin.mul(e), h, k, L, form });
    };
    // The anomaly that keeps the distance from the centre, as far as this conic allows.
    const radius = p / (1 + f * Math.cos(L) + g * Math.sin(L));
    const cosine = Math.max(-1, Math.min(1, ((a * (1 - e * e)) / radius - 1) / e || 0));
    const start = Math.max(OFF_APSE, Math.min(Math.PI - OFF_APSE, Math.acos(cosine)));
    const fits = [start, -start]
      .flatMap((anomaly) => {
        const descent = levenbergMarquardt(
          (at) => this.#lineariser(stateOf(sixVariables(1).identity([...at, 0, 0])), 4),
          [h, k, L, anomaly],
          UNITS,
          { tolerance: 0.02, maxIterations: 12 },
        );
        if (!descent) return [];
        const state = stateValue(stateOf(descent.unknowns.map(real)));
        const chiSquare = orUndefined(() => this.#problem.chiSquare({ state, seconds: 0 }));
        if (chiSquare === undefined) return [];
        const rms = Math.sqrt(chiSquare / this.#problem.size);
        return [{ a, e, anomaly: wrapAngle(descent.unknowns[3]), state, chiSquare, rms }];
      })
      .sort((x, y) => x.chiSquare - y.chiSquare);
    const isSame =
      fits.length > 1 && (e === 0 || Math.abs(wrapAngle(fits[0].anomaly - fits[1].anomaly)) < SAME_BRANCH);
    return isSame ? fits.slice(0, 1) : fits;
  }
}

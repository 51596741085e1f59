// The least-squares orbit of a given semi-major axis and eccentricity (Tao et al., equation 14).

import { fromEquinoctial, stateValue, toEquinoctial, type State } from '@iod/astro';
import { wrapAngle } from '@iod/astro/internal';
import type { Taylor } from '@iod/da';
import type { FitProblem } from '@iod/fit/internal';
import {
  bracketedRoot,
  difference,
  orUndefined,
  sixVariables,
  sumOfSquares,
  type Rows,
} from '@iod/solvers/internal';
import { compress, type Lineariser } from '../posterior/compress.js';
import { triangleOf } from '../posterior/triangle.js';

/** The best orbit of one a and e on one branch. */
export interface ShapeFit {
  /** km. */
  readonly a: number;
  readonly e: number;
  /** The true anomaly, rad, from −π to π. The two branches have opposite signs. */
  readonly nu: number;
  /** GCRF, km and km/s, at the epoch. */
  readonly state: State;
  /** The sum of the squared residuals, each in sigmas. */
  readonly chiSquare: number;
  /** The root-mean-square residual, in sigmas: the paper's J/σ. */
  readonly rms: number;
}

/** The equinoctial h, k and L, which stand for i, Ω and ω + f with no singularity on the equator, and then f. */
type Angles = readonly [h: number, k: number, L: number, anomaly: number];

/** The orbit of some angles, as polynomials in h, k, L, e·cos f and e·sin f. The residuals are nearly linear in those. */
type Conic = (angles: Angles) => State<Taylor>;

/** A linearisation, as by `triangleOf`, and where it holds. */
interface Visit {
  readonly at: Angles;
  readonly triangle: Rows;
  readonly cost: number;
}

const [COSINE, SINE, RESIDUAL] = [3, 4, 5];
/** Minima whose anomalies are nearer than this (rad) are one. */
const SAME_BRANCH = 0.02;
const MAX_STEPS = 20;
/** The longest step in h, k or L. */
const LONGEST_STEP = 0.2;
/** A descent ends when a step promises less than this much of χ², or this share of it. */
const SETTLED = { gain: 1e-3, share: 1e-4 };
/** Where the slope in f is tried for a change of sign. */
const CIRCLE = Array.from({ length: 257 }, (_, n) => {
  const anomaly = Math.PI * (n / 128 - 1);
  return { anomaly, x: Math.cos(anomaly), y: Math.sin(anomaly) };
});

/** Fits of one problem at any a and e. */
export class ShapeFitter {
  readonly #problem: FitProblem;
  readonly #lineariser: Lineariser;

  /** @param anchor An orbit that fits, at the problem's epoch. */
  constructor(problem: FitProblem, anchor: State) {
    this.#problem = problem;
    this.#lineariser = compress(problem, { state: anchor, seconds: 0 });
  }

  /** The one or two minima, from an orbit near them. The better comes first. */
  fit(a: number, e: number, near: State): ShapeFit[] {
    const { p, f, g, h, k, L, form } = toEquinoctial(near);
    const conic: Conic = ([h0, k0, L0, anomaly]) => {
      const at = [h0, k0, L0, e * Math.cos(anomaly), e * Math.sin(anomaly), 0];
      const [h, k, L, x, y] = sixVariables(1).identity(at);
      const [sin, cos] = L.sincos();
      const [f, g] = [x.mul(cos).add(y.mul(sin)), x.mul(sin).sub(y.mul(cos))];
      return fromEquinoctial({ p: L.constant(a * (1 - e * e)), f, g, h, k, L, form });
    };
    // The anomaly that keeps the distance from the centre, as far as this conic allows.
    const radius = p / (1 + f * Math.cos(L) + g * Math.sin(L));
    const cosine = Math.max(-1, Math.min(1, ((a * (1 - e * e)) / radius - 1) / e || 0));
    const sense = f * Math.sin(L) < g * Math.cos(L) ? -1 : 1;
    const first = this.#descend(conic, e, [h, k, L, sense * Math.acos(cosine)]);
    if (!first) return [];
    const isApart = (angles: Angles): boolean => turnBetween(angles, first.at) > SAME_BRANCH;
    const other = minimaOf(first, e).find(({ at }) => isApart(at));
    const second = other && this.#descend(conic, e, other.at);
    // From far off, a descent may be lost on its way to the other branch.
    const isBranch = second && isApart(second.at) && (second.isSettled || second.cost < first.cost);
    return (isBranch ? [first, second] : [first])
      .flatMap(({ at }) => {
        const state = stateValue(conic(at));
        const chiSquare = orUndefined(() => this.#problem.chiSquare({ state, seconds: 0 }));
        if (chiSquare === undefined) return [];
        const rms = Math.sqrt(chiSquare / this.#problem.size);
        return [{ a, e, nu: wrapAngle(at[3]), state, chiSquare, rms }];
      })
      .sort((x, y) => x.chiSquare - y.chiSquare);
  }

  /** Gauss-Newton steps, exact in the anomaly: a step that is linear in it would crawl near an apse. */
  #descend(conic: Conic, e: number, start: Angles): (Visit & { isSettled: boolean }) | undefined {
    let [at, isSettled] = [start, false];
    let best: Visit | undefined;
    for (let steps = 0; steps < MAX_STEPS && !isSettled; steps++) {
      const from = at;
      const linearisation = orUndefined(() => this.#lineariser(conic(from), RESIDUAL));
      const cost = linearisation ? sumOfSquares(linearisation.residuals) : NaN;
      if (!linearisation || !(cost < Infinity)) break;
      const visit = { at, cost, triangle: triangleOf([...linearisation.columns, linearisation.residuals]) };
      if (cost < (best?.cost ?? Infinity)) best = visit;
      const [next] = minimaOf(visit, e).sort((x, y) => turnBetween(x.at, from) - turnBetween(y.at, from));
      const length = Math.hypot(...difference(next.at, from).slice(0, COSINE));
      if (!(length < Infinity)) break;
      isSettled = cost - next.cost <= Math.max(SETTLED.gain, SETTLED.share * cost);
      const share = Math.min(1, LONGEST_STEP / length);
      const [h, k, L, anomaly] = next.at.map((x, n) => from[n] + share * (x - from[n]));
      at = [h, k, L, anomaly];
    }
    return best && { ...best, isSettled };
  }
}

function turnBetween(first: Angles, second: Angles): number {
  return Math.abs(wrapAngle(first[3] - second[3]));
}

/** The minima of a linearisation. With h, k and L at their best, χ² is a quadratic on a circle, which has one or two. */
function minimaOf({ at, triangle }: Visit, e: number): { at: Angles; cost: number }[] {
  const [x0, y0] = [Math.cos(at[3]), Math.sin(at[3])];
  const leftAt = (row: readonly number[], x: number, y: number): number =>
    row[RESIDUAL] - e * (row[COSINE] * (x - x0) + row[SINE] * (y - y0));
  // Half the slope of χ² in f is b sin f − a cos f − c sin f cos f + d cos 2f.
  let [a, b, c, d] = [0, 0, 0, 0];
  for (const row of triangle.slice(COSINE, RESIDUAL)) {
    const [left, p, q] = [leftAt(row, 0, 0), e * row[COSINE], e * row[SINE]];
    [a, b, c, d] = [a + left * q, b + left * p, c + p * p - q * q, d + p * q];
  }
  const slopeAt = (x: number, y: number): number => b * y - a * x - c * x * y + d * (x * x - y * y);
  const tangentAt = (anomaly: number): [slope: number, curvature: number] => {
    const [x, y] = [Math.cos(anomaly), Math.sin(anomaly)];
    return [slopeAt(x, y), b * x + a * y - c * (x * x - y * y) - 4 * d * x * y];
  };
  const anomalies: number[] = [];
  let isFalling = false;
  CIRCLE.forEach(({ anomaly, x, y }, n) => {
    const wasFalling = isFalling;
    isFalling = slopeAt(x, y) < 0;
    if (wasFalling && !isFalling)
      anomalies.push(bracketedRoot(tangentAt, { negative: CIRCLE[n - 1].anomaly, positive: anomaly }));
  });
  // A circular orbit fits alike at every anomaly.
  return (anomalies.length > 0 ? anomalies : [at[3]]).map((anomaly) => {
    const left = triangle.map((row) => leftAt(row, Math.cos(anomaly), Math.sin(anomaly)));
    const [first, second, third] = triangle;
    const byL = left[2] / third[2];
    const byK = (left[1] - second[2] * byL) / second[1];
    const byH = (left[0] - first[1] * byK - first[2] * byL) / first[0];
    return {
      at: [at[0] + byH, at[1] + byK, at[2] + byL, wrapAngle(anomaly, at[3])],
      cost: sumOfSquares(left.slice(COSINE)),
    };
  });
}

/** Draws from a density that can only be evaluated: slice sampling along random lines (Neal, 2003). */
import { Matrix, SingularValueDecomposition } from 'ml-matrix';
import { ArgumentError } from '../errors.js';
import { times, type Rows } from '../matrices/products.js';
import { diagonal } from './inputs.js';
import type { RandomSource } from './random.js';

type LogDensity = (point: readonly number[]) => number;

/** Each round of the warm-up can find the density some ten times wider than the last did. */
const WARM_UP_ROUNDS = 10;
const ROUND_DRAWS_PER_VARIABLE = 15;
/** Moves are sought this far along a line: twice across the domain, or so many sigmas of the density. */
const [DOMAIN_WINDOW, SIGMA_WINDOW] = [4, 8];
const MAX_SHRINKS = 200;
const STARTS_TRIED = 10_000;

function startOf(logDensity: LogDensity, variables: number, random: RandomSource): number[] {
  let point = new Array<number>(variables).fill(0);
  for (let tried = 0; tried < STARTS_TRIED; tried++) {
    if (logDensity(point) > -Infinity) return point;
    point = point.map(() => 2 * random.uniform() - 1);
  }
  const problem = 'the input density is zero wherever it was tried in the domain; give it a draw function';
  throw new ArgumentError('sample', undefined, problem);
}

/** The matrix that takes a unit vector to one sigma of these points. */
function shapeOf(points: number[][]): Rows {
  const offsets = new Matrix(points).center('column').div(Math.sqrt(points.length));
  const { rightSingularVectors, diagonal: sigmas } = new SingularValueDecomposition(offsets);
  return rightSingularVectors.mulRowVector(sigmas).to2DArray();
}

/**
 * A function that returns the next draw each time that it is called. Lines that follow the density's own shape
 * move along a thin ridge, where others hardly do. Those that span the domain can reach another mode.
 */
export function markovChain(logDensity: LogDensity, variables: number, random: RandomSource): () => number[] {
  let point = startOf(logDensity, variables, random);
  let height = logDensity(point);
  const move = (axes: Rows, window: number): void => {
    const normals = point.map(() => random.normal());
    const length = Math.hypot(...normals);
    const direction = times(axes, normals);
    const level = height + Math.log(1 - random.uniform());
    let low = -window * random.uniform();
    let high = low + window;
    for (let shrink = 0; shrink < MAX_SHRINKS; shrink++) {
      const step = low + (high - low) * random.uniform();
      const trial = point.map((x, v) => x + (step * direction[v]) / length);
      const found = logDensity(trial);
      if (found >= level) {
        [point, height] = [trial, found];
        return;
      }
      if (step < 0) low = step;
      else high = step;
    }
  };
  const domain: Rows = diagonal(point.map(() => 1));
  let shape = domain;
  const next = (): number[] => {
    for (let line = 0; line < variables; line++) {
      move(domain, DOMAIN_WINDOW);
      move(shape, SIGMA_WINDOW);
      move(shape, SIGMA_WINDOW);
    }
    return point;
  };
  for (let round = 0; round < WARM_UP_ROUNDS; round++)
    shape = shapeOf(Array.from({ length: ROUND_DRAWS_PER_VARIABLE * (variables + 1) }, next));
  return next;
}

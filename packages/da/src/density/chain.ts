/** Draws from a density that can only be evaluated: slice sampling along random lines (Neal, 2003). */
import { ArgumentError } from '../errors.js';
import type { RandomSource } from './random.js';

type LogDensity = (point: readonly number[]) => number;

const WARM_UP_DRAWS = 200;
const LINES_PER_VARIABLE = 2;
/** Moves are sought this far along a line, which is twice across the domain. */
const WINDOW = 4;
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

/** A function that returns the next draw each time that it is called. */
export function markovChain(logDensity: LogDensity, variables: number, random: RandomSource): () => number[] {
  let point = startOf(logDensity, variables, random);
  let height = logDensity(point);
  const move = (): void => {
    const direction = point.map(() => random.normal());
    const length = Math.hypot(...direction);
    const level = height + Math.log(1 - random.uniform());
    let low = -WINDOW * random.uniform();
    let high = low + WINDOW;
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
  const next = (): number[] => {
    for (let line = 0; line < LINES_PER_VARIABLE * variables; line++) move();
    return point;
  };
  for (let draw = 0; draw < WARM_UP_DRAWS; draw++) next();
  return next;
}

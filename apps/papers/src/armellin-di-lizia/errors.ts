// The paper's check of a map: each sample's orbit should give back the observations that were drawn for it.

import { ARCSECOND, predictMeasurements, propagateKepler, TrackModel, type State } from '@iod/astro';
import { wrapAngle } from '@iod/astro/internal';
import type { OrbitSet, SetMeasurements } from '@iod/solvers';
import { mean } from '../statistics.js';
import { CASES, densityOf, GEOMETRY, trackOf, type CaseName, type Order } from './cases.js';

/**
 * The mean of the absolute errors, their mean absolute deviation and the largest, for each observable in the
 * paper's order. Ranges are in km and angles in arcseconds, with no factor of cos δ.
 */
export type Errors = Readonly<Record<'mean' | 'mad' | 'max', readonly number[]>>;

export interface Draws {
  readonly count: number;
  readonly seed: number;
}

export function errorsOf(name: CaseName, set: OrbitSet, order: Order, { count, seed }: Draws): Errors {
  const { times, kinds } = CASES[name];
  const { observers } = new TrackModel(trackOf(name), GEOMETRY);
  const { names, valuesAt } = set.model.measurements as SetMeasurements;
  const density = densityOf(set, { order });
  const samples = density.sample(count, seed);
  const columns = names.map((): number[] => []);
  for (let n = 0; n < samples.count; n++) {
    const state = density.stateOf(samples.output(n)) as State;
    const predicted = times.map((seconds, k) =>
      predictMeasurements(propagateKepler(state, seconds), observers[k], kinds),
    );
    valuesAt(samples.input(n)).forEach((drawn, k) => {
      const { index, kind } = names[k];
      const miss = drawn - predicted[index][kind];
      const error = kind === 'range' ? miss : wrapAngle(miss) / ARCSECOND;
      columns[index * kinds.length + kinds.indexOf(kind)].push(Math.abs(error));
    });
  }
  const means = columns.map((errors) => mean(errors) as number);
  return {
    mean: means,
    mad: columns.map((errors, k) => mean(errors.map((error) => Math.abs(error - means[k]))) as number),
    max: columns.map((errors) => errors.reduce((a, b) => Math.max(a, b))),
  };
}

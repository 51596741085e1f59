// The paper's sensors and arcs, and the exact track of any orbit on them.

import {
  ARCSECOND,
  createTrack,
  DEGREE,
  Epoch,
  fromKeplerian,
  observerOf,
  predictMeasurements,
  propagateKepler,
  Site,
  toKeplerian,
  type Noise,
  type SiteCoordinates,
  type State,
  type Track,
} from '@iod/astro';
import type { SolveOptions } from '@iod/solvers';
import type { Regime } from './printed.js';

/** Evenly spaced pairs of angles. The first is at the epoch of the orbit. */
export interface Arc {
  readonly start: string;
  /** s. */
  readonly step: number;
  readonly count: number;
  /** On the sky, arcseconds. */
  readonly sigma: number;
  readonly site: SiteCoordinates;
}

const XINGLONG = { id: 'Xinglong', latitudeDeg: 40.3959, longitudeDeg: 117.5772, heightM: 900 };

export const ARCS: Readonly<Record<Regime, Arc>> = {
  HEO: { start: '2019-10-20T22:00:00Z', step: 15, count: 31, sigma: 0.5, site: XINGLONG },
  LEO: { start: '2019-10-20T10:08:00Z', step: 1, count: 31, sigma: 3, site: XINGLONG },
  GEO: { start: '2019-10-19T18:30:00Z', step: 30, count: 31, sigma: 0.5, site: XINGLONG },
};

/** Its site is printed as [−2252.020, 4312.384, 4112.136] km. */
export const TABLE_1_ARC: Arc = {
  start: '2019-04-02T12:32:00Z',
  step: 1,
  count: 61,
  sigma: 8,
  site: { id: 'Table 1', latitudeDeg: 40.39593022, longitudeDeg: 117.57453519, heightM: 880.097 },
};

/** Table 1 with the date that gives Table 2. It is fitted to that table, and not known to be the authors'. */
export const TABLE_2_ARC: Arc = { ...TABLE_1_ARC, start: '2019-04-20T12:32:00Z' };

export function noiseOf({ sigma }: Arc): Noise {
  return { angle: sigma * ARCSECOND };
}

/** The paper's model: two-body motion, geometric angles and white noise. */
export function optionsOf(arc: Arc): SolveOptions {
  return { noise: noiseOf(arc), biases: 'none', corrections: 'none', dynamics: 'kepler' };
}

export function exactTrack(arc: Arc, state: State): Track {
  const [start, site] = [Epoch.parse(arc.start), new Site(arc.site)];
  const observations = Array.from({ length: arc.count }, (_, n) => {
    const place = { epoch: start.plus(n * arc.step), site };
    const observer = observerOf(place, { corrections: 'none' });
    return {
      ...place,
      ...predictMeasurements(propagateKepler(state, n * arc.step), observer, ['ra', 'dec']),
    };
  });
  return createTrack(arc.start, observations);
}

/** One printed unit of each element, in km and rad. */
export const ELEMENT_UNITS = [1, 1, DEGREE, DEGREE, DEGREE, DEGREE];

/** From a, e, i, Ω, ω, f in km and degrees. */
export function stateOf(elements: readonly number[]): State {
  const [a, e, i, raan, argp, nu] = elements.map((value, n) => value * ELEMENT_UNITS[n]);
  return fromKeplerian({ a, e, i, raan, argp, nu });
}

/** a, e, i, Ω, ω, f in km and degrees. */
export function elementsOf(state: State): number[] {
  const { a, e, i, raan, argp, nu } = toKeplerian(state);
  return [a, e, i, raan, argp, nu].map((value, n) => value / ELEMENT_UNITS[n]);
}

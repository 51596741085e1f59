import { DEGREE, type Interval, type OrbitDistribution, type State, toKeplerian } from '@iod/astro';
import { finite } from './result.js';

/** Osculating elements under the names, and in the units, that results use. */
export interface WrittenElements {
  readonly a_km: number;
  readonly e: number;
  readonly i_deg: number;
  readonly raan_deg: number;
  readonly argp_deg: number;
  readonly nu_deg: number;
  readonly u_deg: number;
}

export type WrittenBounds = Readonly<Record<Exclude<keyof WrittenElements, 'argp_deg' | 'nu_deg'>, Interval>>;

export function writtenElements(state: State): WrittenElements {
  const { a, e, i, raan, argp, nu, u } = toKeplerian(state);
  return {
    a_km: a,
    e,
    i_deg: i / DEGREE,
    raan_deg: raan / DEGREE,
    argp_deg: argp / DEGREE,
    nu_deg: nu / DEGREE,
    u_deg: u / DEGREE,
  };
}

export function writtenBounds(distribution: OrbitDistribution): WrittenBounds {
  const { a, e, i, raan, u } = distribution.bounds();
  const inUnit = ([low, high]: Interval, unit: number): Interval => {
    finite([low ?? 0, high ?? 0], 'bound');
    return [low === null ? null : low / unit, high === null ? null : high / unit];
  };
  return {
    a_km: inUnit(a, 1),
    e: inUnit(e, 1),
    i_deg: inUnit(i, DEGREE),
    raan_deg: inUnit(raan, DEGREE),
    u_deg: inUnit(u, DEGREE),
  };
}

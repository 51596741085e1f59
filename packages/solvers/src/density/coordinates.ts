import {
  EARTH_MU,
  fromEquinoctial,
  fromKeplerian,
  stateFromArray,
  stateToArray,
  toEquinoctial,
  toKeplerian,
  type State,
} from '@iod/astro';
import { wrapAngle } from '@iod/astro/internal';
import { requireChoice } from '../errors.js';
import { orUndefined } from '../numerics/or-undefined.js';
import { elementFormula, EQUINOCTIAL_PERIODS, type ElementSystem } from '../orbit-set/conversions.js';
import type { StateFormula } from '../orbit-set/expansion.js';

/**
 * Six numbers that give an orbit, in km, km/s and rad: x, y, z, vx, vy, vz in the GCRF; modified equinoctial
 * p, f, g, h, k, L, in the form that `toEquinoctial` picks for the estimate; or Keplerian a, e, i, raan, argp, nu.
 */
export type OrbitCoordinates = 'cartesian' | ElementSystem;

/** A system of coordinates about an estimate, and the basis that its polynomials are in. */
export interface Chart {
  readonly names: readonly string[];
  /** The basis, from a state. */
  readonly formula: StateFormula;
  /** Of each member of the basis: 2π for an angle, and otherwise 0. */
  readonly periods: readonly number[];
  /** Of each member of the basis: how much it changes, roughly, when the orbit does by its own size. */
  readonly sizes: readonly number[];
  /** The coordinates, from the basis, if they differ. */
  readonly fromBasis?: (basis: readonly number[]) => number[];
  /** The logarithm of |det ∂basis/∂coordinates|. */
  logVolume(coordinates: readonly number[]): number;
  /** The logarithm of |det ∂state/∂coordinates|. */
  logStateVolume(coordinates: readonly number[], state: State): number;
  /** Undefined if no orbit has these coordinates. */
  stateOf(coordinates: readonly number[]): State | undefined;
}

export function chartFor(coordinates: OrbitCoordinates, estimate: State): Chart {
  requireChoice('coordinates', coordinates, ['cartesian', 'equinoctial', 'keplerian']);
  if (coordinates !== 'cartesian') return { equinoctial, keplerian }[coordinates](estimate);
  return {
    names: ['x', 'y', 'z', 'vx', 'vy', 'vz'],
    formula: stateToArray,
    periods: [0, 0, 0, 0, 0, 0],
    sizes: [estimate.position, estimate.velocity].flatMap((vector) =>
      vector.map(() => Math.hypot(...vector)),
    ),
    logVolume: () => 0,
    logStateVolume: () => 0,
    stateOf: stateFromArray,
  };
}

function equinoctial(estimate: State): Chart {
  const { form, p: size } = toEquinoctial(estimate);
  return {
    names: ['p', 'f', 'g', 'h', 'k', 'L'],
    formula: elementFormula('equinoctial', estimate),
    periods: EQUINOCTIAL_PERIODS,
    sizes: [size, 1, 1, 1, 1, 1],
    logVolume: () => 0,
    // Delaunay's variables are canonical, which gives 2 μ^(3/2) √p (r/p)² / (1 + h² + k²)².
    logStateVolume: (_, state) => {
      const { p, h, k } = toEquinoctial(state, undefined, form);
      const ratio = Math.hypot(...state.position) / p / (1 + h ** 2 + k ** 2);
      return Math.log(2 * EARTH_MU ** 1.5 * Math.sqrt(p) * ratio ** 2);
    },
    stateOf: ([p, f, g, h, k, L]) => orUndefined(() => fromEquinoctial({ p, f, g, h, k, L, form })),
  };
}

/** These have no expansion near e = 0 or i = 0, so they are read off equinoctial elements in floats. */
function keplerian(estimate: State): Chart {
  const basis = equinoctial(estimate);
  const centre = toKeplerian(estimate);
  const { form, L: centreL } = toEquinoctial(estimate);
  const sign = form === 'prograde' ? 1 : -1;
  const logVolume = ([, e, i]: readonly number[]): number => {
    const tangent = Math.tan(i / 2) ** sign;
    return Math.log((Math.abs(1 - e ** 2) * e * tangent * (1 + tangent ** 2)) / 2);
  };
  return {
    ...basis,
    names: ['a', 'e', 'i', 'raan', 'argp', 'nu'],
    fromBasis: ([p, f, g, h, k, L]) => {
      const e = Math.hypot(f, g);
      const tilt = 2 * Math.atan(Math.hypot(h, k));
      const raan = wrapAngle(Math.atan2(k, h), centre.raan);
      const argp = wrapAngle(Math.atan2(g, f) - sign * raan, centre.argp);
      const nu = centre.nu + (L - centreL) - sign * (raan - centre.raan) - (argp - centre.argp);
      return [p / (1 - e ** 2), e, sign > 0 ? tilt : Math.PI - tilt, raan, argp, nu];
    },
    logVolume,
    logStateVolume: (elements, state) => logVolume(elements) + basis.logStateVolume(elements, state),
    stateOf: ([a, e, i, raan, argp, nu]) =>
      i < 0 || i > Math.PI ? undefined : orUndefined(() => fromKeplerian({ a, e, i, raan, argp, nu })),
  };
}

// The orbits that the cloud and the corner plot show.

import { DEGREE, type OrbitDistribution, type Solution, type State } from '@iod/astro';
import { wrapAngle } from '@iod/astro/internal';
import { writtenElements } from '@iod/formats/internal';
import { PlotError } from '@iod/plot';
import { orUndefined } from '@iod/solvers/internal';
import { checkOptions } from '../options.js';
import { COLORS, extentOf } from './series.js';

/** What is marked among the orbits. */
export interface OrbitPlotOptions {
  /** A known orbit at the solution's epoch: GCRF, km and km/s. */
  readonly truth?: State;
}

/** a (km), e, i, the node and u (deg). */
export type Elements = readonly number[];

/** Orbits that share a symbol. */
export interface Marked {
  readonly label: string;
  readonly color: number;
  readonly orbits: readonly Elements[];
}

/** How the semi-major axis is best shown: `'inverse'` if it passes through infinity, `'log'` if it spans decades. */
export type SizeScale = 'linear' | 'log' | 'inverse';

export const INVERSE_LABEL = '1/a (per 10,000 km)';
export const inverseSize = (a: number): number => 10_000 / a;

const DRAW_COUNT = 1000;
const MOST_ALTERNATIVES = 20;
const WIDE_RATIO = 10;

const drawn = new WeakMap<OrbitDistribution, readonly Elements[]>();

/** With angles unwrapped about the estimate's, as in the bounds. A state with no elements is left out. */
function elementsOf(states: readonly State[], estimate: State): Elements[] {
  const centre = writtenElements(estimate);
  return states.flatMap((state) => {
    const own = orUndefined(() => writtenElements(state));
    if (!own) return [];
    const near = (key: 'raan_deg' | 'u_deg'): number =>
      wrapAngle(own[key] * DEGREE, centre[key] * DEGREE) / DEGREE;
    const elements = [own.a_km, own.e, own.i_deg, near('raan_deg'), near('u_deg')];
    return elements.every(Number.isFinite) ? [elements] : [];
  });
}

/** The same seeded draws for every figure. */
export function drawsOf(distribution: OrbitDistribution): readonly Elements[] {
  const draws = drawn.get(distribution) ?? elementsOf(distribution.sample(DRAW_COUNT), distribution.state);
  drawn.set(distribution, draws);
  if (draws.every((draw) => draw.every((value, k) => value === draws[0][k])))
    throw new PlotError('No orbit but the estimate could be computed, so the spread is unknown');
  return draws;
}

export function markedOrbits({ distribution, alternatives }: Solution, options: OrbitPlotOptions): Marked[] {
  checkOptions(options, ['truth']);
  const { truth } = options;
  const { state } = distribution;
  const marked = (label: string, color: number, states: readonly State[]): Marked[] =>
    states.length === 0 ? [] : [{ label, color, orbits: elementsOf(states, state) }];
  return [
    ...marked('Also fits', COLORS.other, alternatives.slice(0, MOST_ALTERNATIVES)),
    ...marked('Estimate', COLORS.estimate, [state]),
    ...marked('Truth', COLORS.truth, truth ? [truth] : []),
  ];
}

export function sizeScaleOf(draws: readonly Elements[], marked: readonly Marked[]): SizeScale {
  const [low, high] = extentOf([...draws, ...marked.flatMap(({ orbits }) => orbits)].map(([a]) => a));
  if (low > 0) return high > WIDE_RATIO * low ? 'log' : 'linear';
  return high < 0 && low > WIDE_RATIO * high ? 'linear' : 'inverse';
}

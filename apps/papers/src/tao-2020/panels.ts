// The marks and panels that several figures share.

import { EARTH_RADIUS, stateToArray, type State } from '@iod/astro';
import type { Mark, Panel, Point, ShadedPoint } from '@iod/plot';
import type { Candidates } from '@iod/sampling';
import type { WeightedOrbit } from '@iod/solvers';
import { elementsOf } from './cases.js';
import type { Study } from './study.js';

export const ELEMENT_LABELS = ['a (km)', 'e', 'i (°)', 'Ω (°)', 'ω (°)', 'f (°)'];
export const STATE_LABELS = ['x (km)', 'y (km)', 'z (km)', 'vx (km/s)', 'vy (km/s)', 'vz (km/s)'];

/** The same orbit has the same colour in every figure. */
export const SERIES = {
  truth: { label: 'True orbit', color: 1 },
  leastSquares: { label: 'Least squares', color: 4 },
  map: { label: 'MAP', color: 3 },
  monteCarlo: { label: 'Monte Carlo', color: 6 },
} as const;

export type Estimate = 'truth' | 'leastSquares' | 'map';

/** Two coordinates of an orbit. */
export interface Plane {
  readonly x: { readonly label: string };
  readonly y: { readonly label: string };
  place(state: State): Point;
}

/** The six planes of Figure 5: a–e, i–Ω, ω–f, x–y, z–vx and vy–vz. */
export const PLANES: readonly Plane[] = [
  { labels: ELEMENT_LABELS, valuesOf: elementsOf },
  { labels: STATE_LABELS, valuesOf: (state: State) => stateToArray(state) },
].flatMap(({ labels, valuesOf }) =>
  [0, 2, 4].map((k) => ({
    x: { label: labels[k] },
    y: { label: labels[k + 1] },
    place: (state: State): Point => [valuesOf(state)[k], valuesOf(state)[k + 1]],
  })),
);
export const [SHAPE_PLANE] = PLANES;

/** The height of equation 29, km. */
const FLOOR = 100;

export function estimateMarks(study: Study, names: readonly Estimate[], plane = SHAPE_PLANE): Mark[] {
  return names.map((name) => ({
    kind: 'points',
    points: [plane.place(study[name])],
    radius: 5,
    ...SERIES[name],
  }));
}

/** Orbits coloured by their weights, between other marks. */
export function weightPanel(
  orbits: readonly WeightedOrbit[],
  { under = [], over, title }: { under?: Mark[]; over: Mark[]; title?: string },
  { x, y, place } = SHAPE_PLANE,
): Panel {
  const most = Math.max(...orbits.map(({ weight }) => weight));
  // The heaviest are drawn last, or the many light ones would hide them.
  const points = orbits
    .toSorted((a, b) => a.weight - b.weight)
    .map(({ state, weight }): ShadedPoint => [...place(state), weight / most]);
  const color = { label: 'Weight, as a share of the greatest', domain: [0, 1] } as const;
  return { title, x, y, color, marks: [...under, { kind: 'cloud', points }, ...over] };
}

/** The confidence boundary, interpolated between the accepted nodes and their rejected neighbours. */
export function boundaryMark({ orbits, rejected, threshold, spacing }: Candidates): Mark {
  const nodes = [...orbits, ...rejected];
  const [across, up] = (['a', 'e'] as const).map((key) => {
    const first = Math.min(...nodes.map((node) => node[key]));
    const indexOf = (value: number): number => Math.round((value - first) / spacing[key]);
    const length = indexOf(Math.max(...nodes.map((node) => node[key]))) + 1;
    return { indexOf, values: Array.from({ length }, (_, n) => first + n * spacing[key]) };
  });
  // The values are margins under the threshold. A node that was never tried lies outside.
  const grid = up.values.map((e) => across.values.map((a): ShadedPoint => [a, e, -1]));
  for (const { a, e, rms } of nodes) grid[up.indexOf(e)][across.indexOf(a)] = [a, e, threshold - rms];
  return { kind: 'outline', grid, level: 0, label: '99.5% boundary', color: 5 };
}

/** The line in a and e on which the perigee is at the floor, as far as it runs among the orbits. */
export function floorMark(orbits: Candidates['orbits']): Mark {
  const [radius, steps] = [EARTH_RADIUS + FLOOR, 20];
  const [low, high] = [Math.min, Math.max].map((end) => end(...orbits.map(({ e }) => e)));
  const widest = Math.max(...orbits.map(({ a }) => a));
  const points = Array.from({ length: steps + 1 }, (_, n) => low + ((high - low) * n) / steps)
    .map((e): Point => [radius / (1 - e), e])
    .filter(([a]) => a <= widest);
  return { kind: 'line', points, dashed: true, label: `Perigee at ${FLOOR} km`, color: 2 };
}

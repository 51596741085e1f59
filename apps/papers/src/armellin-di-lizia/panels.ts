// The three kinds of panel that show samples of an orbit.

import { DEGREE } from '@iod/astro';
import { wrapAngle } from '@iod/astro/internal';
import { real, type Samples } from '@iod/da';
import type { Axis, Panel, Point, ShadedPoint } from '@iod/plot';
import { quantiles } from '../statistics.js';

/** One of the six outputs of a sample, and the size of the unit that it is drawn in. */
export interface Coordinate {
  readonly output: number;
  readonly label: string;
  readonly unit: number;
  /** For an angle that takes any value, the middle of the turn that is drawn, rad. */
  readonly middle?: number;
}

const plain = (output: number, label: string): Coordinate => ({ output, label, unit: 1 });
const angle = (output: number, name: string): Coordinate => ({ output, label: `${name} (°)`, unit: DEGREE });

export const EQUINOCTIAL = {
  p: plain(0, 'p (km)'),
  f: plain(1, 'f'),
  g: plain(2, 'g'),
  h: plain(3, 'h'),
  k: plain(4, 'k'),
  L: angle(5, 'L'),
};
export const KEPLERIAN = {
  a: plain(0, 'a (km)'),
  e: plain(1, 'e'),
  i: angle(2, 'i'),
  raan: angle(3, 'Ω'),
  // Each gathers in two groups half a turn apart, and these turns are cut between them.
  argp: { ...angle(4, 'ω'), middle: 92 * DEGREE },
  nu: { ...angle(5, 'ν'), middle: 90 * DEGREE },
};

/** More dots than this would only hide one another. */
export const MOST_DOTS = 2500;
const BINS = 48;
/** Of the standard normal distribution. */
const UPPER_QUARTILE = 0.6744897501960817;
const SCALED_DENSITY: Axis = { label: 'Density ÷ the highest', domain: [0, 1] };

function valuesOf(samples: Samples, { output, unit, middle }: Coordinate): Float64Array {
  return samples
    .column(output)
    .map((value) => (middle === undefined ? value : wrapAngle(value, middle)) / unit);
}

/** The first samples, coloured by their density in all six dimensions. */
export function cloudPanel(samples: Samples, x: Coordinate, y: Coordinate): Panel {
  const logDensities = Array.from(samples.logDensities.subarray(0, MOST_DOTS));
  const highest = Math.max(...logDensities);
  const [xs, ys] = [valuesOf(samples, x), valuesOf(samples, y)];
  const points = logDensities.map((logDensity, n): ShadedPoint => [
    xs[n],
    ys[n],
    Math.exp(logDensity - highest),
  ]);
  return {
    x: { label: x.label },
    y: { label: y.label },
    color: SCALED_DENSITY,
    marks: [{ kind: 'cloud', points }],
  };
}

export function binnedPanel(samples: Samples, x: Coordinate, y: Coordinate): Panel {
  const { xEdges, yEdges, counts } = samples.histogram2d(x.output, y.output, { bins: BINS }, { bins: BINS });
  const span = (edges: number[], n: number, { unit }: Coordinate): [number, number] => [
    edges[n] / unit,
    edges[n + 1] / unit,
  ];
  const cells = counts.flatMap((row, i) =>
    row.flatMap((value, j) => (value > 0 ? { x: span(xEdges, i, x), y: span(yEdges, j, y), value } : [])),
  );
  const color = { label: 'Samples in the bin', scale: 'log' } as const;
  return { x: { label: x.label }, y: { label: y.label }, color, marks: [{ kind: 'cells', cells }] };
}

/** The samples' quantiles against a normal distribution's, and the line through the quartiles. */
export function normalityPanel(samples: Samples, coordinate: Coordinate): Panel {
  const shareBelow = (score: number): number => real(-score / Math.SQRT2).erfc().value / 2;
  // Farther out, too few samples are left to place a quantile.
  const scores = Array.from({ length: 37 }, (_, n) => (n - 18) / 5).filter(
    (score) => shareBelow(-Math.abs(score)) * samples.count >= 0.5,
  );
  const values = valuesOf(samples, coordinate);
  const [low, high, ...rest] = quantiles(values, [0.25, 0.75, ...scores.map(shareBelow)]);
  const onLine = (score: number): Point => [
    (low + high) / 2 + ((high - low) * score) / (2 * UPPER_QUARTILE),
    score,
  ];
  return {
    x: { label: coordinate.label },
    y: { label: 'Normal quantile (σ)' },
    marks: [
      { kind: 'points', label: 'Samples', radius: 3, points: rest.map((value, n) => [value, scores[n]]) },
      { kind: 'line', label: 'Through the quartiles', dashed: true, points: [-3.6, 3.6].map(onLine) },
    ],
  };
}

import type { Solution } from '@iod/astro';
import { renderCorner, renderFigure, type Axis, type Point } from '@iod/plot';
import {
  drawsOf,
  INVERSE_LABEL,
  inverseSize,
  markedOrbits,
  sizeScaleOf,
  type Elements,
  type OrbitPlotOptions,
} from './draws.js';
import { COLORS, highlight, PANEL } from './series.js';

const CORNER_SIZES = {
  linear: { label: 'a (km)', sizeOf: (a: number): number => a },
  log: { label: 'log₁₀ a (km)', sizeOf: Math.log10 },
  inverse: { label: INVERSE_LABEL, sizeOf: inverseSize },
};

/**
 * 1,000 seeded draws in semi-major axis (km) and eccentricity, as SVG. Where they reach a parabola, the axis is 1/a,
 * which is negative on a hyperbola. Throws `PlotError` if the distribution gives no draws.
 */
export function plotCloud(solution: Solution, options: OrbitPlotOptions = {}): string {
  const [draws, marked] = [drawsOf(solution.distribution), markedOrbits(solution, options)];
  const scale = sizeScaleOf(draws, marked);
  const x: Axis =
    scale === 'inverse'
      ? { label: `${INVERSE_LABEL}; below 0, hyperbolic` }
      : { label: 'Semi-major axis a (km)', scale };
  const pointOf = ([a, e]: Elements): Point => [scale === 'inverse' ? inverseSize(a) : a, e];
  return renderFigure({
    ...PANEL,
    title: 'The orbits that fit, in a and e',
    panels: [
      {
        x,
        y: { label: 'Eccentricity e' },
        marks: [
          { kind: 'dots', points: draws.map(pointOf), label: 'Draws', color: COLORS.draws },
          ...marked.flatMap(({ orbits, label, color }) => highlight(orbits.map(pointOf), label, color)),
        ],
      },
    ],
  });
}

/**
 * The draws of `plotCloud` in a (km), e, inclination, node and argument of latitude (deg), as SVG: each element's
 * histogram, and each pair. Throws `PlotError` if the distribution gives no draws.
 */
export function plotCorner(solution: Solution, options: OrbitPlotOptions = {}): string {
  const [draws, marked] = [drawsOf(solution.distribution), markedOrbits(solution, options)];
  const { label, sizeOf } = CORNER_SIZES[sizeScaleOf(draws, marked)];
  const pointOf = ([a, ...rest]: Elements): number[] => [sizeOf(a), ...rest];
  return renderCorner({
    title: 'The elements, alone and in pairs',
    variables: [label, 'e', 'i (deg)', 'node (deg)', 'u (deg)'].map((name) => ({ label: name })),
    // Smoothed contours would blur the bent ridges and sharp edges that these sets have.
    samples: [{ label: 'Draws', color: COLORS.draws, points: draws.map(pointOf), pairs: 'cloud' }],
    marks: marked.flatMap(({ orbits, ...series }) =>
      orbits.map((orbit) => ({ ...series, point: pointOf(orbit) })),
    ),
    cellSize: 130,
  });
}

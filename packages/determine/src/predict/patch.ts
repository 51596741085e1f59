// The region of sky that holds a share of some directions. It is worked out in coordinates along and across the
// great circle that fits them best, so the poles and RA 0 are like anywhere else. It is an ellipse for a small
// normal scatter, and bends and changes its width with a long one.

import { DEGREE, type Vec3 } from '@iod/astro';
import { real } from '@iod/da';
import { bracketedRoot, decompose, matrixOf, sumOfSquares, times } from '@iod/solvers/internal';
import { Matrix } from 'ml-matrix';

/** A region of the unit sphere. Sizes are in rad and sr. */
export interface Patch {
  readonly outline: readonly Vec3[];
  readonly length: number;
  readonly width: number;
  readonly area: number;
}

interface Point {
  readonly along: number;
  readonly across: number;
}

const SPINE_DEGREE = 4;
const BINS = 8;
// Of each side of the outline. A long one has more, so that straight lines between them follow it.
const SIDE_STEPS = 24;
const LONGEST_STEP = 1 * DEGREE;
const scoreTables = new Map<number, number[]>();

/** The patch that holds a further draw from the same source as these unit vectors with this probability. */
export function patchOf(directions: readonly Vec3[], confidence: number): Patch {
  const axes = decompose(matrixOf(directions)).rightSingularVectors.transpose().to2DArray();
  const points = unrolled(directions.map((direction) => times(axes, direction)));
  const scores = normalScores(points.length);
  const spine = spineOf(points);
  const offsets = points.map(({ along, across }) => across - spine(along));
  const { centre, sigma } = profileOf(points, offsets);

  const distances = points
    .map(({ along }, n) => Math.hypot(scores[n], (offsets[n] - centre(along)) / sigma(along)))
    .sort((a, b) => a - b);
  // The shape was fitted to these same draws, which one standard error more makes up for.
  const share = confidence + Math.sqrt((confidence * (1 - confidence)) / points.length);
  const reach = Math.max(
    distances[Math.min(points.length - 1, Math.ceil(share * points.length))],
    Math.sqrt(-2 * Math.log1p(-confidence)),
  );

  const places = points.map(({ along }) => along);
  const middle = (places[0] + places[places.length - 1]) / 2;
  const sectionAt = (angle: number): Section => {
    const along =
      clamp(interpolate(scores, places, -reach * Math.cos(angle), true) - middle, Math.PI) + middle;
    const [across, half] = [spine(along) + centre(along), reach * Math.sin(angle) * sigma(along)];
    return { angle, along, low: clamp(across - half, Math.PI / 2), high: clamp(across + half, Math.PI / 2) };
  };
  const sections = [sectionAt(0)];
  const extendTo = (next: Section): void => {
    const last = sections[sections.length - 1];
    if (next.along - last.along > LONGEST_STEP && next.angle - last.angle > 1e-6) {
      extendTo(sectionAt((last.angle + next.angle) / 2));
      extendTo(next);
    } else sections.push(next);
  };
  for (let step = 1; step <= SIDE_STEPS; step++) extendTo(sectionAt((Math.PI * step) / SIDE_STEPS));
  return measured(sections, axes);
}

interface Section {
  /** Around the ellipse of scores, 0 to π. */
  readonly angle: number;
  readonly along: number;
  readonly low: number;
  readonly high: number;
}

function measured(sections: readonly Section[], axes: readonly number[][]): Patch {
  const toSky = (along: number, across: number): Vec3 => {
    const [x, y, z] = [
      Math.cos(across) * Math.cos(along),
      Math.cos(across) * Math.sin(along),
      Math.sin(across),
    ];
    const component = (n: number): number => x * axes[0][n] + y * axes[1][n] + z * axes[2][n];
    return [component(0), component(1), component(2)];
  };
  const height = ({ low, high }: Section): number => Math.sin(high) - Math.sin(low);
  let [length, area] = [0, 0];
  sections.slice(1).forEach((section, n) => {
    const [before, step] = [sections[n], section.along - sections[n].along];
    const [from, to] = [before, section].map(({ low, high }) => (low + high) / 2);
    length += Math.hypot(step * Math.cos((from + to) / 2), to - from);
    area += (step * (height(before) + height(section))) / 2;
  });
  const outline = [
    ...sections.map(({ along, low }) => toSky(along, low)),
    ...sections
      .slice(1, -1)
      .reverse()
      .map(({ along, high }) => toSky(along, high)),
  ];
  return { outline, length, width: Math.max(...sections.map(({ low, high }) => high - low)), area };
}

/** In order along the circle, which is cut where it is emptiest. */
function unrolled(vectors: readonly number[][]): Point[] {
  const points = vectors
    .map(([x, y, z]) => ({ along: Math.atan2(y, x), across: Math.atan2(z, Math.hypot(x, y)) }))
    .sort((a, b) => a.along - b.along);
  const gapBefore = (n: number): number =>
    points[n].along - (n > 0 ? points[n - 1].along : points[points.length - 1].along - 2 * Math.PI);
  const cut = points.reduce((widest, _, n) => (gapBefore(n) > gapBefore(widest) ? n : widest), 0);
  const later = points.slice(0, cut).map(({ along, across }) => ({ along: along + 2 * Math.PI, across }));
  return [...points.slice(cut), ...later];
}

/** The polynomial that follows the points, of the lowest degree that a higher one does not clearly better. */
function spineOf(points: readonly Point[]): (along: number) => number {
  const [first, last] = [points[0].along, points[points.length - 1].along];
  const powers = (along: number, degree: number): number[] => {
    const x = clamp((2 * along - first - last) / (last - first || 1), 1.2);
    return Array.from({ length: degree + 1 }, (_, n) => x ** n);
  };
  const values = Matrix.columnVector(points.map(({ across }) => across));
  const fits = [1, 2, SPINE_DEGREE].map((degree) => {
    const design = matrixOf(points.map(({ along }) => powers(along, degree)));
    const terms = decompose(design).solve(values);
    const misfit = sumOfSquares(design.mmul(terms).sub(values).to1DArray());
    return { degree, terms: terms.to1DArray(), misfit };
  });
  const { degree, terms } = fits.reduce((a, b) => (b.misfit < 0.95 * a.misfit ? b : a));
  return (along) => times([terms], powers(along, degree))[0];
}

/** The mean and the scatter of the offsets, along the circle. */
function profileOf(
  points: readonly Point[],
  offsets: readonly number[],
): Record<'centre' | 'sigma', (along: number) => number> {
  const count = Math.max(1, Math.min(BINS, Math.floor(points.length / 100)));
  const bins = Array.from({ length: count }, (_, n) => {
    const [from, to] = [n, n + 1].map((edge) => Math.floor((edge * points.length) / count));
    const own = offsets.slice(from, to);
    const mean = own.reduce((sum, x) => sum + x) / own.length;
    const sigma = Math.sqrt(sumOfSquares(own.map((x) => x - mean)) / own.length);
    return { along: points[(from + to) >> 1].along, mean, sigma: Math.max(sigma, Number.EPSILON) };
  });
  const [places, means, sigmas] = (['along', 'mean', 'sigma'] as const).map((key) =>
    bins.map((bin) => bin[key]),
  );
  return {
    centre: (along) => interpolate(places, means, along),
    sigma: (along) => interpolate(places, sigmas, along),
  };
}

/** Piecewise linear through rising `xs`. Outside them it is level, or goes on at the slope of the nearer half. */
function interpolate(xs: readonly number[], ys: readonly number[], x: number, goesOn = false): number {
  const next = xs.findIndex((value) => value > x);
  const end = next === 0 ? 0 : xs.length - 1;
  if (next <= 0 && !(goesOn && xs.length > 2)) return ys[end];
  const [a, b] = next > 0 ? [next - 1, next] : [xs.length >> 1, end];
  return ys[a] + ((ys[b] - ys[a]) * (x - xs[a])) / (xs[b] - xs[a]);
}

/** Where each of `count` sorted draws of a standard normal variable is expected. */
function normalScores(count: number): number[] {
  const quantile = (share: number): number =>
    bracketedRoot(
      (x) => [
        (1 + real(x / Math.SQRT2).erf().value) / 2 - share,
        Math.exp((-x * x) / 2) / Math.sqrt(2 * Math.PI),
      ],
      { negative: -9, positive: 9 },
    );
  const scores =
    scoreTables.get(count) ?? Array.from({ length: count }, (_, n) => quantile((n + 1) / (count + 1)));
  scoreTables.clear();
  scoreTables.set(count, scores);
  return scores;
}

function clamp(value: number, limit: number): number {
  return Math.max(-limit, Math.min(limit, value));
}

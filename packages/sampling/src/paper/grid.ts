// The nodes of a regular grid in a and e that lie in or beside the accepted region.

import { eccentricityVector, inverseSemiMajorAxis, type State } from '@iod/astro';
import { SolveError } from '@iod/solvers';
import type { ShapeFit, ShapeFitter } from './fixed-shape.js';

interface Spacing {
  readonly a: number;
  readonly e: number;
}

interface Place {
  readonly column: number;
  readonly row: number;
  /** An orbit to start from. */
  readonly near: State;
}

export const MAX_NODES = 40_000;
/** The first grid has this many steps across the posterior. */
const FIRST_STEPS = 6;
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;
/** The region is followed over this many columns in which it passes between the nodes. */
const LONGEST_GAP = 6;
/** km. The grid stops here, since the candidates of a very short arc run on to the parabola. */
export const LARGEST_A = 400_000;

export function shapeOf(state: State): [a: number, e: number] {
  return [1 / inverseSemiMajorAxis(state), Math.hypot(...eccentricityVector(state))];
}

/**
 * The candidates lie on a ridge that is thinner than a step. Nodes would line up along it, and weigh it badly, if its
 * slope in steps were a simple fraction. The golden ratio is the farthest from any.
 */
export function firstSpacing(seeds: readonly State[]): Spacing {
  const shapes = seeds.map(shapeOf);
  const sizes = shapes.map(([a]) => a);
  const slopes = shapes
    .flatMap(([a, e], n) => shapes.slice(n + 1).map((other) => Math.abs((other[1] - e) / (other[0] - a))))
    .sort((x, y) => x - y);
  const a = (Math.max(...sizes) - Math.min(...sizes) || sizes[0]) / FIRST_STEPS;
  const slope = slopes[slopes.length >> 1] || 1 / sizes[0];
  return { a, e: (slope * a) / GOLDEN_RATIO };
}

/** The fits at the seeds' nodes, and at every neighbour of an accepted node. */
export function spread(
  fitter: ShapeFitter,
  seeds: readonly State[],
  spacing: Spacing,
  isAccepted: (fit: ShapeFit) => boolean,
): ShapeFit[][] {
  const nodes = new Map<string, ShapeFit[]>();
  const bestOfColumn = new Map<number, Place & { fit: ShapeFit }>();
  const flood = (queue: Place[]): void => {
    for (const { column, row, near } of queue) {
      const [a, e] = [(column + 0.5) * spacing.a, (row + 0.5) * spacing.e];
      if (nodes.has(`${column} ${row}`) || !(a > 0 && a < LARGEST_A && e > 0 && e < 1)) continue;
      if (nodes.size === MAX_NODES)
        throw new SolveError(
          'invalid-option',
          `The grid would have more than ${MAX_NODES} nodes. Use a wider spacing`,
        );
      const fits = fitter.fit(a, e, near);
      nodes.set(`${column} ${row}`, fits);
      if (fits.length === 0) continue;
      const node = { column, row, near: fits[0].state, fit: fits[0] };
      if (node.fit.rms < (bestOfColumn.get(column)?.fit.rms ?? Infinity)) bestOfColumn.set(column, node);
      if (isAccepted(node.fit)) queue.push(...neighboursOf(node));
    }
  };
  const starts = seeds.map((near) => {
    const [a, e] = shapeOf(near);
    return { column: Math.floor(a / spacing.a), row: Math.floor(e / spacing.e), near };
  });
  flood([...starts]);
  // An arm that is thinner than a step has columns with no accepted node. Their best nodes lead across.
  for (let known = 0; nodes.size > known;) {
    known = nodes.size;
    const bests = [...bestOfColumn.values()];
    const held = new Set(
      [...starts, ...bests.filter(({ fit }) => isAccepted(fit))].map(({ column }) => column),
    );
    const isInReach = ({ column }: Place): boolean =>
      Array.from({ length: LONGEST_GAP }).some((_, gap) => held.has(column - gap) || held.has(column + gap));
    flood(bests.filter((best) => !isAccepted(best.fit) && isInReach(best)).flatMap(neighboursOf));
  }
  return [...nodes.values()].filter((fits) => fits.length > 0);
}

function neighboursOf({ column, row, near }: Place): Place[] {
  return [-1, 0, 1].flatMap((across) =>
    [-1, 0, 1].map((up) => ({ column: column + across, row: row + up, near })),
  );
}

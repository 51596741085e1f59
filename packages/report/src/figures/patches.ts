import type { Solution } from '@iod/astro';
import type { Patch, PatchStatus } from '@iod/da';
import { PlotError, renderFigure, type Axis, type Mark, type Point } from '@iod/plot';
import { OrbitSet } from '@iod/solvers';
import { COLORS, PANEL } from './series.js';

export const STATUSES: Record<PatchStatus, { readonly label: string; readonly color: number }> = {
  converged: { label: 'Converged', color: 0 },
  outside: { label: 'Outside the region', color: 5 },
  'depth-limit': { label: 'At the depth limit', color: 4 },
  'patch-limit': { label: 'At the patch limit', color: 3 },
  failed: { label: 'Failed', color: 1 },
};

const VARIABLES = [0, 1, 2, 3, 4, 5];
const SUBSCRIPTS = '₁₂₃₄₅₆';
const CIRCLE = Array.from({ length: 73 }, (_, n): Point => [
  Math.cos((n * Math.PI) / 36),
  Math.sin((n * Math.PI) / 36),
]);

/** The patches of the estimate's own set. */
export function patchesOf({ distribution }: Solution): readonly Patch[] {
  if (distribution instanceof OrbitSet) return distribution.map.patches;
  throw new PlotError(
    'This result is a cloud of weighted orbits, not a set of polynomials, so it has no patches',
  );
}

/**
 * How an `OrbitSet` was split, as SVG: the slice through the estimate along the two variables δ that were cut most.
 * Throws `PlotError` for an `OrbitCloud`, which has no patches.
 */
export function plotPatches(solution: Solution): string {
  const patches = patchesOf(solution);
  const cutsOf = (v: number): number =>
    patches.reduce((sum, { box }) => sum - Math.log2(box.halfWidth[v]), 0);
  const [across, up, ...others] = VARIABLES.toSorted((a, b) => cutsOf(b) - cutsOf(a));
  const endsOf = ({ box }: Patch, v: number): [number, number] => [
    box.centre[v] - box.halfWidth[v],
    box.centre[v] + box.halfWidth[v],
  ];
  // A cut at 0 belongs to the patch above it, so that the slice is tiled once.
  const slice = patches.filter((patch) =>
    others.every((v) => endsOf(patch, v)[0] <= 0 && endsOf(patch, v)[1] > 0),
  );
  const marks = Object.entries(STATUSES).flatMap(([status, series]): Mark[] => {
    const boxes = slice
      .filter((patch) => patch.status === status)
      .map((patch) => ({ x: endsOf(patch, across), y: endsOf(patch, up) }));
    return boxes.length === 0 ? [] : [{ kind: 'rectangles', boxes, ...series }];
  });
  if ((solution.distribution as OrbitSet).map.ball)
    marks.push({
      kind: 'line',
      points: CIRCLE,
      label: 'Confidence region',
      color: COLORS.estimate,
      dashed: true,
    });
  const axisOf = (v: number): Axis => ({ label: `δ${SUBSCRIPTS[v]}`, domain: [-1.05, 1.05] });
  const title =
    patches.length === 1
      ? 'One patch: no split'
      : `${slice.length < patches.length ? `${slice.length} of the` : 'The'} ${patches.length} patches`;
  return renderFigure({
    ...PANEL,
    panelHeight: 400,
    title,
    panels: [{ x: axisOf(across), y: axisOf(up), marks }],
  });
}

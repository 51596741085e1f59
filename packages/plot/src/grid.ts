// Contours of values on a grid, which may be curved.

import { contours } from 'd3-contour';
import { PlotError } from './errors.js';
import type { Contours, Point, ShadedPoint } from './figure.js';
import { pathThrough, type Canvas } from './layer.js';

/** By rows. Throws unless the grid is whole. */
export function nodesOf(grid: Contours['grid']): ShadedPoint[] {
  const columns = grid[0]?.length;
  if (grid.length < 2 || columns < 2 || grid.some((row) => row.length !== columns))
    throw new PlotError('the grid must have at least 2 rows of one length, at least 2');
  return grid.flat();
}

/** The path round the nodes whose `values` reach the level. */
export function regionPath(grid: Contours['grid'], values: number[], level: number, canvas: Canvas): string {
  const pixelAt = ([column, row]: number[]): Point => {
    // d3 puts a node at the middle of its cell.
    const [x, y] = interpolate(grid, row - 0.5, column - 0.5);
    return [canvas.x(x), canvas.y(y)];
  };
  const rings = contours().size([grid[0].length, grid.length]).contour(values, level).coordinates.flat();
  return rings.map((ring) => `${pathThrough(ring.map(pixelAt))}Z`).join('');
}

/** The place at a fractional row and column. One beyond the grid goes to its edge. */
function interpolate(grid: Contours['grid'], row: number, column: number): number[] {
  const locate = (index: number, count: number): [cell: number, share: number] => {
    const inside = Math.max(0, Math.min(count - 1, index));
    const cell = Math.min(count - 2, Math.floor(inside));
    return [cell, inside - cell];
  };
  const [[i, up], [j, across]] = [locate(row, grid.length), locate(column, grid[0].length)];
  return [0, 1].map((axis) => {
    const [low, high] = [grid[i], grid[i + 1]].map(
      (nodes) => nodes[j][axis] + across * (nodes[j + 1][axis] - nodes[j][axis]),
    );
    return low + up * (high - low);
  });
}

/** A polynomial on a box, and the smaller boxes that can stand in for it in a search for the minimum. */
import type { Monomials } from '../kernels/monomials.js';
import { monomialValues } from '../taylor/evaluate.js';
import type { Coefficients } from '../taylor/polynomial.js';
import { substituteAffine } from '../taylor/substitute.js';
import { sumByVariable } from './quadratic.js';
import { formWithin, halfOf, type Box, type Ellipsoid } from './region.js';

/** The polynomial `constant + coefficients`, in the coordinates of `box`, to within `slack`. */
export interface Cell {
  readonly box: Box;
  /** Kept apart so that a large constant part costs the other terms no digits. */
  readonly constant: number;
  readonly coefficients: Coefficients;
  readonly slack: number;
  /** For each variable, the faces that were made by halving: the same polynomial goes on beyond them. */
  readonly seams?: readonly number[];
}

const seamOn = (side: number): number => (side < 0 ? 1 : 2);

export function negate({ box, constant, coefficients, slack }: Cell): Cell {
  const negated = coefficients.slice();
  for (let m = 0; m < negated.length; m++) negated[m] = -negated[m];
  return { box, constant: -constant, coefficients: negated, slack };
}

/** A bound on the round-off of moving to a part of the box in one variable. */
function substitutionError({ order }: Monomials, coefficients: Coefficients): number {
  let magnitude = 0;
  for (let m = 0; m < coefficients.length; m++) magnitude += Math.abs(coefficients[m]);
  return (2 * order + 2) * (Number.EPSILON * magnitude + coefficients.length * Number.MIN_VALUE);
}

/** How far the slope in each variable can stray from its value at the centre. */
function slopeSpreads(monomials: Monomials, { box, coefficients }: Cell): number[] {
  // Only the buffer is wanted: a new one would cost more than the loop.
  const sizes = monomialValues(monomials, box.halfWidth);
  for (let m = 0; m < monomials.size; m++) sizes[m] = monomials.degree[m] > 1 ? Math.abs(coefficients[m]) : 0;
  return sumByVariable(monomials, sizes);
}

/** The variable in which the polynomial bends most. There is none if only round-off is left. */
export function variableToHalve(monomials: Monomials, cell: Cell): number | undefined {
  const { coefficients, constant, slack } = cell;
  const spreads = slopeSpreads(monomials, cell);
  const worst = Math.max(...spreads);
  const noise = slack + substitutionError(monomials, coefficients) + Number.EPSILON * Math.abs(constant);
  return worst > noise ? spreads.indexOf(worst) : undefined;
}

export function halve(monomials: Monomials, cell: Cell, variable: number, side: number): Cell {
  const coefficients = cell.coefficients.slice();
  substituteAffine(monomials, coefficients, variable, side / 2, 1 / 2);
  const seams = cell.seams?.slice() ?? cell.box.centre.map(() => 0);
  seams[variable] |= seamOn(-side);
  const slack = cell.slack + substitutionError(monomials, cell.coefficients);
  return { box: halfOf(cell.box, variable, side), constant: cell.constant, coefficients, slack, seams };
}

function faceOf(monomials: Monomials, cell: Cell, variable: number, side: number): Cell {
  const coefficients = cell.coefficients.slice();
  substituteAffine(monomials, coefficients, variable, side, 0);
  const { centre, halfWidth } = cell.box;
  const box = {
    centre: centre.with(variable, centre[variable] + side * halfWidth[variable]),
    halfWidth: halfWidth.with(variable, 0),
  };
  const slack = cell.slack + substitutionError(monomials, cell.coefficients);
  return { box, constant: cell.constant, coefficients, slack, seams: cell.seams };
}

/**
 * Where the polynomial falls all the way across a cell, its minimum is on a face. If that face is a seam the fall
 * goes on beyond it, and nothing of the cell is left.
 */
export function slideDownhill(
  monomials: Monomials,
  cell: Cell,
  ellipsoid: Ellipsoid | undefined,
): Cell | undefined {
  const spreads = slopeSpreads(monomials, cell);
  const noise = monomials.order * (cell.slack + monomials.size * Number.EPSILON * Math.max(...spreads));
  const form = ellipsoid && formWithin(cell.box, ellipsoid);
  const isWithin =
    !form ||
    form.scale.reduce((sum, scale, v) => sum + (scale + Math.abs(form.offset[v])) ** 2, 0) < 1 - 1e-9;
  let rest = cell;
  for (let v = 0; v < spreads.length; v++) {
    const slope = cell.coefficients[1 + v];
    if (!(Math.abs(slope) > spreads[v] + noise)) continue;
    const side = -Math.sign(slope);
    const isInward = form && -side * form.offset[v] > form.scale[v] * (1 + 1e-9);
    if (!isWithin && !isInward) continue;
    if ((cell.seams?.[v] ?? 0) & seamOn(side)) return undefined;
    rest = faceOf(monomials, rest, v, side);
  }
  return rest;
}

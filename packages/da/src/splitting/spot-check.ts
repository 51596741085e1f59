/**
 * A series can hide its error. Symmetry empties the top degrees (at order 4, sin(x²) looks like x²), and a large
 * head that falls fast covers a tail that falls slowly. One more expansion, near a corner, measures the error.
 */
import { formWithin, fromBox, innermostPoint, walkOut, type Box, type Ellipsoid } from '../bounds/region.js';
import { DomainError } from '../errors.js';
import { TaylorMap } from '../maps/taylor-map.js';
import type { Taylor } from '../taylor/taylor.js';
import { sharesRemoved, type Verdict } from './criteria.js';
import type { SplitSettings } from './options.js';
import { checkNotCancelled } from './subdivide.js';

/** A share of the top degrees below this is round-off. */
const NO_SHARE = 1e-12;
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;
/** The farthest that a spot lies from the patch's centre, in the patch's δ. */
const FARTHEST = 0.98;

/** Whether the top two degrees are within the tolerance themselves, yet above round-off in every variable. */
function isPlainlySafe(output: Taylor, tolerance: number): boolean {
  if (tolerance === Infinity) return true;
  const sizes = output.norms();
  if (sizes[output.order] + sizes[output.order - 1] > tolerance) return false;
  if (output.truncationError() === 0) return false;
  return sharesRemoved(output.algebra.monomials, output.coefficients).every((share) => share > NO_SHARE);
}

/**
 * A point in the patch's δ that is on no likely line of symmetry. It lies towards the outermost corner, where errors
 * tend to be largest, unless the ball leaves much more room towards the innermost.
 *
 * At any corner either δᵢ + δⱼ or δᵢ − δⱼ nearly vanishes. Turn k flips the variables whose index has bit k − 1,
 * so some turn shows each pair the other way.
 */
function chooseSpot(box: Box, ball: Ellipsoid | undefined, turn: number): number[] {
  const outermost = box.centre.map((centre, v) => {
    const side = Math.sign(centre - (ball ? ball.centre[v] : 0)) || (v % 3 === 1 ? -1 : 1);
    const flip = turn > 0 && (v >> (turn - 1)) & 1 ? -1 : 1;
    return flip * side * (FARTHEST - 0.08 * (((v + 1) * GOLDEN_RATIO) % 1));
  });
  if (!ball) return outermost;
  const form = formWithin(box, ball);
  const [outer, inner] = [outermost, outermost.map((x) => -x)].map((corner) =>
    walkOut(form, innermostPoint(form), corner).map((x) => Math.max(-FARTHEST, Math.min(FARTHEST, x))),
  );
  const isOutward = outer.reduce((sum, x, v) => sum + (x - 0.7 * outermost[v]) * outermost[v], 0) > 0;
  return isOutward || Math.hypot(...outer) > Math.hypot(...inner) ? outer : inner;
}

/**
 * Each variable's share of an error of degree k, from its derivatives at δ. By Euler's theorem the error is
 * δ·gradient ÷ k, and also δ·Hessian·δ ÷ k(k − 1). Either alone may vanish by chance.
 */
function errorShares(error: Taylor, delta: readonly number[]): number[] {
  const degree = error.order + 1;
  const gradient = error.gradient();
  return error.hessian().map((row, v) => {
    const bend = row.reduce((sum, entry, u) => sum + entry * delta[u], 0) / (degree - 1);
    return (Math.max(Math.abs(gradient[v]), Math.abs(bend)) * Math.abs(delta[v])) / degree;
  });
}

type Expand = (box: Box, parent: TaylorMap) => TaylorMap;

/**
 * Compares a patch's derivatives at one spot with the function's. Unlike the values, they carry no round-off of the
 * constant part and no whole turns of an angle. There is no verdict if the function has no expansion at the spot.
 */
function checkSpot(
  { components }: TaylorMap,
  box: Box,
  tolerances: readonly number[],
  spot: readonly number[],
  expand: Expand,
): Verdict | undefined {
  const room = spot.map((x) => 1 - Math.abs(x));
  const predicted = new TaylorMap(
    components.map((output) => spot.reduce((part, x, v) => part.shiftVariable(v, x, room[v]), output)),
  );
  let found: TaylorMap;
  try {
    found = expand(
      { centre: fromBox(box, spot), halfWidth: box.halfWidth.map((half, v) => half * room[v]) },
      predicted,
    );
  } catch (error) {
    if (error instanceof DomainError) return undefined;
    throw error;
  }
  const radial = spot.map((x, v) => x / room[v]);
  const shares = predicted.components.map((output, i) =>
    errorShares(found.components[i].sub(output), radial).map((share) => share / tolerances[i]),
  );
  const excesses = shares.map((row) => row.reduce((sum, share) => sum + share));
  const excess = Math.max(...excesses);
  return { excess, gains: () => shares[excesses.indexOf(excess)] };
}

/** The verdict of the first spot that misses the tolerance, if one does. */
export function spotCheck(
  map: TaylorMap,
  box: Box,
  tolerances: readonly number[],
  settings: SplitSettings,
  expand: Expand,
): Verdict | undefined {
  const { verify, ball } = settings;
  const { components } = map;
  if (
    !verify ||
    (verify === 'quick' && components.every((output, i) => isPlainlySafe(output, tolerances[i])))
  )
    return undefined;
  const hasEmptyTop = (output: Taylor, i: number): boolean =>
    tolerances[i] < Infinity && output.truncationError() === 0;
  const turns = verify === true && components.some(hasEmptyTop) ? Math.ceil(Math.log2(box.centre.length)) : 0;
  for (let turn = 0; turn <= turns; turn++) {
    checkNotCancelled(settings);
    const verdict = checkSpot(map, box, tolerances, chooseSpot(box, ball, turn), expand);
    if (verdict && !(verdict.excess <= 1)) return verdict;
  }
  return undefined;
}

/** The minimum of Σ slope·x + curvature·x² over [−1, 1]ⁿ, or over its part within an ellipsoid. */
import { clampToUnit, innermostPoint, walkOut, type Form } from './region.js';

export interface Separable {
  readonly slope: readonly number[];
  readonly curvature: readonly number[];
}

export interface SeparableMinimum {
  /** Never above the minimum. */
  readonly low: number;
  /** A point of the region at which the function is low. */
  readonly point: number[];
  /** The ellipsoid's Lagrange multiplier λ. */
  readonly multiplier: number;
}

interface Relaxed extends SeparableMinimum {
  /** The form less 1 at the point, which may lie outside the ellipsoid. It is also the slope of `low` in λ. */
  readonly excess: number;
  /** How fast the excess falls with λ. */
  readonly fall: number;
}

const MAX_STEPS = 40;
/** Far above the round-off in an ellipsoid's form, even after many changes of coordinates. */
export const FORM_ERROR = 1e-13;

/** The x in [−1, 1] at which tilt·x + bend·x² is lowest. */
const lowestOf = (tilt: number, bend: number): number =>
  bend > 0 ? clampToUnit(-tilt / (2 * bend)) : tilt > 0 ? -1 : tilt < 0 || bend < 0 ? 1 : 0;

/** The minimum over the box of f + λ·(form − 1). For any λ ≥ 0 it is at most the minimum within the ellipsoid. */
function relax({ slope, curvature }: Separable, form: Form | undefined, multiplier: number): Relaxed {
  const point: number[] = [];
  let value = 0;
  let excess = -1;
  let fall = 0;
  for (let v = 0; v < slope.length; v++) {
    const scale = form ? form.scale[v] : 0;
    const offset = form ? form.offset[v] : 0;
    const bend = curvature[v] + multiplier * scale * scale;
    const x = lowestOf(slope[v] + 2 * multiplier * scale * offset, bend);
    const radial = scale * x + offset;
    point.push(x);
    value += (slope[v] + curvature[v] * x) * x;
    excess += radial * radial;
    if (bend > 0 && Math.abs(x) < 1) fall += (2 * scale * scale * radial * radial) / bend;
  }
  return { low: value + multiplier * (excess - FORM_ERROR * (2 + excess)), point, multiplier, excess, fall };
}

/** The Euclidean size of a function, with no overflow in the squares. */
function sizeOf({ slope, curvature }: Separable): number {
  let sum = 0;
  let squares = 0;
  for (let v = 0; v < slope.length; v++) sum += Math.abs(slope[v]) + Math.abs(curvature[v]);
  for (let v = 0; v < slope.length; v++)
    squares += ((Math.abs(slope[v]) + Math.abs(curvature[v])) / sum) ** 2;
  return sum && sum * Math.sqrt(squares);
}

/** The relaxed minimum is concave in λ, and highest where the excess changes sign. Any λ gives a valid bound. */
export function minimiseSeparable(f: Separable, form?: Form): SeparableMinimum {
  let under = relax(f, form, 0);
  if (!form || under.excess <= 0) return under;

  const size = sizeOf(f);
  let over: Relaxed | undefined;
  let best = under;
  let multiplier = size / (2 * Math.max(...form.scale));
  for (let step = 0; step < MAX_STEPS && multiplier > 0 && multiplier < Infinity; step++) {
    const trial = relax(f, form, multiplier);
    const { excess, fall } = trial;
    if (trial.low > best.low) best = trial;
    if (excess > 0) under = trial;
    else over = trial;
    if (Math.abs(excess) < 1e-7) break;
    // Newton's step on 1/√form, which is nearly linear in λ.
    multiplier += (2 * (1 + excess) * (Math.sqrt(1 + excess) - 1)) / fall;
    if (!over) {
      if (!(multiplier < 16 * under.multiplier)) multiplier = 16 * under.multiplier;
      continue;
    }
    // The tangents at the two ends cross above the peak, and right on it where the peak is a kink.
    const width = over.multiplier - under.multiplier;
    const crossing = (over.low - under.low - over.excess * width) / (under.excess - over.excess);
    if (under.low + under.excess * crossing - best.low <= 1e-12 * size) break;
    if (step % 4 === 3 || !(multiplier > under.multiplier && multiplier < over.multiplier))
      multiplier = under.multiplier + (crossing > 0 && crossing < width ? crossing : width / 2);
  }
  const point = walkOut(form, over?.point ?? innermostPoint(form), under.point);
  return { low: best.low, point, multiplier: best.multiplier };
}

/** Parabolas written about `point`, as parabolas about the origin plus a constant. */
export function aboutOrigin(
  { slope, curvature }: Separable,
  point: readonly number[],
): Separable & { readonly constant: number } {
  const moved: number[] = [];
  let constant = 0;
  for (let v = 0; v < point.length; v++) {
    constant += (curvature[v] * point[v] - slope[v]) * point[v];
    moved.push(slope[v] - 2 * curvature[v] * point[v]);
  }
  return { slope: moved, curvature, constant };
}

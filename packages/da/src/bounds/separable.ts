/** The minimum of Σ slope·x + curvature·x² over [−1, 1]ⁿ, or over its part within an ellipsoid. */
import type { Ellipsoid } from './region.js';

export interface Separable {
  readonly slope: readonly number[];
  readonly curvature: readonly number[];
}

export interface SeparableMinimum {
  /** Never above the minimum. */
  readonly low: number;
  /** A point of the region at which the function is low, if one was found. */
  readonly point?: number[];
}

const MAX_STEPS = 60;
/** Far above the round-off in an ellipsoid's form, even after many changes of coordinates. */
const FORM_ERROR = 1e-13;

/** The minimum over the box of f + λ·(form − 1). For any λ ≥ 0 it is at most the minimum within the ellipsoid. */
function relax(
  { slope, curvature }: Separable,
  ellipsoid: Ellipsoid | undefined,
  lambda: number,
): { low: number; form: number; point: number[] } {
  const point: number[] = [];
  let [value, form] = [0, 0];
  for (let v = 0; v < slope.length; v++) {
    const centre = ellipsoid ? ellipsoid.centre[v] : 0;
    const weight = ellipsoid ? 1 / (ellipsoid.radii[v] * ellipsoid.radii[v]) : 0;
    const bend = curvature[v] + lambda * weight;
    const tilt = slope[v] - 2 * lambda * weight * centre;
    const isFlat = tilt === 0 && bend === 0;
    const x = Math.max(-1, Math.min(1, isFlat ? centre : bend > 0 ? -tilt / (2 * bend) : tilt > 0 ? -1 : 1));
    point.push(x);
    value += (slope[v] + curvature[v] * x) * x;
    form += weight * (x - centre) * (x - centre);
  }
  return { low: value + lambda * (form - 1 - FORM_ERROR * (1 + form)), form, point };
}

/** The form falls as λ rises, and the best λ brings it to 1. Any λ on the way gives a valid bound. */
export function minimiseSeparable(f: Separable, ellipsoid?: Ellipsoid): SeparableMinimum {
  const free = relax(f, ellipsoid, 0);
  if (!ellipsoid || free.form <= 1) return free;

  let scale = 0;
  ellipsoid.radii.forEach(
    (radius, v) => (scale += ((Math.abs(f.slope[v]) + Math.abs(f.curvature[v])) * radius) ** 2),
  );
  let [low, lambda] = [free.low, Math.sqrt(scale) / 2];
  let point: number[] | undefined;
  // 1/√form is nearly linear in λ, which suits the secant.
  let [under, underMiss, over, overMiss] = [0, 1 / Math.sqrt(free.form) - 1, Infinity, 0];
  for (let step = 0; step < MAX_STEPS; step++) {
    const trial = relax(f, ellipsoid, lambda);
    if (trial.low > low) low = trial.low;
    const miss = 1 / Math.sqrt(trial.form) - 1;
    if (miss >= 0) [over, overMiss, point] = [lambda, miss, trial.point];
    else [under, underMiss] = [lambda, miss];
    if ((miss >= 0 && miss < 1e-9) || over - under < 1e-9 * under) break;
    // Aiming just inside the ellipsoid ends on a point of the region.
    const fraction = (5e-10 - underMiss) / (overMiss - underMiss);
    const isSecant = step % 3 !== 2 && fraction > 0 && fraction < 1;
    lambda = over === Infinity ? 4 * lambda : under + (isSecant ? fraction : 0.5) * (over - under);
  }
  return { low, point };
}

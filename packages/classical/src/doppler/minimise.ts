/** A place and the function's value there. */
interface Probe {
  readonly x: number;
  readonly value: number;
}

const GOLDEN = (3 - Math.sqrt(5)) / 2;
const MAX_STEPS = 100;

/**
 * Where a function is least between the ends of a rising grid, to within `tolerance`. Every dip of the grid is
 * refined, since the deepest minimum may be the narrowest. Undefined if the function is nowhere finite.
 */
export function minimise(
  cost: (x: number) => number,
  grid: readonly number[],
  tolerance: number,
): number | undefined {
  const probes = grid.map((x) => ({ x, value: cost(x) }));
  const minima = probes.flatMap((probe, n) => {
    const [left = probe, right = probe] = [probes[n - 1], probes[n + 1]];
    const isDip = probe.value < Infinity && probe.value <= left.value && probe.value <= right.value;
    return isDip ? refine(cost, [left, probe, right], tolerance) : [];
  });
  return minima.sort((a, b) => a.value - b.value)[0]?.x;
}

/** Parabolic steps, and a golden section whenever they fail to halve the bracket in two. */
function refine(cost: (x: number) => number, [low, best, high]: Probe[], tolerance: number): Probe {
  const widths = [Infinity, Infinity];
  for (let count = 0; count < MAX_STEPS && high.x - low.x > 3 * tolerance; count++) {
    const [left, right] = [low.x - best.x, high.x - best.x];
    const [leftRise, rightRise] = [low.value - best.value, high.value - best.value];
    const vertex =
      (leftRise * right ** 2 - rightRise * left ** 2) / (2 * (leftRise * right - rightRise * left));
    const wider = right > -left ? right : left;
    const isTrusted = vertex > left && vertex < right && right - left < widths[count] / 2;
    const step = isTrusted ? vertex : GOLDEN * wider;
    const x = best.x + (Math.abs(step) < tolerance ? Math.sign(wider) * tolerance : step);
    const probe = { x, value: cost(x) };
    widths.push(right - left);
    if (probe.value < best.value) [low, best, high] = x < best.x ? [low, probe, best] : [best, probe, high];
    else if (x < best.x) low = probe;
    else high = probe;
  }
  return best;
}

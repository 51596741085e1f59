const GOLDEN = (Math.sqrt(5) - 1) / 2;
// They shrink the bracket to 10⁻⁷ of a step, past which a smooth minimum is flat to round-off.
const SECTIONS = 35;

/** Where `cost` is least between two ends: the best of `steps` + 1 even points, refined by golden section. */
export function minimise(cost: (x: number) => number, from: number, to: number, steps: number): number {
  const step = (to - from) / steps;
  const costs = Array.from({ length: steps + 1 }, (_, n) => cost(from + n * step));
  const least = Math.min(...costs);
  const best = from + costs.indexOf(least) * step;
  let [low, high] = [Math.max(from, best - step), Math.min(to, best + step)];
  for (let count = 0; count < SECTIONS; count++) {
    const [left, right] = [high - GOLDEN * (high - low), low + GOLDEN * (high - low)];
    const [leftCost, rightCost] = [cost(left), cost(right)];
    // Where both are infinite, the best point shows the way.
    if (leftCost < rightCost || (leftCost === rightCost && best < right)) high = right;
    else low = left;
  }
  const middle = (low + high) / 2;
  return cost(middle) <= least ? middle : best;
}

const MAX_STEPS = 200;

/** A function's value and slope. */
export type Tangent = readonly [value: number, slope: number];

/**
 * The root of a function that goes from negative at `negative` to positive at `positive`, by Newton steps kept
 * inside that bracket. The ends are never evaluated.
 */
export function bracketedRoot(
  tangentAt: (x: number) => Tangent,
  bracket: { negative: number; positive: number; start?: number },
): number {
  let { negative, positive } = bracket;
  const inside = (x: number): number => ((x - negative) * (x - positive) < 0 ? x : (negative + positive) / 2);
  let x = inside(bracket.start ?? NaN);
  let lastStep = Infinity;
  for (let count = 0; count < MAX_STEPS; count++) {
    const [value, slope] = tangentAt(x);
    if (value > 0) positive = x;
    else negative = x;
    const step = -value / slope;
    // Steps that stop shrinking once the value is this small are round-off.
    const stalled = Math.abs(value) < 1e-12 && Math.abs(step) >= lastStep / 2;
    if (value === 0 || stalled || x + step === x) break;
    const next = inside(x + step);
    if (next === negative || next === positive) break;
    lastStep = Math.abs(next - x);
    x = next;
  }
  return x;
}

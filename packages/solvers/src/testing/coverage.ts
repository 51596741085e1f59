import { inverseSemiMajorAxis, toKeplerian, type ElementBounds, type State } from '@iod/astro';
import { wrapAngle } from '@iod/astro/internal';

/** The elements of a state that the bounds do not hold. */
export function missedElements(bounds: ElementBounds, truth: State) {
  const elements = toKeplerian(truth);
  return (['a', 'e', 'i', 'raan', 'u'] as const).filter((name) => {
    const [low, high] = [bounds[name][0] ?? -Infinity, bounds[name][1] ?? Infinity];
    // An open upper end runs on through the parabola.
    if (name === 'a' && high === Infinity && inverseSemiMajorAxis(truth) < 0) return false;
    const value =
      name === 'raan' || name === 'u' ? wrapAngle(elements[name], (low + high) / 2) : elements[name];
    return !(value >= low && value <= high);
  });
}

export function distance(a: readonly number[], b: readonly number[]) {
  return Math.hypot(...a.map((x, n) => x - b[n]));
}

import { bracketedRoot, type Tangent } from '../numerics/roots.js';

// With more degrees of freedom than this the quantile no longer changes in its third digit.
const MAX_FREEDOM = 10_000;

/** The t for which Student's variable lies within ±t with this probability. `freedom` is a whole number. */
export function studentQuantile(probability: number, freedom: number): number {
  const degrees = Math.min(freedom, MAX_FREEDOM);
  const angle = bracketedRoot(
    (x) => {
      const [within, slope] = probabilityWithin(x, degrees);
      return [within - probability, slope];
    },
    { negative: 0, positive: Math.PI / 2, start: Math.atan(2 / Math.sqrt(degrees)) },
  );
  return Math.sqrt(degrees) * Math.tan(angle);
}

/** In θ = atan(t/√ν) the density is proportional to cos^(ν−1) θ, and we integrate that by the reduction formula. */
function probabilityWithin(angle: number, freedom: number): Tangent {
  const [sin, cos] = [Math.sin(angle), Math.cos(angle)];
  const isOdd = freedom % 2 === 1;
  let [within, slope] = isOdd ? [angle / (Math.PI / 2), 2 / Math.PI] : [sin, cos];
  for (let degrees = isOdd ? 1 : 2; degrees < freedom; degrees += 2) {
    within += (slope * sin * cos) / degrees;
    slope *= (cos * cos * (degrees + 1)) / degrees;
  }
  return [within, slope];
}

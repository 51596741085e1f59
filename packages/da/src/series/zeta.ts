/** Euler's constant γ. */
export const EULER_GAMMA = 0.5772156649015329;

/** The Bernoulli numbers B₂, B₄, … B₂₀. */
export const BERNOULLI = [
  1 / 6,
  -1 / 30,
  1 / 42,
  -1 / 30,
  5 / 66,
  -691 / 2730,
  7 / 6,
  -3617 / 510,
  43867 / 798,
  -174611 / 330,
];

/** (unit / a)ˢ, with the power taken first where that is in range: it would magnify the quotient's rounding. */
function ratioPower(unit: number, a: number, s: number): number {
  const [above, below] = [unit ** s, a ** s];
  return above > 1e-300 && below < 1e300 ? above / below : (unit / a) ** s;
}

/** The sum for a > 0: term by term until the Euler-Maclaurin formula can take the rest. */
function positiveZeta(s: number, a: number, unit: number): number {
  const direct = Math.max(0, Math.ceil(8 + 1.5 * s - a));
  let sum = 0;
  for (let j = 0; j < direct; j++) {
    const term = ratioPower(unit, a + j, s);
    sum += term;
    if (s > 1 && term <= 1e-18 * sum) return sum;
  }
  const start = a + direct;
  let correction = 0.5;
  let factor = s / (2 * start);
  for (let j = 1; j <= BERNOULLI.length; j++) {
    correction += BERNOULLI[j - 1] * factor;
    factor *= ((s + 2 * j - 1) * (s + 2 * j)) / ((2 * j + 1) * (2 * j + 2) * start * start);
  }
  if (s === 1) return sum + unit * (correction / start - Math.log(start));
  return sum + ratioPower(unit, start, s) * (start / (s - 1) + correction);
}

/**
 * The Hurwitz zeta function ζ(s, x) = Σⱼ (x + j)⁻ˢ times unitˢ, for integers s ≥ 1 and x off the poles 0, −1, ….
 * For s = 1 it is the divergent sum's finite part, −ψ(x). The distance to the nearest pole, as the unit, keeps it in range.
 */
export function hurwitzZeta(s: number, x: number, unit = 1): number {
  if (x > 0) return positiveZeta(s, x, unit);
  // The negative terms are the difference of two sums that run the other way.
  const sign = s % 2 === 0 ? 1 : -1;
  const nearby = positiveZeta(s, x - Math.floor(x), unit) + sign * positiveZeta(s, Math.ceil(x) - x, unit);
  return nearby - sign * positiveZeta(s, 1 - x, unit);
}

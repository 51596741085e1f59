// The gradient of a solid harmonic of degree n is a sum of those of degree n + 1 (Cunningham's relations).
// Each of those is a polynomial in x, y and z over a power of r, so nothing is singular at the poles.

import type { Scalar } from '@iod/da';
import { mapVector, squaredNorm, type Vec3 } from '../geometry/vector.js';
import type { GravityField } from './gravity-field.js';

/** The harmonic of one degree and order is `column` × (x + iy)ᵐ, and `column` follows from the two below it. */
interface Term {
  readonly fromLast: number;
  readonly fromSecondLast: number;
  /** What its real part adds to x, y and z of the acceleration, then its imaginary part, km/s². */
  readonly weights: number[];
}

/** What degrees 2 and up add to point-mass gravity (km/s²), from a position (km). Both are Earth-fixed. */
export type Geopotential = <T extends Scalar<T>>(position: Vec3<T>) => Vec3<T>;

export function geopotential(field: GravityField): Geopotential {
  const orders = termsOf(field);
  return <T extends Scalar<T>>(position: Vec3<T>): Vec3<T> => {
    const inverse = squaredNorm(position).reciprocal().mul(field.radius);
    const [x, y, z] = mapVector(position, (component) => component.mul(inverse));
    const ratioSquared = inverse.mul(field.radius);
    const zero = z.constant(0);
    const total = [zero, zero, zero];
    // The real and imaginary parts of (x + iy)ᵐ.
    let [re, im] = [z.constant(1), zero];
    let sectoral = ratioSquared.sqrt();
    orders.forEach((terms, m) => {
      if (m > 0) {
        [re, im] = m === 1 ? [x, y] : [re.mul(x).sub(im.mul(y)), re.mul(y).add(im.mul(x))];
        sectoral = sectoral.mul(Math.sqrt(m === 1 ? 3 : 1 + 0.5 / m));
      }
      const sums = [zero, zero, zero, zero, zero, zero];
      let [last, column] = [zero, sectoral];
      terms.forEach(({ fromLast, fromSecondLast, weights }, step) => {
        if (step > 0) {
          const next = z.mul(column).mul(fromLast);
          [last, column] = [column, step === 1 ? next : next.sub(ratioSquared.mul(last).mul(fromSecondLast))];
        }
        for (let k = 0; k < 6; k++) if (weights[k] !== 0) sums[k] = sums[k].add(column.mul(weights[k]));
      });
      for (let k = 0; k < 3; k++) total[k] = total[k].add(sums[k].mul(re)).add(sums[k + 3].mul(im));
    });
    return [total[0], total[1], total[2]];
  };
}

/** By order, then by degree from that order to one above the field's. */
function termsOf({ mu, radius, cosine, sine }: GravityField): Term[][] {
  const top = cosine.length;
  const orders = Array.from({ length: top + 1 }, (_, m) =>
    Array.from({ length: top + 1 - m }, (_, step): Term => {
      const n = m + step;
      const common = (2 * n + 1) / (step * (n + m));
      return {
        fromLast: step < 1 ? 0 : Math.sqrt(common * (2 * n - 1)),
        fromSecondLast: step < 2 ? 0 : Math.sqrt((common * (n + m - 1) * (step - 1)) / (2 * n - 3)),
        weights: [0, 0, 0, 0, 0, 0],
      };
    }),
  );
  for (let n = 2; n < top; n++) {
    for (let m = 0; m <= n; m++) {
      const [c, s] = [cosine[n][m], m === 0 ? 0 : sine[n][m]];
      const share = (order: number, square: number, parts: readonly number[]): void => {
        const factor = (mu / radius ** 2) * Math.sqrt((square * (2 * n + 1)) / (2 * n + 3));
        const { weights } = orders[order][n + 1 - order];
        parts.forEach((part, k) => (weights[k] += factor * part));
      };
      share(m + 1, ((n + m + 1) * (n + m + 2)) / (m === 0 ? 2 : 4), [-c, s, 0, -s, -c, 0]);
      share(m, (n + m + 1) * (n - m + 1), [0, 0, -c, 0, 0, -s]);
      if (m > 0) share(m - 1, ((n - m + 1) * (n - m + 2)) / (m === 1 ? 2 : 4), [c, s, 0, s, -c, 0]);
    }
  }
  return orders;
}

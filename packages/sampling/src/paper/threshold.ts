import { real } from '@iod/da';
import { bracketedRoot, requireInteger, requireOption } from '@iod/solvers/internal';

/** The probability that χ² exceeds x, and its density there. For whole degrees of freedom it is a finite sum. */
function chiSquareTail(x: number, freedom: number): [tail: number, density: number] {
  const half = x / 2;
  const isOdd = freedom % 2 === 1;
  // Each term is halfᵖ e^(−half) / Γ(p + 1), kept as a logarithm so that a long track cannot overflow it.
  let logTerm = isOdd ? -half - Math.log(Math.PI * half) / 2 : -half;
  let tail = isOdd ? real(Math.sqrt(half)).erfc().value : Math.exp(logTerm);
  for (let power = isOdd ? 0.5 : 1; power < freedom / 2; power++) {
    logTerm += Math.log(half / power);
    tail += Math.exp(logTerm);
  }
  return [tail, Math.exp(logTerm) / 2];
}

/**
 * The root-mean-square residual, in sigmas, that the true orbit exceeds with probability `significance`
 * (Tao et al., equation 18). A pair of angles counts as two measurements.
 */
export function acceptanceThreshold(measurements: number, significance = 0.005): number {
  requireInteger('The number of measurements', measurements, 1, 1_000_000);
  requireOption(
    significance >= 1e-12 && significance < 1,
    'significance',
    'from 1e-12 to below 1',
    significance,
  );
  const chiSquare = bracketedRoot(
    (x) => {
      const [tail, density] = chiSquareTail(x, measurements);
      return [Math.log(significance / tail), density / tail];
    },
    { negative: 0, positive: measurements + 12 * Math.sqrt(measurements) + 60, start: measurements },
  );
  return Math.sqrt(chiSquare / measurements);
}

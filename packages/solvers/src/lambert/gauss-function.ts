// Gauss's X(x) = (2πN + 2g − sin 2g) / sin³g, where x = sin²(g/2), 2g is the change in eccentric anomaly and
// N the whole revolutions. With N = 0 it is smooth through the parabola (x = 0) into hyperbolas (x < 0).

// Nearer the parabola the closed form and its recurrence lose digits.
const SERIES_REACH = 0.3;

/** The Taylor coefficients of X about x, up to `order`. */
export function gaussSeries(x: number, revolutions: number, order: number): number[] {
  if (revolutions === 0 && Math.abs(x) < SERIES_REACH) return nearParabola(x, order);
  // From X's differential equation, 2x(1 − x) X′ = 4 − 3(1 − 2x) X.
  const terms = [closedForm(x, revolutions)];
  for (let n = 0; n < order; n++) {
    const earlier = n === 0 ? 4 : (2 * n + 4) * terms[n - 1];
    terms.push((earlier - (2 * n + 3) * (1 - 2 * x) * terms[n]) / (2 * x * (1 - x) * (n + 1)));
  }
  return terms;
}

/** The Taylor coefficients of dX/dx about x, up to `order`. */
export function gaussSlopeSeries(x: number, revolutions: number, order: number): number[] {
  return gaussSeries(x, revolutions, order + 1)
    .slice(1)
    .map((term, n) => term * (n + 1));
}

function closedForm(x: number, revolutions: number): number {
  const sine = 2 * Math.sqrt(Math.abs(x * (1 - x)));
  const cosine = 1 - 2 * x;
  if (x < 0) return (2 * (sine * cosine - Math.asinh(sine))) / sine ** 3;
  return (2 * (Math.PI * revolutions + Math.atan2(sine, cosine) - sine * cosine)) / sine ** 3;
}

/** X is (4/3) F(3, 1; 5/2; x), and each derivative is another hypergeometric series. */
function nearParabola(x: number, order: number): number[] {
  const terms = [];
  let leading = 4 / 3;
  for (let n = 0; n <= order; n++) {
    let sum = 1;
    for (let k = n, term = 1; Math.abs(term) > 1e-17; k++) {
      term *= (x * (k + 3) * (k + 1)) / ((k + 2.5) * (k + 1 - n));
      sum += term;
    }
    terms.push(leading * sum);
    leading *= (n + 3) / (n + 2.5);
  }
  return terms;
}

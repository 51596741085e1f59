/** Sums and multiples. They are cheaper done in place on the JavaScript arrays than copied to the kernels. */
import { noExpansion } from '../operations/operation.js';
import { checkCoefficients, Polynomial, sparseLimit, type Coefficients } from './polynomial.js';

/** The union of two rising lists, unless it is too long to be worth having. */
function unite(
  a: readonly number[] | undefined,
  b: readonly number[] | undefined,
  size: number,
): number[] | undefined {
  if (!a || !b) return undefined;
  const union: number[] = [];
  for (let i = 0, j = 0; i < a.length || j < b.length;) {
    const next = Math.min(i < a.length ? a[i] : size, j < b.length ? b[j] : size);
    if (i < a.length && a[i] === next) i++;
    if (j < b.length && b[j] === next) j++;
    union.push(next);
  }
  return union.length <= sparseLimit(size) ? union : undefined;
}

/** out = α·out + β·x, and its sum. Four at a time, since the engine checks both arrays anew on each turn. */
export function combineInto(alpha: number, out: number[], beta: number, x: Coefficients): number {
  const { length } = out;
  let sum = 0;
  let i = 0;
  for (; i + 3 < length; i += 4) {
    const a = alpha * out[i] + beta * x[i];
    const b = alpha * out[i + 1] + beta * x[i + 1];
    const c = alpha * out[i + 2] + beta * x[i + 2];
    const d = alpha * out[i + 3] + beta * x[i + 3];
    out[i] = a;
    out[i + 1] = b;
    out[i + 2] = c;
    out[i + 3] = d;
    sum += a + b + (c + d);
  }
  for (; i < length; i++) sum += out[i] = alpha * out[i] + beta * x[i];
  return sum;
}

/** a + sign·b. */
export function addSigned(operation: string, a: Polynomial, sign: number, b: Polynomial): Polynomial {
  const out = a.coefficients.slice();
  const { coefficients, support } = b;
  let sum = 0;
  if (support) for (const i of support) sum += out[i] += sign * coefficients[i];
  else sum = combineInto(1, out, sign, coefficients);
  // A zero is in no support, yet its sign counts.
  out[0] = a.coefficients[0] + sign * coefficients[0];
  checkCoefficients(operation, out, sum);
  return new Polynomial(out, a.mask | b.mask, unite(a.support, support, out.length));
}

export function addNumber(operation: string, a: Polynomial, value: number): Polynomial {
  const out = a.coefficients.slice();
  checkCoefficients(operation, out, (out[0] += value));
  return new Polynomial(out, a.mask, a.support && unite(a.support, [0], out.length));
}

export function multiplyByNumber(operation: string, a: Polynomial, factor: number): Polynomial {
  const out = a.coefficients.slice();
  const { support } = a;
  let sum = 0;
  if (support) for (const i of support) sum += out[i] *= factor;
  else sum = combineInto(factor, out, 0, out);
  // The constant part keeps the sign of zero that floats would give: atan2 depends on it.
  out[0] = a.coefficients[0] * factor;
  checkCoefficients(operation, out, sum);
  return new Polynomial(out, a.mask, support);
}

/** A true division: multiplying by the reciprocal would round twice. */
export function divideByNumber(a: Polynomial, divisor: number): Polynomial {
  if (divisor === 0) throw noExpansion('div', a.coefficients[0] / divisor, a.coefficients[0], divisor);
  const out = a.coefficients.slice();
  let sum = 0;
  for (let i = 0; i < out.length; i++) sum += out[i] /= divisor;
  checkCoefficients('div', out, sum);
  return new Polynomial(out, a.mask, a.support);
}

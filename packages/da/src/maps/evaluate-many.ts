import { expected } from '../checks.js';
import { DomainError } from '../errors.js';
import { BATCH_MULTIPLE } from '../kernels/kernels.js';
import type { Workspace } from '../kernels/workspace.js';
import type { Coefficients } from '../taylor/polynomial.js';

/** Points pass through the workspace about this many numbers at a time, so it does not grow with their count. */
const CHUNK_LENGTH = 16_384;

/** The number of points in an array that holds one after another. */
export function countPoints(operation: string, points: Float64Array, variables: number): number {
  if (!(points instanceof Float64Array)) throw expected(operation, 'a Float64Array of points', points);
  if (points.length % variables !== 0)
    throw expected(
      operation,
      `a length that is a multiple of ${variables}, one number a variable`,
      points.length,
    );
  const bad = firstNotFinite(points);
  if (bad < 0) return points.length / variables;
  const problem = `expected a finite number, got ${points[bad]} in point ${Math.floor(bad / variables)}`;
  throw new DomainError(operation, points[bad], problem);
}

function firstNotFinite(values: Float64Array): number {
  for (let i = 0; i < values.length; i++) if (values[i] - values[i] !== 0) return i;
  return -1;
}

export function evaluateMany(
  space: Workspace,
  polynomials: readonly Coefficients[],
  points: Float64Array,
): Float64Array {
  const { kernels, stride } = space;
  const { variables } = space.monomials;
  const outputs = polynomials.length;
  const count = countPoints('evaluateMany', points, variables);
  const values = new Float64Array(count * outputs);
  const chunk = BATCH_MULTIPLE * Math.ceil(CHUNK_LENGTH / (variables + outputs) / BATCH_MULTIPLE);
  space.withStack(() => {
    const coefficients = space.push(outputs);
    const scratch = space.push(BATCH_MULTIPLE);
    const [input, out] = [variables, outputs].map((width) => space.push(Math.ceil((chunk * width) / stride)));
    polynomials.forEach((polynomial, i) => space.write(coefficients + i * stride, polynomial));
    for (let first = 0; first < count; first += chunk) {
      const length = Math.min(chunk, count - first);
      kernels.heap.set(points.subarray(first * variables, (first + length) * variables), input);
      kernels.evaluate(length, out, input, outputs, coefficients, scratch);
      values.set(kernels.heap.subarray(out, out + length * outputs), first * outputs);
    }
  });
  const bad = firstNotFinite(values);
  if (bad < 0) return values;
  const index = Math.floor(bad / outputs);
  const point = Array.from(points.subarray(index * variables, (index + 1) * variables));
  throw new DomainError(
    'evaluateMany',
    point,
    `the value overflows at point ${index}, [${point.join(', ')}]`,
  );
}

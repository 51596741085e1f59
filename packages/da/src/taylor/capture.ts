import { expected } from '../checks.js';
import { Scalar } from '../scalar/scalar.js';
import { checkMember, Taylor } from './taylor.js';

/** An operand of another kind that can take a polynomial in: a value being traced by `compile`. */
interface Capturing {
  capture(polynomial: Taylor): Taylor;
}

const captures = (operand: unknown): operand is Capturing =>
  operand instanceof Scalar && 'capture' in operand;

/** The polynomial as a value of the same kind as an operand that is not of its algebra. */
export function capturedBy(operation: string, polynomial: Taylor, operand: unknown): Taylor {
  if (captures(operand)) return operand.capture(polynomial);
  if (operand instanceof Taylor) return checkMember(operation, polynomial.algebra, operand);
  throw expected(operation, 'a Taylor or a number', operand);
}

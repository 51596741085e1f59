/** The base of every error this package throws. */
export abstract class DaError extends Error {
  /** The operation that was refused, such as `log` or `invert`. */
  readonly operation: string;
  /** The value that it was refused for. */
  readonly value: unknown;

  constructor(operation: string, value: unknown, problem: string) {
    super(`${operation}: ${problem}`);
    this.operation = operation;
    this.value = value;
  }
}

/** The result has no Taylor expansion at this point, or its coefficients overflow. */
export class DomainError extends DaError {
  override readonly name: string = 'DomainError';
}

/** A linear part or a matrix is singular in any choice of units. `value` is its condition number. */
export class SingularMapError extends DomainError {
  override readonly name: string = 'SingularMapError';
}

/** Polynomials of two algebras met in one operation. `value` is the second algebra. */
export class AlgebraMismatchError extends DaError {
  override readonly name: string = 'AlgebraMismatchError';
}

/** The algebra asked for is too large to hold. `value` is the size that passes the limit. */
export class AlgebraSizeError extends DaError {
  override readonly name: string = 'AlgebraSizeError';
}

/** An argument has the wrong type, length or range. */
export class ArgumentError extends DaError {
  override readonly name: string = 'ArgumentError';
}

/** Stored data or a formula cannot be read. The message names the place. */
export class FormatError extends DaError {
  override readonly name: string = 'FormatError';
}

/** The caller's signal stopped the work. `value` is the signal's reason. */
export class CancelledError extends DaError {
  override readonly name: string = 'CancelledError';
}

import { IodError, type MeasurementKind } from '@iod/astro';

/**
 * Why a track was not solved.
 * - `'missing-sigma'`: the noise of a measurement that the method uses is not given; `kind` names it.
 * - `'too-few-observations'`: the method needs more observations at distinct times.
 * - `'wrong-measurements'`: no observation has what the method needs.
 * - `'no-solution'`: no orbit passes through the observations.
 * - `'invalid-option'`: an option or argument is out of its range.
 */
export type SolveFailure =
  'missing-sigma' | 'too-few-observations' | 'wrong-measurements' | 'no-solution' | 'invalid-option';

/** A problem that cannot be solved as given. */
export class SolveError extends IodError {
  override readonly name: string = 'SolveError';
  /** The cause, for a program to act on. */
  readonly reason: SolveFailure;
  /** With `'missing-sigma'`, the measurement that lacks one. */
  readonly kind?: MeasurementKind;

  constructor(reason: SolveFailure, message: string, kind?: MeasurementKind) {
    super(message);
    this.reason = reason;
    this.kind = kind;
  }
}

/** Throws unless `isValid`, saying what `name` must be and what it is. */
export function requireOption(isValid: boolean, name: string, expected: string, value: unknown): void {
  if (!isValid) throw new SolveError('invalid-option', `${name} must be ${expected}, not ${String(value)}`);
}

export function requireChoice(name: string, value: string | undefined, choices: readonly unknown[]): void {
  requireOption(choices.includes(value), name, `one of ${choices.join(', ')}`, value);
}

export function requireInteger(name: string, value: number, low: number, high: number): void {
  const isValid = Number.isInteger(value) && value >= low && value <= high;
  requireOption(isValid, name, `a whole number from ${low} to ${high}`, value);
}

export function requirePositive(name: string, value: number): void {
  requireOption(Number.isFinite(value) && value > 0, name, 'a positive number', value);
}

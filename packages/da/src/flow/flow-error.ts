import { DomainError } from '../errors.js';

/** An integration could not reach its end. `value` is the time that it reached. */
export class FlowError extends DomainError {
  override readonly name: string = 'FlowError';
  /** `'singular'`: no step is short enough, as at a collision. `'step-limit'`: it used up `maxSteps`. */
  readonly reason: 'singular' | 'step-limit';

  /** A field may throw one to end the integration. Any other `DomainError` only shortens the step. */
  constructor(operation: string, time: number, reason: FlowError['reason'], problem: string) {
    super(operation, time, `stopped at time ${time}: ${problem}`);
    this.reason = reason;
  }
}

/** Base of every error that bad input causes. The message names the cause and is fit to show to a user. */
export class IodError extends Error {
  override readonly name: string = 'IodError';
}

/** A date or time that is malformed, does not exist or is out of range. */
export class TimeError extends IodError {
  override readonly name: string = 'TimeError';
}

/** Impossible site coordinates or Earth orientation values, or an unknown frame. */
export class FrameError extends IodError {
  override readonly name: string = 'FrameError';
}

/** Observations that are invalid, or lack what was asked of them. */
export class TrackError extends IodError {
  override readonly name: string = 'TrackError';
}

/** A state or elements that describe no orbit, or none that the chosen form can hold. */
export class OrbitError extends IodError {
  override readonly name: string = 'OrbitError';
}

/** The result, or undefined if the work throws an `IodError`. */
export function ifPossible<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof IodError) return undefined;
    throw error;
  }
}

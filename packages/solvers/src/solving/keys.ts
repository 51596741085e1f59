import { requireOption, SolveError } from '../errors.js';

/** The options that describe the sensor and the orbit's motion. */
export const SENSOR_KEYS = [
  'noise',
  'biases',
  'offsets',
  'refraction',
  'corrections',
  'earthOrientation',
  'epoch',
  'dynamics',
];

/** Those of `SolveOptions`. */
export const SOLVE_KEYS = [...SENSOR_KEYS, 'confidence', 'order', 'tolerance', 'limits'];

/** A misspelt option would otherwise be ignored without a word. */
export function checkKeys(options: object, known: readonly string[]): void {
  requireOption(typeof options === 'object' && options !== null, 'options', 'an object', options);
  const unknown = Object.entries(options).find(([key, value]) => value !== undefined && !known.includes(key));
  if (unknown)
    throw new SolveError(
      'invalid-option',
      `There is no option ${unknown[0]}. The options are ${known.join(', ')}`,
    );
}

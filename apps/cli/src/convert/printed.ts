// A line of `--json` has no set, but it has all that an OPM, a TLE or a row of CSV holds.

import { DEGREE, Epoch, type Interval, type Solution, stateFromArray } from '@iod/astro';
import { RESULT_FORMAT_VERSION } from '@iod/formats';
import { StorageError } from '@iod/solvers';

type Test<T> = (value: unknown) => value is T;

const isText = (value: unknown): value is string => typeof value === 'string';
const isNumber = (value: unknown): value is number => Number.isFinite(value);
const isEnd = (value: unknown): value is number | null => value === null || isNumber(value);
const isRecord = (value: unknown): value is object => value instanceof Object;

function isOneOf<const T>(...choices: T[]): Test<T> {
  return (value): value is T => choices.includes(value as T);
}

function isListOf<T>(isItem: Test<T>, length?: number): Test<T[]> {
  return (value): value is T[] =>
    Array.isArray(value) && value.length === (length ?? value.length) && value.every(isItem);
}

function take<T>(record: object, key: string, isValid: Test<T>, expected: string): T {
  const value = (record as Record<string, unknown>)[key];
  if (isValid(value)) return value;
  throw new StorageError(`Expected "${key}" to be ${expected}, as in a result of iod solve`);
}

function needsSet(): never {
  throw new StorageError('It holds no orbit set. A result saved by iod solve --out has one');
}

/** The solution that a line's printed keys describe. It cannot be sampled. Throws `StorageError`. */
export function printedSolution(line: object): Solution {
  const stateOf = (record: object): Solution['distribution']['state'] =>
    stateFromArray(take(record, 'state', isListOf(isNumber, 6), 'six numbers'));
  const track = take(line, 'track', isText, 'text');
  take(line, 'format_version', isOneOf(RESULT_FORMAT_VERSION), String(RESULT_FORMAT_VERSION));
  take(line, 'frame', isOneOf('GCRF'), 'GCRF');
  const covariance = take(line, 'covariance', isListOf(isListOf(isNumber, 6), 6), 'six rows of six numbers');
  const printed = take(line, 'bounds', isRecord, 'an object');
  const interval = (key: string, unit = 1): Interval => {
    const [low, high] = take(printed, key, isListOf(isEnd, 2), 'a low and a high end');
    return [low && low * unit, high && high * unit];
  };
  const [i, raan, u] = ['i_deg', 'raan_deg', 'u_deg'].map((key) => interval(key, DEGREE));
  const bounds = { a: interval('a_km'), e: interval('e'), i, raan, u };
  return {
    track,
    method: take(line, 'method', isText, 'text'),
    status: take(line, 'status', isOneOf('ok', 'weak'), 'ok or weak'),
    distribution: {
      epoch: Epoch.parse(take(line, 'epoch', isText, 'a time')),
      state: stateOf(line),
      confidence: take(line, 'confidence', isNumber, 'a number'),
      covariance: () => covariance,
      bounds: () => bounds,
      sample: needsSet,
      confidenceLevelOf: needsSet,
    },
    alternatives: take(line, 'alternatives', isListOf(isRecord), 'a list of orbits').map(stateOf),
    residuals: [],
    warnings: take(line, 'warnings', isListOf(isText), 'a list of texts'),
  };
}

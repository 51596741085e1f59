import type { Epoch } from '@iod/astro';
import { utcTime } from '../options/epoch.js';
import { DURATION, positive, signed } from '../options/quantities.js';
import { refuse } from '../options/values.js';

/** The epoch wanted, given a result's own. */
export type Target = (from: Epoch) => Epoch;

/** s. */
const SHORTEST_STEP = 0.001;

/** The time between the states of an ephemeris, s. */
export function step(text: string): number {
  const seconds = positive({ ...DURATION, example: '60s' })(text);
  return seconds >= SHORTEST_STEP ? seconds : refuse(`Expected at least ${SHORTEST_STEP}s.`);
}

/** A UTC time, or a signed span from each result's epoch. */
export function target(text: string): Target {
  if (/^\d{4}-/.test(text)) {
    const epoch = utcTime(text);
    return () => epoch;
  }
  if (!/^[+-].*[a-z]$/.test(text)) {
    refuse('Expected a time such as 2025-03-15T21:00:00Z, or a span with a sign such as +90min, +6h or -2d.');
  }
  const seconds = signed({ ...DURATION, example: '+90min' })(text);
  return (from) => from.plus(seconds);
}

/** Checks a target but keeps its text, which can be sent to a worker. */
export function checkTarget(text: string): string {
  target(text);
  return text;
}

import type { Epoch } from '@iod/astro';
import { utcTime } from '../options/epoch.js';
import { LEADING_NUMBER, refuse } from '../options/values.js';

/** The epoch wanted, given a result's own. */
export type Target = (from: Epoch) => Epoch;

const SECONDS = new Map(Object.entries({ s: 1, min: 60, h: 3600, d: 86_400 }));

/** A UTC time, or a signed span from each result's epoch. */
export function target(text: string): Target {
  if (/^\d{4}-/.test(text)) {
    const epoch = utcTime(text);
    return () => epoch;
  }
  const number = /^[+-]/.test(text) ? (LEADING_NUMBER.exec(text)?.[0] ?? '') : '';
  const seconds = Number(number || NaN) * (SECONDS.get(text.slice(number.length)) ?? NaN);
  if (Number.isFinite(seconds)) return (from) => from.plus(seconds);
  return refuse(
    'Expected a time such as 2025-03-15T21:00:00Z, or a span with a sign such as +90min, +6h or -2d.',
  );
}

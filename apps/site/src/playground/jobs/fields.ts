import { ARCSECOND, IodError, type Noise } from '@iod/astro';
import type { Sigmas } from '../messages.js';

/** What was typed into the page cannot be used. */
export class FieldError extends IodError {
  override readonly name: string = 'FieldError';
}

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

export function numberIn(field: string, text: string): number {
  const plain = text.trim().replace('−', '-');
  if (DECIMAL.test(plain) && Number.isFinite(Number(plain))) return Number(plain);
  throw new FieldError(`${field} needs a number such as 1.5, ${plain ? `not "${plain}"` : 'and is empty'}`);
}

export function positiveIn(field: string, text: string): number {
  const value = numberIn(field, text);
  if (value > 0) return value;
  throw new FieldError(`${field} must be above zero`);
}

/** The page's sigmas in the libraries' units. */
export function noiseOf(sigmas: Sigmas, factor = 1): Noise {
  return Object.fromEntries(
    Object.entries(sigmas).map(([kind, sigma]) => [
      kind,
      factor * sigma * (kind === 'angle' ? ARCSECOND : 1e-3),
    ]),
  );
}

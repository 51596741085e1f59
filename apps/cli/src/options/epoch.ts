import { Epoch } from '@iod/astro';
import { checked, refuse } from './values.js';

/** The choice of epoch that a text stands for. */
export function epochChoice(text: string): 'first' | 'middle' | 'last' | Epoch {
  if (text === 'first' || text === 'middle' || text === 'last') return text;
  if (!/^\d/.test(text)) refuse('Expected first, middle, last, or a time such as 2025-03-14T21:05:30Z.');
  return utcTime(text);
}

export function utcTime(text: string): Epoch {
  return checked(() => Epoch.parse(text));
}

/** Checks a choice of epoch but keeps its text, which can be sent to a worker. */
export function checkEpoch(text: string): string {
  epochChoice(text);
  return text;
}

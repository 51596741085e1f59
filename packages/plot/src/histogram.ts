import { bisectRight, nice, ticks } from 'd3-array';
import { requireInteger } from './errors.js';
import type { Histogram } from './figure.js';
import { spanOf } from './scale.js';

export interface Bin {
  readonly x: readonly [number, number];
  readonly count: number;
}

const MOST_DEFAULT_BINS = 50;

/** The bins that hold a value. Each has its low edge, and the last has both. */
export function binsOf({ values, bins }: Histogram, isLog: boolean): Bin[] {
  const wanted = bins ?? Math.min(MOST_DEFAULT_BINS, Math.ceil(Math.sqrt(values.length)) || 1);
  requireInteger('bins', wanted, 1, 1000);
  const [low, high] = spanOf(values, isLog);
  const warped = isLog ? ([Math.log10(low), Math.log10(high)] as const) : ([low, high] as const);
  const round = wanted === 1 ? [...warped] : ticks(...nice(...warped, wanted), wanted);
  const edges = isLog ? round.map((exponent) => 10 ** exponent) : round;
  const counts = new Array<number>(edges.length - 1).fill(0);
  for (const value of values) counts[bisectRight(edges, value, 1, edges.length - 1) - 1]++;
  return counts.flatMap((count, n) => (count > 0 ? { x: [edges[n], edges[n + 1]] as const, count } : []));
}

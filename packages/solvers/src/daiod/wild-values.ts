// A wild value near an end of a pass drags the polynomial there, by more than the scatter that it adds.

import { PolynomialFit, type Sample } from './polynomial-fit.js';

// In units of the scatter. Noise alone goes so far once in two million samples.
const WILD = 5;
// Half of all standard-normal values are smaller than this.
const MEDIAN_SIZE = 0.6745;
// More than this are no accidents: the polynomial does not follow the pass.
const [MAX_SHARE, MAX_COUNT] = [0.1, 50];

/** The samples that lie far from the polynomial through the rest, of an order from `lowest` to `highest`. */
export function wildAmong(samples: readonly Sample[], lowest: number, highest: number): Sample[] {
  const most = Math.min(Math.floor(MAX_SHARE * samples.length), MAX_COUNT);
  const [kept, wild]: Sample[][] = [[...samples], []];
  // One at a time, since each makes its neighbours look wild too.
  while (most > 0 && wild.length <= most) {
    const fit = new PolynomialFit(kept, lowest, Math.min(highest, kept.length - 2));
    const misses = fit.misses.map(Math.abs);
    const sorted = misses.toSorted((a, b) => b - a);
    const scatter = Math.max(1, sorted[sorted.length >> 1] / MEDIAN_SIZE);
    // A polynomial at its highest order misses the sharp bend of a high pass, which is no fault of the samples.
    if (!(sorted[0] > WILD * scatter)) return fit.order < highest - 1 ? wild : [];
    wild.push(...kept.splice(misses.indexOf(sorted[0]), 1));
  }
  return [];
}

import { rareChiSquare } from '../numerics/chi-square.js';
import type { Sighting } from '../solving/sightings.js';
import { PolynomialFit, type Sample } from './polynomial-fit.js';

const MOST_NAMED = 3;
// Two more orders show a bend of either symmetry.
const EXTRA_ORDERS = 2;

export function wildWarnings(wild: readonly Sighting[]): string[] {
  if (wild.length === 0) return [];
  const epochs = wild.slice(0, MOST_NAMED).map(({ observation }) => observation.epoch);
  const rest = wild.length > MOST_NAMED ? ` and ${wild.length - MOST_NAMED} more` : '';
  return [
    `The regression leaves out what lies far from the rest of the pass, at ${epochs.join(', ')}${rest}`,
  ];
}

/** About the order that was asked for, given each series of samples and its fit. */
export function orderWarnings(
  asked: number,
  fits: readonly PolynomialFit[],
  series: readonly (readonly Sample[])[],
): string[] {
  const [{ order }, { length }] = [fits[0], series[0]];
  if (order < asked) return [`The regression has order ${order}, the most that ${length} observations allow`];
  const higher = Math.min(order + EXTRA_ORDERS, length - 2);
  const isTooLow = (fit: PolynomialFit, k: number): boolean => {
    const { chiSquare, freedom } = new PolynomialFit(series[k], higher, higher);
    return fit.chiSquare - chiSquare > rareChiSquare(higher - order) * Math.max(1, chiSquare / freedom);
  };
  return higher > order && fits.some(isTooLow)
    ? [
        `A regression of order ${order} does not follow the pass, which costs accuracy. Leave the order to the data`,
      ]
    : [];
}

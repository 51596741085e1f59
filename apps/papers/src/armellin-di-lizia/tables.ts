// Tables 2 to 11, ours beside the printed values, and how far apart they are.

import { wrapAngle } from '@iod/astro/internal';
import { table } from '../markdown.js';
import { CASES, type CaseName, type Order } from './cases.js';
import type { Errors } from './errors.js';
import { PRINTED, TABLE_10, TABLE_11, type Covariance } from './printed.js';
import type { Results } from './studies.js';

const ELEMENTS = ['p (km)', 'f', 'g', 'h', 'k', 'L (rad)'];
const SYMBOLS: Readonly<Record<string, string>> = { range: 'ρ', ra: 'α', dec: 'δ' };
const STATISTICS = ['mean', 'mad', 'max'] as const;

export function scientific(value: number, digits = 4): string {
  return value === 0
    ? '0'
    : value
        .toExponential(digits - 1)
        .replace('e+', 'e')
        .replace(/e0$/, '');
}

const sigmasOf = (covariance: Covariance): number[] => covariance.map((row, n) => Math.sqrt(row[n]));
const entriesOf = (covariance: Covariance): number[] => covariance.flatMap((row, n) => row.slice(0, n + 1));

/** The largest relative difference between two lists. */
export function largestGap(ours: readonly number[], theirs: readonly number[]): number {
  return Math.max(...ours.map((value, n) => Math.abs(value / theirs[n] - 1)));
}

/** The largest relative differences between two covariances. */
export function covarianceGaps(ours: Covariance, theirs: Covariance): { sigma: number; entry: number } {
  return {
    sigma: largestGap(sigmasOf(ours), sigmasOf(theirs)),
    entry: largestGap(entriesOf(ours), entriesOf(theirs)),
  };
}

function gapCells(ours: Covariance, theirs: Covariance): string[] {
  const { sigma, entry } = covarianceGaps(ours, theirs);
  return [sigma, entry].map((gap) => `${(100 * gap).toFixed(2)}%`);
}

/** Our line and then the printed one, for each label. */
function pairedTable(
  headings: readonly string[],
  rows: readonly (readonly [label: string, ours: readonly number[], printed: readonly number[]])[],
): string {
  const cellsOf = (values: readonly number[]): string[] =>
    headings.map((_, n) => (n < values.length ? scientific(values[n]) : ''));
  const lines = rows.flatMap(([label, ours, printed]) => [
    [label, 'ours', ...cellsOf(ours)],
    ['', 'printed', ...cellsOf(printed)],
  ]);
  return table(['', 'Source', ...headings], lines, 2);
}

export function covarianceTable(ours: Covariance, printed: Covariance): string {
  return pairedTable(
    ELEMENTS,
    ELEMENTS.map((name, n) => [name, ours[n].slice(0, n + 1), printed[n]]),
  );
}

export function errorTable(name: CaseName, ours: Errors, printed: Errors): string {
  const { times, kinds } = CASES[name];
  const headings = times.flatMap((_, n) =>
    kinds.map((kind) => `${SYMBOLS[kind]}${'₁₂₃'[n]} (${kind === 'range' ? 'km' : '″'})`),
  );
  return pairedTable(
    headings,
    STATISTICS.map((statistic) => [statistic, ours[statistic], printed[statistic]]),
  );
}

export function covarianceAgreement({ A, B, perturbed }: Results): string {
  const rows = [
    ['2: case A, order 6', ...gapCells(A.covariance[6], PRINTED.A.covariance[6])],
    ['3: case A, order 1', ...gapCells(A.covariance[1], PRINTED.A.covariance[1])],
    ['6: case B, order 6', ...gapCells(B.covariance[6], PRINTED.B.covariance[6])],
    ['7: case B, order 1', ...gapCells(B.covariance[1], PRINTED.B.covariance[1])],
    ['11: case B, order 6, perturbed', ...gapCells(perturbed.full.covariance, TABLE_11)],
  ];
  return table(['Table', 'In a sigma', 'In an entry'], rows);
}

export function errorAgreement(results: Results): string {
  const row = (number: number, name: CaseName, order: Order): string[] => {
    const ratios = results[name].errors[order].mean.map(
      (ours, n) => ours / PRINTED[name].errors[order].mean[n],
    );
    const ends = [Math.min(...ratios), Math.max(...ratios)];
    return [`${number}: case ${name}, order ${order}`, ...ends.map((ratio) => ratio.toPrecision(3))];
  };
  return table(
    ['Table', 'Least', 'Greatest'],
    [row(4, 'A', 6), row(5, 'A', 1), row(8, 'B', 6), row(9, 'B', 1)],
  );
}

/** What a change of order, or of dynamics, does to a covariance: in our work, and then in the paper's. */
export function effectTable({ A, B, perturbed }: Results): string {
  const orders = ({ covariance }: Results[CaseName]): string[] => gapCells(covariance[6], covariance[1]);
  const rows = [
    ['Order 6 against 1, case A', ...orders(A), ...orders(PRINTED.A)],
    ['Order 6 against 1, case B', ...orders(B), ...orders(PRINTED.B)],
    [
      'Perturbed against two-body, case B',
      ...gapCells(perturbed.full.covariance, perturbed.kepler.covariance),
      ...gapCells(TABLE_11, PRINTED.B.covariance[6]),
    ],
  ];
  return table(['Change', 'Our sigmas', 'Our entries', 'Printed sigmas', 'Printed entries'], rows);
}

export function meanTable({ kepler, full }: Results['perturbed']): string {
  // The printed longitude is 10.31 rad, so ours takes the same turn.
  const unwrapped = (mean: readonly number[]): number[] =>
    mean.with(5, wrapAngle(mean[5], TABLE_10.kepler[5]));
  return pairedTable(ELEMENTS, [
    ['Two-body', unwrapped(kepler.mean), TABLE_10.kepler],
    ['Perturbed', unwrapped(full.mean), TABLE_10.aida],
  ]);
}

/** Differences between the rows of Table 10, in our two-body sigmas. */
export function meanShiftTable({ kepler, full }: Results['perturbed']): string {
  const sigmas = sigmasOf(kepler.covariance);
  const shifts = (to: readonly number[], from: readonly number[]): string[] =>
    to.map((value, n) => ((n === 5 ? wrapAngle(value - from[n]) : value - from[n]) / sigmas[n]).toFixed(4));
  const rows = [
    ['Printed − ours, two-body', ...shifts(TABLE_10.kepler, kepler.mean)],
    ['Perturbed − two-body, ours', ...shifts(full.mean, kepler.mean)],
    ['Perturbed − two-body, printed', ...shifts(TABLE_10.aida, TABLE_10.kepler)],
  ];
  return table(['Difference ÷ σ', 'p', 'f', 'g', 'h', 'k', 'L'], rows);
}

export function stretchTable({ optical, perturbed }: Results): string {
  const cells = ({ central, whole, error }: Results['optical']['stretch']): string[] => [
    `${central.toFixed(0)}°`,
    `${whole.toFixed(0)}°`,
    `${scientific(error, 2)}°`,
  ];
  const rows = [
    ['6: case A after a day', 'more than 50°', ...cells(optical.stretch)],
    ['9: case B after a revolution', 'about 30°', ...cells(perturbed.stretch)],
  ];
  return table(['Figure', 'The paper', 'Central 95%', 'All samples', 'Error of the map'], rows);
}

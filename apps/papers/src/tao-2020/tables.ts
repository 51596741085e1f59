// Tables 2 and 4 to 7, and ours of coverage. Each row of ours stands above the printed one.

import { stateToArray, type State } from '@iod/astro';
import { momentsOf, screenOrbits } from '@iod/sampling';
import { formatCount, formatNumber, formatShare, table } from '../markdown.js';
import { mean } from '../statistics.js';
import { ARCS, elementsOf, TABLE_1_ARC, TABLE_2_ARC } from './cases.js';
import type { Coverage, Trial } from './coverage.js';
import { ELEMENT_LABELS, STATE_LABELS } from './panels.js';
import { PRINTED, REGIMES, TABLE_2 } from './printed.js';
import { boundOn, spreadOf, type Errors } from './scatter.js';
import type { Study } from './study.js';

/** The greatest relative difference. */
export function worstMiss(values: readonly number[], printed: readonly number[]): number {
  return Math.max(...values.map((value, n) => Math.abs(value / printed[n] - 1)));
}

/** To a number of places, with no sign on zero. */
function fixed(value: number, places = 3): string {
  return value.toFixed(places).replace(/^-(?=[0.]+$)/, '');
}

/** Table 2. */
export function scatterTable(errors: Errors): string {
  const [fit, laplace, coordinate] = [errors.leastSquares, errors.laplace, errors.coordinateLaplace].map(
    spreadOf,
  );
  const ours = (values?: readonly number[]): string[] =>
    ELEMENT_LABELS.map((_, n) => formatNumber(values?.[n]));
  const printed = (values: readonly number[]): string[] => ['', 'printed', ...values.map(String)];
  return table(
    ['Method', 'Figure', ...ELEMENT_LABELS],
    [
      ['Cramér-Rao bound', 'σ, 2 April', ...ours(boundOn(TABLE_1_ARC))],
      ['', 'σ', ...ours(boundOn(TABLE_2_ARC))],
      printed(TABLE_2.bound),
      ['Laplace-LS', 'bias', ...ours(fit?.bias)],
      ['', 'σ', ...ours(fit?.sigma)],
      printed(TABLE_2.leastSquares),
      ['Improved Laplace', 'bias', ...ours(laplace?.bias)],
      ['', 'σ', ...ours(laplace?.sigma)],
      ['', 'RMS, σ on RA itself', ...ours(coordinate?.rms)],
      printed(TABLE_2.laplace),
    ],
    2,
  );
}

/** Tables 4 to 6. */
export function momentTable(study: Study): string {
  const printed = PRINTED[study.regime];
  const [candidates, monteCarlo, posterior] = [
    study.candidates.orbits,
    study.monteCarlo,
    study.posterior,
  ].map((orbits) => momentsOf(orbits));
  const ours = (name: string, values: readonly number[]): string[] => [
    name,
    'ours',
    ...values.map((value, n) => fixed(value, n < 3 ? 3 : 5)),
  ];
  const theirs = (values: readonly number[]): string[] => [
    '',
    'printed',
    ...values.map((value) => (Math.abs(value) < 1e-3 ? String(value) : fixed(value))),
  ];
  const rowsOf = (key: 'mean' | 'sigma', name: string): string[][] => [
    ours(`${name}, candidates`, candidates[key]),
    theirs(printed.candidates[key]),
    ours(`${name}, Monte Carlo`, monteCarlo[key]),
    theirs(printed.monteCarlo[key]),
    ours(`${name}, posterior`, posterior[key]),
  ];
  const rows = [
    ours('True orbit', stateToArray(study.truth)),
    theirs(printed.truth.state),
    ours('Least squares', stateToArray(study.leastSquares)),
    theirs(printed.leastSquares.state),
    ...rowsOf('mean', 'Mean'),
    ...rowsOf('sigma', 'σ'),
  ];
  return table(['State', 'Source', ...STATE_LABELS], rows, 2);
}

/** Table 7. */
export function estimateTable(studies: readonly Study[]): string {
  const cells = (elements: readonly number[]): string[] =>
    [...elements, (elements[4] + elements[5]) % 360].map((value, n) => fixed(value, n === 1 ? 4 : 3));
  const ours = (name: string, state: State): string[] => ['', name, 'ours', ...cells(elementsOf(state))];
  const rows = studies.flatMap(({ regime, leastSquares, map, held }) => [
    [regime, 'True', 'printed', ...cells(PRINTED[regime].truth.elements)],
    ours('LS', leastSquares),
    ['', '', 'printed', ...cells(PRINTED[regime].leastSquares.elements)],
    ours('MAP', map),
    ...(held ? [ours('a held', held)] : []),
    ['', held ? 'MAP' : '', 'printed', ...cells(PRINTED[regime].map)],
  ]);
  return table(['Case', 'Orbit', 'Source', ...ELEMENT_LABELS, 'u (°)'], rows, 3);
}

/** The grids of Figures 2 to 8. */
export function gridTable(studies: readonly Study[]): string {
  const rows = studies.map(({ regime, candidates: { orbits, threshold, spacing } }) => [
    regime,
    (threshold * ARCS[regime].sigma).toFixed(3),
    formatNumber(spacing.a),
    formatNumber(spacing.e),
    `${orbits.length} (${PRINTED[regime].count})`,
    String(screenOrbits(orbits).length),
  ]);
  return table(
    ['Case', 'Threshold (″)', 'Step in a (km)', 'Step in e', 'Candidates (printed)', 'After screening'],
    rows,
  );
}

export function coverageTable(coverage: Coverage): string {
  const cells = (trials: readonly Trial[]): string[] => [
    formatCount(trials.length),
    formatShare(mean(trials.map(({ a }) => a))),
    formatShare(mean(trials.map(({ radialVelocity }) => radialVelocity))),
    formatShare(Math.sqrt((0.95 * 0.05) / trials.length)),
  ];
  const rows = REGIMES.flatMap((regime) => [
    [regime, 'Posterior', ...cells(coverage[regime].posterior)],
    ['', "The paper's weights", ...cells(coverage[regime].paper)],
  ]);
  return table(['Case', 'Method', 'Trials', 'a', 'Radial velocity', 'Standard error at 95%'], rows, 2);
}

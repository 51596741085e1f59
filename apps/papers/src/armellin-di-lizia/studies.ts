// The work, in parts that threads can share. Each returns plain data, with its figures by their numbers.

import { DEGREE, toEquinoctial, toKeplerian, type Dynamics, type State } from '@iod/astro';
import { orbitalPeriod, SECONDS_PER_DAY, wrapAngle } from '@iod/astro/internal';
import { uniformDensity, type Samples } from '@iod/da';
import { propagateSet, type OrbitDensityOptions, type OrbitSet } from '@iod/solvers';
import { quantiles } from '../statistics.js';
import { CASES, densityOf, momentsOf, solveCase, type CaseName } from './cases.js';
import { errorsOf, type Draws } from './errors.js';
import {
  eccentricityFigure,
  equinoctialFigure,
  normalityFigure,
  stretchFigure,
  uniformFigure,
} from './figures.js';
import { redoPolar } from './polar.js';
import type { CaseTables } from './printed.js';

/** How many samples of a propagated map are also solved and propagated in floats. */
export const FLOAT_CHECKS = 200;

/** How far a propagated set has spread in true longitude, in degrees. */
export interface Stretch {
  /** Between the 2.5% and 97.5% quantiles. */
  readonly central: number;
  readonly whole: number;
  /** The most that the map differs from floats on the first samples. */
  readonly error: number;
}

type Figures = Readonly<Record<number, string>>;
type Moments = ReturnType<typeof momentsOf>;

function draw(set: OrbitSet, { count, seed }: Draws, options?: OrbitDensityOptions): Samples {
  return densityOf(set, options).sample(count, seed);
}

function tablesOf(name: CaseName, draws: Draws): CaseTables {
  const set = solveCase(name);
  return {
    covariance: { 1: momentsOf(set, 1).covariance, 6: momentsOf(set, 6).covariance },
    errors: { 1: errorsOf(name, set, 1, draws), 6: errorsOf(name, set, 6, draws) },
  };
}

function propagated(set: OrbitSet, seconds: number, dynamics: Dynamics, draws: Draws): [Samples, Stretch] {
  const later = propagateSet(set, set.epoch.plus(seconds), { dynamics });
  const samples = draw(later, draws);
  const longitudes = samples.column(5);
  const [least, low, high, most] = quantiles(longitudes, [0, 0.025, 0.975, 1]).map((L) => L / DEGREE);
  const errors = longitudes
    .subarray(0, FLOAT_CHECKS)
    .map((L, n) => Math.abs(wrapAngle(L - toEquinoctial(later.model.solve(samples.input(n)) as State).L)));
  return [samples, { central: high - low, whole: most - least, error: Math.max(...errors) / DEGREE }];
}

function optical(draws: Draws): { figures: Figures; stretch: Stretch } {
  const set = solveCase('A');
  const [equinoctial, keplerian] = [draw(set, draws), draw(set, draws, { coordinates: 'keplerian' })];
  const reach = 3 * (CASES.A.noise.angle as number);
  const input = uniformDensity(Array.from({ length: 6 }, () => [-reach, reach] as const));
  const [later, stretch] = propagated(set, SECONDS_PER_DAY, 'kepler', draws);
  const figures = {
    2: equinoctialFigure('Figure 2: case A in modified equinoctial elements', equinoctial),
    3: eccentricityFigure('Figure 3: case A in semi-major axis and eccentricity', keplerian),
    4: uniformFigure(
      'Figure 4: case A with errors uniform within ±3σ',
      draw(set, draws, { input, coordinates: 'keplerian' }),
      draw(set, draws, { input }),
    ),
    5: normalityFigure(
      'Figure 5: normality in case A, equinoctial (left) and classical (right)',
      equinoctial,
      keplerian,
    ),
    6: stretchFigure('Figure 6: case A in two-body motion', {
      'At the second observation': equinoctial,
      'One day later': later,
    }),
  };
  return { figures, stretch };
}

function radar(draws: Draws): { figures: Figures } {
  const set = solveCase('B');
  const keplerian = draw(set, draws, { coordinates: 'keplerian' });
  const figures = {
    7: equinoctialFigure('Figure 7: case B in modified equinoctial elements', draw(set, draws)),
    8: eccentricityFigure('Figure 8: case B in semi-major axis and eccentricity', keplerian),
  };
  return { figures };
}

function perturbed(draws: Draws): { figures: Figures; stretch: Stretch; kepler: Moments; full: Moments } {
  const set = solveCase('B', 'full');
  const period = orbitalPeriod(toKeplerian(set.state).a);
  const [later, stretch] = propagated(set, period, 'full', draws);
  const epochs = { 'At the first observation': draw(set, draws), 'One revolution later': later };
  const figures = { 9: stretchFigure('Figure 9: case B in full dynamics', epochs) };
  return { figures, stretch, kepler: momentsOf(solveCase('B'), 6), full: momentsOf(set, 6) };
}

/** The longest come first, so that the threads end together. */
export const STUDIES = {
  perturbed,
  A: (draws: Draws): CaseTables => tablesOf('A', draws),
  B: (draws: Draws): CaseTables => tablesOf('B', draws),
  optical,
  radar,
  polar: redoPolar,
};

export type StudyName = keyof typeof STUDIES;
export type Results = { readonly [Name in StudyName]: ReturnType<(typeof STUDIES)[Name]> };

export interface Task extends Draws {
  readonly study: StudyName;
}

export default function runStudy({ study, ...draws }: Task): Results[StudyName] {
  return STUDIES[study](draws);
}

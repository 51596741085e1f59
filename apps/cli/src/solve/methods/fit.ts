// Least squares over the whole track, and the flags that the methods built on it share.

import type { FitOptions } from '@iod/fit';
import { Option } from 'commander';
import { LENGTH, nonNegative, positive } from '../../options/quantities.js';
import { decimal, refuse } from '../../options/values.js';
import { RADAR_FLAGS } from './kinematic-radar.js';
import type { FlagGroup, Method } from './method.js';

/** The named priors, as plain data. */
export interface PriorFlags {
  /** km. */
  readonly perigeeFloor?: number;
  /** km. */
  readonly priorA?: readonly [mean: number, sigma: number];
  readonly nearCircular?: number;
}

interface NoiseFlags {
  readonly estimateSigma?: boolean;
  readonly keepOutliers?: boolean;
}

const ORBIT_LENGTH = { ...LENGTH, example: '100km' };

function meanAndSigma(text: string): number[] {
  const parts = text.split(',');
  if (parts.length !== 2) refuse('Expected a mean and a sigma with their units, such as 42166km,100km.');
  return parts.map((part) => positive(ORBIT_LENGTH)(part.trim()));
}

function eccentricitySigma(text: string): number {
  const value = decimal(text);
  return value > 0 && value <= 1 ? value : refuse('Expected a number above 0 and at most 1, such as 0.01.');
}

export const PRIOR_FLAGS: FlagGroup<PriorFlags> = {
  title: 'What is known of the orbit',
  options: [
    new Option('--perigee-floor <height>', 'the perigee is above this height, as in 100km').argParser(
      nonNegative(ORBIT_LENGTH),
    ),
    new Option('--prior-a <mean,sigma>', 'a Gaussian on the semi-major axis, as in 42166km,100km').argParser(
      meanAndSigma,
    ),
    new Option(
      '--near-circular <sigma>',
      'a Gaussian about zero on the eccentricity vector, as in 0.01',
    ).argParser(eccentricitySigma),
  ],
  optionsOf: ({ perigeeFloor, priorA, nearCircular }) => ({
    namedPriors: { perigeeFloor, priorA, nearCircular },
  }),
};

export const NOISE_FLAGS: FlagGroup<NoiseFlags> = {
  title: 'Residuals',
  options: [
    new Option(
      '--estimate-sigma',
      'estimate the given sigmas from the residuals too (one not given always is)',
    ),
    new Option('--keep-outliers', 'fit every measurement (default: set outliers aside and list them)'),
  ],
  optionsOf: ({ estimateSigma, keepOutliers }): FitOptions => ({
    estimateNoise: estimateSigma,
    outliers: keepOutliers ? 'keep' : undefined,
  }),
};

/** A library's solver, with the plain data of `PRIOR_FLAGS` turned into its `priors`. */
export async function withPriors<Track, Options, Answer>(
  solve: (track: Track, options: Options) => Answer,
): Promise<(track: Track, options: object & { readonly namedPriors?: PriorFlags }) => Answer> {
  const library = await import('@iod/fit');
  return (track, { namedPriors: { perigeeFloor, priorA, nearCircular } = {}, ...options }) => {
    const priors = [
      ...(perigeeFloor === undefined ? [] : [library.perigeeFloor(perigeeFloor)]),
      ...(priorA ? [library.semiMajorAxisPrior(...priorA)] : []),
      ...(nearCircular ? [library.nearCircular(nearCircular)] : []),
    ];
    return solve(track, { ...options, priors } as Options);
  };
}

export const FIT_METHODS: readonly Method[] = [
  {
    name: 'fit',
    summary: 'least squares over every measurement',
    estimatesNoise: true,
    flags: [PRIOR_FLAGS, NOISE_FLAGS, RADAR_FLAGS],
    load: async () => withPriors((await import('@iod/fit')).solveFit),
  },
];
